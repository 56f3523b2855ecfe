package org.queuecheck.core.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.distribution.Distribution;
import umontreal.ssj.rng.RandomStream;

/** The law of X, given that low &le; X &le; high. */
public final class TruncatedLaw implements Distribution {
  private final Distribution law;
  private final double low;
  private final double high;
  private final double below;
  private final double from;
  private final double above;
  private final double upTo;
  private final double mass;
  private final ConcurrentHashMap<Integer, Double> moments = new ConcurrentHashMap<>();
  private final QuantileTable table = new QuantileTable();

  public TruncatedLaw(Distribution law, double low, double high) {
    checkBounds(low, high);
    this.law = law;
    this.low = low;
    this.high = high;
    below = low == 0 ? 0 : law.cdf(Math.nextDown(low));
    from = low == 0 ? 1 : law.survival(Math.nextDown(low));
    above = Double.isInfinite(high) ? 0 : law.survival(high);
    upTo = Double.isInfinite(high) ? 1 : law.cdf(high);
    mass = below < 0.5 ? upTo - below : from - above;
    // A mass that is a small difference of large probabilities has lost its digits.
    checkMass(mass > Math.max(1e-280, 1e-6 * Math.min(upTo, from)), law, low, high);
  }

  public static void checkBounds(double low, double high) {
    Require.nonNegative("Distribution.truncated", "low", low);
    Require.that(
        low < high,
        "Distribution.truncated: low (%s) must be below high (%s). Swap them, or raise high.",
        Text.number(low),
        Text.number(high));
  }

  public static void checkMass(boolean enough, Distribution law, double low, double high) {
    Require.that(
        enough,
        "Distribution.truncated: %s has too little probability from low (%s) to high (%s). Widen"
            + " the range.",
        law,
        Text.number(low),
        Text.number(high));
  }

  public Distribution law() {
    return law;
  }

  /** The chance that the original law falls in the range. */
  public double mass() {
    return mass;
  }

  public boolean contains(double x) {
    return x >= low && x <= high;
  }

  @Override
  public double cdf(double x) {
    if (x < low || x >= high) {
      return x < low ? 0 : 1;
    }
    return Math.max(
        0, Math.min(1, (below < 0.5 ? law.cdf(x) - below : from - law.survival(x)) / mass));
  }

  @Override
  public double survival(double x) {
    if (x < low || x >= high) {
      return x < low ? 1 : 0;
    }
    return Math.max(
        0, Math.min(1, (above < 0.5 ? law.survival(x) - above : upTo - law.cdf(x)) / mass));
  }

  @Override
  public double mean() {
    return moment(1);
  }

  @Override
  public double moment(int order) {
    return moments.computeIfAbsent(order, this::integrate);
  }

  private double integrate(int order) {
    double whole = Double.isInfinite(high) ? law.moment(order) : 0;
    if (Double.isInfinite(whole)) {
      return whole;
    }
    double[] cuts = Laws.cuts(law, low, high);
    if (Double.isInfinite(high) && mass > 0.01) {
      // A long tail holds part of a moment beyond the reach of quadrature.
      double removed =
          Quadrature.of(
              x -> order * Math.pow(x, order - 1) * (law.survival(x) - from), within(cuts, 0, low));
      return (whole - removed) / mass;
    }
    double end = Math.min(high, cuts[cuts.length - 1]);
    return Math.pow(low, order) + Laws.momentOver(this, order, within(cuts, low, end));
  }

  private static double[] within(double[] cuts, double first, double last) {
    return Arrays.stream(cuts).map(x -> Math.max(first, Math.min(last, x))).distinct().toArray();
  }

  @Override
  public double sample(RandomStream stream) {
    return Math.max(low, Math.min(high, table.at(this, stream.nextDouble())));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TruncatedLaw that
        && law.equals(that.law)
        && low == that.low
        && high == that.high;
  }

  @Override
  public int hashCode() {
    return Objects.hash(law, low + 0.0, high);
  }

  @Override
  public String toString() {
    return law + call(low, high);
  }

  /** The Java call that truncates a law. */
  public static String call(double low, double high) {
    return Text.call(".truncated", low, high).replace("Infinity", "Double.POSITIVE_INFINITY");
  }
}
