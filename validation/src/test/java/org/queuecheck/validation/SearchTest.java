package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;

/** The confirming simulation has a false-alarm rate below 1e-4. */
class SearchTest {
  private static final Measure LOSS = Measure.parse("loss[second]");

  private static Model gated(int onAt, int offAt) {
    return Model.of(
        Station.servers(3).service(Exponential.withRate(1)),
        Flow.poisson(0.5).named("first").batches(0.5, 0.3, 0.2),
        Flow.poisson(4)
            .named("second")
            .batches(0.2, 0.3, 0.5)
            .blockedBy(Hysteresis.onAt(onAt).offAt(offAt)));
  }

  private static Search thresholds() {
    return Search.of(point -> gated(point.get("onAt"), point.get("offAt")))
        .over("onAt", 1, 16)
        .over("offAt", 0, 15)
        .minimize(LOSS);
  }

  @Test
  void findsWhatAnExhaustiveSearchWithAnotherSolverFinds() {
    var losses = new TreeMap<Double, String>();
    for (int on = 1; on <= 16; on++) {
      for (int off = 0; off < on; off++) {
        Solution chain = Analytic.solver("markov-chain").solve(gated(on, off));
        if (chain.get(Measure.meanWait()).value() <= 2
            && chain.get(Measure.switchRate()).value() <= 0.25) {
          losses.put(chain.get(LOSS).value(), "onAt=" + on + " offAt=" + off);
        }
      }
    }
    Search.Outcome outcome =
        thresholds().atMost(Measure.meanWait(), 2).atMost(Measure.switchRate(), 0.25).run();
    Search.Winner winner = outcome.winner().orElseThrow();
    assertThat(winner.point()).hasToString(losses.firstEntry().getValue());
    assertThat(winner.cost()).isCloseTo(losses.firstKey(), within(1e-9));
    assertThat(winner.confirmed()).isTrue();
    assertThat(outcome.summary()).contains(losses.size() + " feasible", "120 have no valid model");
  }

  @Test
  void saysSoWhenNothingIsFeasible() {
    Search hopeless = thresholds().atMost(LOSS, 0.1);
    assertThat(hopeless.run().winner()).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(hopeless::bestCase)
        .withMessageContaining("Nothing is feasible");
  }

  @Test
  void passesOverTooFewServers() {
    // At an offered load of 2, Erlang's delay formula gives a mean wait of 4/9 with three servers
    // and 2/23 with four.
    Search servers =
        Search.of(
                point ->
                    Model.of(
                        Station.servers(point.get("n")).service(Exponential.withRate(1)),
                        Flow.poisson(2)))
            .over("n", 1, 9);
    assertThat(
            servers
                .atMost(Measure.meanWait(), 0.4)
                .minimize((point, solved) -> point.get("n"))
                .bestCase()
                .name())
        .isEqualTo("best: n=4");
  }
}
