package org.queuecheck.core.distribution;

import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** The law whose density rises in a line from low to the mode, and falls in a line to high. */
public final class Triangular extends BuiltIn {
  private final double low;
  private final double mode;
  private final double high;

  private Triangular(double low, double mode, double high) {
    super(Text.call("Triangular.of", low, mode, high));
    this.low = Require.nonNegative("Triangular", "low", low);
    this.mode = Require.nonNegative("Triangular", "mode", mode);
    this.high = Require.nonNegative("Triangular", "high", high);
    Require.that(
        low <= mode && mode <= high && low < high,
        "Triangular: low (%s), mode (%s) and high (%s) are out of order. Give them in rising"
            + " order, with low below high.",
        Text.number(low),
        Text.number(mode),
        Text.number(high));
  }

  /** The law with 0 &le; low &le; mode &le; high, and low below high. */
  public static Triangular of(double low, double mode, double high) {
    return new Triangular(low, mode, high);
  }

  @Override
  public double cdf(double x) {
    return x <= low ? 0 : x >= high ? 1 : area(x - low, mode - low, x - mode, high - mode);
  }

  @Override
  public double survival(double x) {
    return x <= low ? 1 : x >= high ? 0 : area(high - x, high - mode, mode - x, mode - low);
  }

  /** The area from one end to a point, which may lie past the mode. Nothing in it cancels. */
  private double area(double distance, double nearSide, double pastMode, double farSide) {
    double width = high - low;
    return pastMode <= 0
        ? distance / width * (distance / nearSide)
        : Math.min(1, (nearSide + pastMode * (2 - pastMode / farSide)) / width);
  }

  @Override
  public double quantile(double p) {
    double width = high - low;
    double rising = (mode - low) / width;
    double falling = (high - mode) / width;
    return p <= rising
        ? low + width * Math.sqrt(p * rising)
        : mode + (high - mode) * (p - rising) / (falling + Math.sqrt((1 - p) * falling));
  }

  @Override
  public double moment(int order) {
    double sum = 0;
    for (int i = 0; i <= order; i++) {
      for (int j = 0; i + j <= order; j++) {
        sum += Math.pow(low, i) * Math.pow(mode, j) * Math.pow(high, order - i - j);
      }
    }
    return 2 * sum / (order + 1) / (order + 2);
  }
}
