package org.queuecheck.validation.internal;

import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.Require;

/** A constraint of a search: a measure must lie in a range. */
public record Bound(Measure measure, double least, double most) {
  public Bound {
    Require.that(
        least <= most,
        "Search: the limit for %s is NaN. Give a number.",
        Require.present("Search", "measure", measure));
  }

  /**
   * An exact answer that sits on the limit meets it; an approximate one must clear it by its error.
   */
  boolean holds(Solution solved) {
    Answer answer = solved.get(measure);
    double margin = answer.isApproximate() ? answer.error() : -answer.error();
    return answer.value() - margin >= least && answer.value() + margin <= most;
  }
}
