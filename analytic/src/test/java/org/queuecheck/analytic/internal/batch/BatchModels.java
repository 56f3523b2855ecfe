package org.queuecheck.analytic.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.UnaryOperator;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;

/** Models and assertions that this package's tests share. */
final class BatchModels {
  private BatchModels() {}

  static Station servers(int count, double rate) {
    return Station.servers(count).service(Exponential.withRate(rate));
  }

  static Model twoFlows(int servers, Flow first, Flow second, int onAt, int offAt) {
    return Model.of(
        servers(servers, 1),
        second.named("second").blockedBy(Hysteresis.onAt(onAt).offAt(offAt)),
        first.named("first"));
  }

  static Model paper(double firstRate, UnaryOperator<Flow> second) {
    return twoFlows(
        3,
        Flow.poisson(firstRate).batches(0.5, 0.3, 0.2),
        second.apply(Flow.poisson(4.5 - firstRate).batches(0.2, 0.3, 0.5)),
        12,
        6);
  }

  /** The expected value lies within the answer's own error, and within a relative 1e-9. */
  static void check(Solution solution, String measure, double expected) {
    Answer answer = solution.get(Measure.parse(measure));
    assertThat(answer.value())
        .as(measure)
        .isCloseTo(expected, within(Math.min(answer.error(), 1e-9 * expected + 1e-300)));
  }
}
