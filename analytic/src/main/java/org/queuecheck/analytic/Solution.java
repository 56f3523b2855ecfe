package org.queuecheck.analytic;

import java.util.Optional;
import org.queuecheck.core.Measure;

/** A solved model, which answers for some measures. */
@FunctionalInterface
public interface Solution {
  /** The answer for a measure, if the method gives one. */
  Optional<Answer> find(Measure measure);

  /**
   * The answer for a measure.
   *
   * @throws DeclinedException if the method gives none
   */
  default Answer get(Measure measure) {
    return find(measure)
        .orElseThrow(
            () ->
                new DeclinedException(
                    "There is no analytic answer for "
                        + measure
                        + " in this model. Simulate it instead."));
  }
}
