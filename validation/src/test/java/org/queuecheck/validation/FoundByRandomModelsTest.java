package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.simulation.Estimate;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;

/** Faults that the random models have found. Each test has a false-alarm rate below 1e-4. */
class FoundByRandomModelsTest {
  @Test
  void theWarmUpOutlastsASwitchThatNeverGoesOff() {
    Station station =
        Station.servers(1)
            .service(Exponential.withRate(1))
            .overloadService(Hysteresis.onAt(6).offAt(0), Exponential.withRate(2));
    SimulationResult run =
        Simulation.of(Model.of(station, Flow.poisson(0.25))).precision(0.01).run();
    assertThat(run.warnings()).isEmpty();
    assertThat(run.get(Measure.switchRate()).value()).isZero();
    Estimate busy = run.get(Measure.utilization()).withConfidence(1 - 1e-5);
    assertThat(0.125).isBetween(busy.low(), busy.high());
  }

  @Test
  void aRunThatNeverReachesSuchASwitchIsDoubted() {
    Station station =
        Station.servers(1)
            .service(Exponential.withRate(1))
            .overloadService(Hysteresis.onAt(40).offAt(0), Exponential.withRate(2));
    assertThat(
            Simulation.of(Model.of(station, Flow.poisson(0.25)))
                .precision(0.02)
                .run()
                .get(Measure.meanNumber())
                .canRefute())
        .isFalse();
  }
}
