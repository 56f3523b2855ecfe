package org.queuecheck.simulation.internal;

import java.util.List;
import java.util.Optional;
import org.queuecheck.core.Measure;

/** The finished replications of a simulation, from which any measure is estimated. */
public interface Sample {
  Experiment.Runs<?> runs();

  Doubts doubts();

  /** A measure in its one spelling. It refuses one that means nothing for the model. */
  Measure resolve(Measure measure);

  /** Refuses a measure that this simulation can never give. */
  void requireSimulated(Measure measure);

  /** What the replications say of a measure, unless they saw nothing to estimate it from. */
  Optional<Finding> find(Measure measure);

  /** A measure's value in a replication by itself. */
  Optional<Double> inReplication(int index, Measure measure);

  /**
   * The probabilities p(k) that the plain run knows to a tenth or better, evenly thinned to so
   * many.
   */
  List<Measure> wellVisited(int most);
}
