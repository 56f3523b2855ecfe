package org.queuecheck.simulation.internal;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The difference of a measure between two designs, whose replications share their streams in pairs.
 */
public final class Difference implements Finding {
  private final double value;
  private final Ratio pairs;

  private Difference(double value, Ratio pairs) {
    this.value = value;
    this.pairs = pairs;
  }

  /** Takes the pooled difference, and each design's value in each replication. */
  public static Difference of(double value, List<Double> design, List<Double> baseline) {
    return new Difference(
        value,
        Ratio.of(
                IntStream.range(0, design.size()).boxed().toList(),
                i -> design.get(i) - baseline.get(i),
                i -> 1)
            .orElseThrow());
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double standardError() {
    return pairs.standardError();
  }

  @Override
  public boolean isSparse() {
    return false;
  }

  @Override
  public Range range(double miss) {
    double t = pairs.student(miss);
    return new Range(value + pairs.reach(-t), value + pairs.reach(t));
  }
}
