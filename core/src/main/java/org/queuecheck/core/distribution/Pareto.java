package org.queuecheck.core.distribution;

import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/**
 * The Pareto law: P(X &gt; x) = (scale / x)<sup>shape</sup> from x = scale on. Moments of order
 * shape and above are infinite.
 */
public final class Pareto extends BuiltIn {
  private final double shape;
  private final double scale;

  private Pareto(double shape, double scale) {
    super(Text.call("Pareto.withShapeAndScale", shape, scale));
    this.shape = Require.positive("Pareto", "shape", shape);
    this.scale = Require.positive("Pareto", "scale", scale);
  }

  /** The law with this positive tail index and least value. */
  public static Pareto withShapeAndScale(double shape, double scale) {
    return new Pareto(shape, scale);
  }

  /** The law with this positive mean and a tail index above 1. */
  public static Pareto withMeanAndShape(double mean, double shape) {
    Require.that(
        shape > 1,
        "Pareto: shape (%s) gives no finite mean. Give a shape above 1.",
        Text.number(shape));
    return new Pareto(shape, Require.positive("Pareto", "mean", mean) * (shape - 1) / shape);
  }

  public double shape() {
    return shape;
  }

  public double scale() {
    return scale;
  }

  @Override
  public double cdf(double x) {
    return x <= scale ? 0 : -Math.expm1(-shape * Math.log1p((x - scale) / scale));
  }

  @Override
  public double survival(double x) {
    return x <= scale ? 1 : Math.pow(scale / x, shape);
  }

  @Override
  public double quantile(double p) {
    return scale * Math.pow(1 - p, -1 / shape);
  }

  @Override
  public double moment(int order) {
    return order < shape
        ? shape * Math.pow(scale, order) / (shape - order)
        : Double.POSITIVE_INFINITY;
  }
}
