package org.queuecheck.simulation.internal;

import java.util.Optional;
import org.queuecheck.core.Measure;

/** What some runs say of each measure, as far as planning needs it. */
public interface Estimates {
  /** The estimator of any measure but a quantile; empty if the runs saw nothing to divide by. */
  Optional<Ratio> of(Measure measure);

  /** Whether the runs recorded what a measure needs. */
  default boolean cover(Measure measure) {
    return true;
  }

  /** The independent episodes that were seen beyond a quantile. */
  default Optional<Double> episodesBeyond(Measure quantile) {
    return Optional.empty();
  }
}
