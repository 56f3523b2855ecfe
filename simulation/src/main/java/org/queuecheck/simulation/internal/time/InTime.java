package org.queuecheck.simulation.internal.time;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.queuecheck.core.Measure;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.simulation.internal.random.Streams;

/** A model, as far as its figures in time need to know it. */
public interface InTime extends Serializable {
  /** A course that records its part of these measures in the sums. */
  Course begin(Streams streams, List<Measure> measures, PathSums sums);

  /** Why a measure can never be simulated, if it cannot. */
  Optional<String> obstacle(Measure measure);

  /** Whether a measure that every replication found to be 0 can be nothing else. */
  boolean isSurelyZero(Measure measure);

  /** Whether a passage is known beforehand never to end. */
  default boolean isEndless(Measure measure) {
    return false;
  }

  /** Whether a measure can be below 0. */
  default boolean isSigned(Measure measure) {
    return false;
  }

  /**
   * For each measure, the most by which one event can change what it averages, as far as that is
   * known.
   */
  default ToDoubleFunction<Measure> largestSteps() {
    return measure -> 0;
  }

  /** The distributions whose long tails go straight into a measure. */
  default List<Distribution> tailsOf(Measure measure) {
    return List.of();
  }
}
