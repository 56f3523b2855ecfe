package org.queuecheck.core.distribution;

import java.util.stream.IntStream;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** The law that is flat between two bounds. */
public final class Uniform extends BuiltIn {
  private final double low;
  private final double high;

  private Uniform(double low, double high) {
    super(Text.call("Uniform.between", low, high));
    this.low = Require.nonNegative("Uniform", "low", low);
    this.high = Require.nonNegative("Uniform", "high", high);
    Require.that(
        low < high,
        "Uniform: low (%s) must be below high (%s). Swap them, or use Deterministic.of for a"
            + " constant.",
        Text.number(low),
        Text.number(high));
  }

  /** The law on 0 &le; low &lt; high. */
  public static Uniform between(double low, double high) {
    return new Uniform(low, high);
  }

  public double low() {
    return low;
  }

  public double high() {
    return high;
  }

  @Override
  public double cdf(double x) {
    return Math.max(0, Math.min(1, (x - low) / (high - low)));
  }

  @Override
  public double survival(double x) {
    return Math.max(0, Math.min(1, (high - x) / (high - low)));
  }

  @Override
  public double quantile(double p) {
    return low + p * (high - low);
  }

  @Override
  public double moment(int order) {
    return moment(low, high, order);
  }

  static double moment(double low, double high, int order) {
    // A sum of positive terms: the usual difference of powers cancels when the bounds are close.
    return IntStream.rangeClosed(0, order)
            .mapToDouble(i -> Math.pow(low, i) * Math.pow(high, order - i))
            .sum()
        / (order + 1);
  }
}
