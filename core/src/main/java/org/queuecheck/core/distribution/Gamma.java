package org.queuecheck.core.distribution;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** The gamma law, with density proportional to x<sup>shape-1</sup> exp(-x / scale). */
public sealed class Gamma extends BuiltIn permits Erlang {
  private final double shape;
  private final double scale;

  Gamma(String expression, double shape, double scale) {
    super(expression);
    this.shape = Require.positive("Gamma", "shape", shape);
    this.scale = Require.positive("Gamma", "scale", scale);
  }

  /** The law with this positive shape and scale; its mean is their product. */
  public static Gamma withShapeAndScale(double shape, double scale) {
    return new Gamma(Text.call("Gamma.withShapeAndScale", shape, scale), shape, scale);
  }

  /** The law with this positive mean and coefficient of variation (deviation over mean). */
  public static Gamma withMeanAndCv(double mean, double cv) {
    Require.positive("Gamma", "mean", mean);
    Require.positive("Gamma", "cv", cv);
    return new Gamma(Text.call("Gamma.withMeanAndCv", mean, cv), 1 / (cv * cv), mean * cv * cv);
  }

  public double shape() {
    return shape;
  }

  public double scale() {
    return scale;
  }

  @Override
  public double cdf(double x) {
    return x <= 0 ? 0 : RegularizedGamma.P.value(shape, Math.min(x / scale, 1e300));
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : RegularizedGamma.Q.value(shape, Math.min(x / scale, 1e300));
  }

  @Override
  public double moment(int order) {
    return moment(shape, scale, order);
  }

  static double moment(double shape, double scale, int order) {
    double product = 1;
    for (int i = 0; i < order; i++) {
      product *= (shape + i) * scale;
    }
    return product;
  }
}
