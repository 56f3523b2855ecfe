package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.statistics.distribution.TDistribution;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.stat.Tally;

/** The engine against a second simulator, on a mix of features for which there is no formula. */
class IndependentSimulatorTest {
  private static final int REPLICATIONS = 32;
  private static final double WARM_UP = 200;
  private static final double HORIZON = 8_000;
  private static final int FIGURES = 20;

  /** For each of the two runs, over all its figures (Bonferroni). */
  private static final double FALSE_ALARM_RATE = 1e-4;

  private static Model model(boolean wholeBatches) {
    Flow open =
        Flow.poisson(0.9)
            .named("open")
            .batches(0.5, 0.3, 0.2)
            .blockedBy(Hysteresis.onAt(6).offAt(3));
    return Model.of(
        Station.servers(2)
            .capacity(8)
            .service(PhaseType.series(1, 4))
            .overloadService(Hysteresis.onAt(5).offAt(2), Uniform.between(0.2, 1.2)),
        Flow.closed(4, Uniform.between(1, 5)).named("closed"),
        wholeBatches ? open.wholeBatches() : open);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithAModelWrittenOnSsj(boolean wholeBatches) {
    SimulationResult engine =
        Simulation.of(model(wholeBatches))
            .seed(1)
            .warmUp(WARM_UP)
            .horizon(HORIZON)
            .replications(REPLICATIONS)
            .run();
    Map<String, Tally> peer = runOnSsj(wholeBatches);
    assertThat(peer).hasSize(FIGURES);
    double critical =
        TDistribution.of(REPLICATIONS - 1)
            .inverseSurvivalProbability(FALSE_ALARM_RATE / FIGURES / 2);
    var softly = new SoftAssertions();
    peer.forEach(
        (measure, tally) -> {
          Estimate estimate = engine.get(Measure.parse(measure));
          // Both runs have the same length, so the peer's error serves for both: an engine that
          // overstated its own could not pass by it.
          double allowed = critical * Math.sqrt(2 * tally.variance() / REPLICATIONS);
          softly
              .assertThat(estimate.value())
              .as(measure)
              .isCloseTo(tally.average(), within(allowed));
        });
    softly.assertAll();
  }

  private static Map<String, Tally> runOnSsj(boolean wholeBatches) {
    var stream = new MRG32k3a();
    stream.setSeed(new long[] {1, 2, 3, 4, 5, 6});
    var tallies = new TreeMap<String, Tally>();
    for (int i = 0; i < REPLICATIONS; i++) {
      stream.resetNextSubstream();
      new SsjStation(stream, wholeBatches)
          .run(WARM_UP, HORIZON)
          .forEach((measure, value) -> tallies.computeIfAbsent(measure, Tally::new).add(value));
    }
    return tallies;
  }
}
