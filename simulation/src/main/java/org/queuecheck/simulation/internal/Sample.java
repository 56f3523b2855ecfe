package org.queuecheck.simulation.internal;

import java.util.List;
import java.util.Optional;
import org.queuecheck.core.Measure;

/** The finished replications of a simulation, from which any measure is estimated. */
public interface Sample {
  /** How much was run. The warm-up is the mean over the replications. */
  record Extent(int replications, double warmUp, double horizon, long events) {}

  Extent extent();

  Doubts doubts();

  /** Refuses a measure that this simulation can never give. */
  void requireSimulated(Measure measure);

  /** What the replications say of a measure, unless they saw nothing to estimate it from. */
  Optional<Finding> find(Measure measure);

  /** A measure's value in each independent part of the run by itself. */
  List<Optional<Double>> inEachPart(Measure measure);

  /**
   * The probabilities p(k) that the plain run knows to a tenth or better, evenly thinned to so
   * many.
   */
  List<Measure> wellVisited(int most);
}
