package org.queuecheck.analytic.internal;

import java.util.Optional;
import java.util.function.Function;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Measure;

/** Hands each measure to the solution that is meant for it. */
public record ByMeasure(Function<Measure, Solution> choice) implements Solution {
  /** A solution that no solver takes gives nothing. {@link #get} has the reasons. */
  @Override
  public Optional<Answer> find(Measure measure) {
    try {
      return choice.apply(measure).find(measure);
    } catch (DeclinedException declined) {
      return Optional.empty();
    }
  }

  @Override
  public Answer get(Measure measure) {
    return choice.apply(measure).get(measure);
  }
}
