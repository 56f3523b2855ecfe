package org.queuecheck.simulation.internal;

/** What the replications say about one measure, at any level of confidence. */
public interface Finding {
  double value();

  double standardError();

  /** The ends of an interval that misses the truth with this chance. */
  Range range(double miss);

  /** Whether too little was seen for the usual interval. The range then errs on the wide side. */
  boolean isSparse();

  /** An interval. */
  record Range(double low, double high) {}
}
