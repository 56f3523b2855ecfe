package org.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.queuecheck.core.Measure;

/** Checks that an error range holds the truth and is narrow enough to say something. */
final class Agreement {
  private Agreement() {}

  /** The expected value is known to {@code rounding}; the width is relative. */
  static void contains(
      Solution found, String measure, double expected, double rounding, double width) {
    Answer answer = found.get(Measure.parse(measure));
    assertThat(answer.value()).as(measure).isCloseTo(expected, within(answer.error() + rounding));
    assertThat(answer.error())
        .as("error of " + measure)
        .isLessThanOrEqualTo(width * expected + 1e-280);
  }

  /** Compares the measures, which are separated by spaces, with another method's answers. */
  static void agree(Solution found, Solution expected, double width, String measures) {
    for (String measure : measures.split(" ")) {
      Answer other = expected.get(Measure.parse(measure));
      contains(found, measure, other.value(), other.error(), width);
    }
  }
}
