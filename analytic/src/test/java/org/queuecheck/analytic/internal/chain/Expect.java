package org.queuecheck.analytic.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;

import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;

/** Assertions on a solution. */
final class Expect {
  private final Solution solution;

  private Expect(Solution solution) {
    this.solution = solution;
  }

  static Expect of(Station station, Flow... flows) {
    return new Expect(new MarkovChain().solve(Model.of(station, flows)));
  }

  static Exponential rate(double rate) {
    return Exponential.withRate(rate);
  }

  double value(String measure) {
    return solution.get(Measure.parse(measure)).value();
  }

  /** The answer's range must hold a value known to 12 digits, and be within a relative 1e-9. */
  Expect has(String measure, double expected) {
    Answer answer = solution.get(Measure.parse(measure));
    assertThat(Math.abs(answer.value() - expected))
        .as("%s: %s against %s", measure, answer, expected)
        .isLessThanOrEqualTo(answer.error());
    assertThat(answer.error())
        .as("the error of %s", measure)
        .isLessThanOrEqualTo(1e-9 * expected + 1e-299);
    return this;
  }

  Expect agreesWith(Expect other, String... measures) {
    for (String measure : measures) {
      has(measure, other.value(measure));
    }
    return this;
  }
}
