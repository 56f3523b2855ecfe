package org.queuecheck.core.distribution;

import org.apache.commons.numbers.gamma.LogGamma;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** The Weibull law: P(X &gt; x) = exp(-(x / scale)<sup>shape</sup>). */
public final class Weibull extends BuiltIn {
  private final double shape;
  private final double scale;

  private Weibull(String expression, double shape, double scale) {
    super(expression);
    this.shape = Require.positive("Weibull", "shape", shape);
    this.scale = Require.positive("Weibull", "scale", scale);
  }

  /** The law with this positive shape and scale. */
  public static Weibull withShapeAndScale(double shape, double scale) {
    return new Weibull(Text.call("Weibull.withShapeAndScale", shape, scale), shape, scale);
  }

  /** The law with this positive mean, and a coefficient of variation from 1e-5 to 1e5. */
  public static Weibull withMeanAndCv(double mean, double cv) {
    Require.positive("Weibull", "mean", mean);
    Require.that(
        cv >= 1e-5 && cv <= 1e5,
        "Weibull: cv (%s) is out of range. Give a number from 1e-5 to 1e5.",
        Text.number(cv));
    double target = Math.log1p(cv * cv);
    double inverseShape = Laws.least(t -> logMomentRatio(t) >= target);
    double scale = mean / Math.exp(LogGamma.value(1 + inverseShape));
    return new Weibull(Text.call("Weibull.withMeanAndCv", mean, cv), 1 / inverseShape, scale);
  }

  /** The logarithm of 1 + cv<sup>2</sup> at the shape 1 / t. */
  private static double logMomentRatio(double t) {
    // The terms nearly cancel for small t, so both must see the same rounding of it.
    double rounded = (1 + t) - 1;
    return LogGamma.value(1 + 2 * rounded) - 2 * LogGamma.value(1 + rounded);
  }

  public double shape() {
    return shape;
  }

  public double scale() {
    return scale;
  }

  @Override
  public double cdf(double x) {
    return x <= 0 ? 0 : -Math.expm1(-Math.pow(x / scale, shape));
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : Math.exp(-Math.pow(x / scale, shape));
  }

  @Override
  public double quantile(double p) {
    return scale * Math.pow(-Math.log1p(-p), 1 / shape);
  }

  @Override
  public double moment(int order) {
    // Apart, the power of the scale can underflow while the gamma function overflows.
    return Math.pow(scale * Math.exp(LogGamma.value(1 + order / shape) / order), order);
  }
}
