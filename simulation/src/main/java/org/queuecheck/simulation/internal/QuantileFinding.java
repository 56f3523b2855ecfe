package org.queuecheck.simulation.internal;

import java.util.List;
import java.util.Optional;
import org.queuecheck.simulation.internal.meter.Bins;
import org.queuecheck.simulation.internal.meter.DurationWatch;

/**
 * A quantile from the pooled histogram. Its interval is that of the share below it, mapped back
 * (Woodruff).
 */
final class QuantileFinding implements Finding {
  private static final int ENOUGH_BEYOND = 100;

  private final double share;
  private final Bins pooled = new Bins(Integer.MAX_VALUE);
  private final long[] bins;
  private final Ratio shareBelow;

  private QuantileFinding(List<Bins> runs, double share) {
    this.share = share;
    runs.forEach(run -> run.keys().forEach(bin -> pooled.add(bin, run.get(bin))));
    bins = pooled.keys().sorted().toArray();
    double value = quantile(pooled, bins, share, 0);
    shareBelow =
        Ratio.of(
                runs,
                run ->
                    run.keys()
                        .filter(bin -> DurationWatch.startOf(bin) <= value)
                        .mapToDouble(run::get)
                        .sum(),
                Bins::total)
            .orElseThrow();
  }

  static Optional<Finding> of(List<Bins> runs, double share) {
    return runs.stream().allMatch(run -> run.total() == 0)
        ? Optional.empty()
        : Optional.of(new QuantileFinding(runs, share));
  }

  @Override
  public double value() {
    return quantile(pooled, bins, share, 0);
  }

  @Override
  public double standardError() {
    Range range = range(0.3173);
    return (range.high() - range.low()) / 2;
  }

  @Override
  public boolean isSparse() {
    return Math.min(share, 1 - share) * pooled.total() < ENOUGH_BEYOND;
  }

  @Override
  public Range range(double miss) {
    double reach = shareBelow.student(miss) * shareBelow.standardError();
    boolean unbounded = share + reach >= 1 || (isSparse() && miss < 0.011);
    return new Range(
        share <= reach ? 0 : quantile(pooled, bins, share - reach, -1),
        unbounded ? Double.POSITIVE_INFINITY : quantile(pooled, bins, share + reach, 1));
  }

  /**
   * Interpolates within a bin. A bin unlike its neighbours holds an atom or an edge of the law,
   * which may lie anywhere in it: there an end of the interval, side -1 or 1, goes to the bin's
   * end.
   */
  private static double quantile(Bins pooled, long[] bins, double share, int side) {
    double rest = share * pooled.total();
    int index = 0;
    while (index < bins.length - 1 && rest > pooled.get(bins[index])) {
      rest -= pooled.get(bins[index++]);
    }
    long bin = bins[index];
    if (bin == 0) {
      return 0;
    }
    double count = pooled.get(bin);
    double neighbour = Math.min(pooled.get(bin - 1), pooled.get(bin + 1));
    boolean smooth = neighbour > 0.4 * count;
    double fraction = smooth || side == 0 ? Math.min(1, rest / count) : Math.max(0, side);
    double start = DurationWatch.startOf(bin);
    return start + fraction * (DurationWatch.startOf(bin + 1) - start);
  }
}
