package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Deterministic;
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

  @Test
  void soIsOneWhoseServicesNeverStartLowEnough() {
    // Both servers return when two are present, and a later service never starts alone.
    Station station =
        Station.servers(2)
            .service(Exponential.withRate(1))
            .vacations(Vacations.untilPresent(2))
            .overloadService(Hysteresis.onAt(30).offAt(1), Exponential.withRate(2));
    assertThat(
            Simulation.of(Model.of(station, Flow.poisson(0.25)))
                .precision(0.02)
                .run()
                .get(Measure.meanNumber())
                .canRefute())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({"2, 2, 0.2", "2, 3, 0.4", "3, 3, 0.1", "3, 5, 0.6", "2, 4, 1.5", "3, 6, 4"})
  @Tag("slow")
  void aFitsRangeAllowsForConstantServicesThatStartTogether(
      int servers, int capacity, double rate) {
    Model model =
        Model.of(
            Station.servers(servers).capacity(capacity).service(Deterministic.of(1)),
            Flow.poisson(rate).batches(0.5, 0, 0.5));
    Results results =
        Validation.of(() -> List.of(Case.of("batches", model))).precision(0.003).run();
    assertThat(results.cases().get(0).rows())
        .anyMatch(Row::approximate)
        .noneMatch(row -> row.verdict().equals(Optional.of(Verdict.DISAGREES)));
  }
}
