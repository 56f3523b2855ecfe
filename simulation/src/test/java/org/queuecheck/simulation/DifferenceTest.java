package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;

/** The interval has a false-alarm rate of 1e-5. */
class DifferenceTest {
  private static Model server(double rate) {
    return Model.of(Station.servers(1).service(Exponential.withRate(rate)), Flow.poisson(0.5));
  }

  @Test
  void commonNumbersResolveADifferenceThatSeparateRunsWouldMiss() {
    Simulation faster = Simulation.of(server(1.005)).precision(0.02);
    Estimate gain =
        faster.differenceFrom(server(1), Measure.meanResponse()).withConfidence(1 - 1e-5);
    assertThat(1 / 0.505 - 1 / 0.5).isBetween(gain.low(), gain.high());
    assertThat(gain.high()).isNegative();
    assertThat(gain.halfWidth())
        .isLessThan(faster.run().get(Measure.meanResponse()).halfWidth() / 10);
  }

  @Test
  void aDesignDoesNotDifferFromItself() {
    assertThat(
            Simulation.of(server(1))
                .warmUp(10)
                .horizon(100)
                .differenceFrom(server(1), Measure.meanWait())
                .halfWidth())
        .isZero();
  }

  @Test
  void anEndlessPassageHasNoDifference() {
    Model small =
        Model.of(Station.servers(1).capacity(2).service(Exponential.withRate(1)), Flow.poisson(1));
    Simulation plan = Simulation.of(server(1)).replications(10);
    assertThatThrownBy(() -> plan.differenceFrom(small, Measure.meanTimeUntil(3)))
        .hasMessageContaining("meanTimeUntil(3) is infinite");
  }
}
