package org.queuecheck.simulation.internal.time;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.queuecheck.simulation.internal.meter.Histogram;

/** What a block of replications has found of each measure, by its place in their list. */
public final class PathSums implements Serializable {
  static final int ABOVE = 0;
  static final int BELOW = 1;
  static final int SQUARE = 2;

  private final double[] sums;
  private final Map<Integer, Histogram> histograms = new HashMap<>();

  /** The measures for which a customer or a passage was given up before its end. */
  final BitSet unfinished = new BitSet();

  int paths;
  long cost;

  /** The earliest time at which a replication was given up. */
  double reached = Double.POSITIVE_INFINITY;

  PathSums(int measures) {
    sums = new double[3 * measures];
  }

  void add(int measure, int part, double amount) {
    sums[3 * measure + part] += amount;
  }

  double get(int measure, int part) {
    return sums[3 * measure + part];
  }

  /** Opens the histogram of a quantile. */
  Histogram histogram(int measure, double instant) {
    return histograms.computeIfAbsent(measure, key -> new Histogram(instant));
  }

  Histogram histogram(int measure) {
    return requireNonNull(histograms.get(measure));
  }
}
