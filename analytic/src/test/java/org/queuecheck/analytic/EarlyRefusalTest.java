package org.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Uniform;

/** The forecasts of work decline models past the limits, and only those. */
class EarlyRefusalTest {
  private static final Distribution UNIT = Exponential.withRate(1);
  private static final Station LARGE = Station.servers(1).memory(1e7).service(UNIT);

  static Stream<Distribution> volumes() {
    return Stream.of(UNIT, Uniform.between(1, 2), Discrete.of(Map.of(1.0, 0.5, 2.5, 0.5)));
  }

  @ParameterizedTest
  @MethodSource("volumes")
  void aLargeMemoryIsDeclinedOnlyIfItFills(Distribution volume) {
    Solver solver = Analytic.solver("memory-queue");
    assertThatThrownBy(() -> solver.solve(Model.of(LARGE, Flow.poisson(2).volume(volume))))
        .hasMessageContaining("at most 200,000");
    // M/M/1 at the load 1/2 has one customer on average.
    Answer mean =
        solver.solve(Model.of(LARGE, Flow.poisson(0.5).volume(volume))).get(Measure.meanNumber());
    assertThat(1.0).isBetween(mean.low(), mean.high());
    assertThat(mean.error()).isLessThan(1e-9);
  }

  /** The message gives the forecast, which is far past the level at which the work would stop. */
  @Test
  void levelCrossingDeclinesBeforeItClimbs() {
    Model model =
        Model.of(
            Station.servers(900_000).service(UNIT),
            Flow.poisson(100).batches(Deterministic.of(5000)));
    assertThatThrownBy(() -> Analytic.solver("level-crossing").solve(model))
        .hasMessageContaining("this model has 4,500,000,000");
  }
}
