package org.queuecheck.core.distribution;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** The gamma law, with density proportional to x<sup>shape-1</sup> exp(-x / scale). */
public sealed class Gamma extends BuiltIn permits Erlang {
  /** Above this shape the library's series are slow, and then fail. */
  private static final double LARGE_SHAPE = 2e6;

  private final double shape;
  private final double scale;

  Gamma(String expression, double shape, double scale) {
    super(expression);
    this.shape = Require.positive("Gamma", "shape", shape);
    Require.that(
        shape >= 1e-19 && shape <= 1e19,
        "Gamma: shape (%s) is out of range. Give a number from 1e-19 to 1e19, or use"
            + " Deterministic.of for a constant.",
        Text.number(shape));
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
    Require.that(
        cv >= 1e-9 && cv <= 1e9,
        "Gamma: cv (%s) is out of range. Give a number from 1e-9 to 1e9, or use Deterministic.of"
            + " for a constant.",
        Text.number(cv));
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
    if (shape > LARGE_SHAPE) {
      return nearlyNormal(x, -1);
    }
    return x <= 0 ? 0 : RegularizedGamma.P.value(shape, Math.min(x / scale, 1e300));
  }

  @Override
  public double survival(double x) {
    if (shape > LARGE_SHAPE) {
      return nearlyNormal(x, 1);
    }
    return x <= 0 ? 1 : RegularizedGamma.Q.value(shape, Math.min(x / scale, 1e300));
  }

  /** Temme's uniform expansion of the upper tail (side 1) or the lower (side -1). */
  private double nearlyNormal(double x, int side) {
    double excess = (x - shape * scale) / (shape * scale);
    if (Math.abs(excess) * Math.sqrt(shape) > 40) {
      return side * excess > 0 ? 0 : 1;
    }
    // The series of 2 (excess - log(1 + excess)) / excess^2, whose closed form cancels.
    double ratio = 0;
    for (int k = 14; k >= 2; k--) {
      ratio = 2.0 / k - excess * ratio;
    }
    double eta = excess * Math.sqrt(ratio);
    double first =
        -1.0 / 3 + eta * (1.0 / 12 + eta * (-2.0 / 135 + eta * (1.0 / 864 + eta / 2835)));
    double second = -1.0 / 540 - eta / 288;
    double z = eta * Math.sqrt(shape / 2);
    double correction =
        Math.exp(-z * z) / Math.sqrt(2 * Math.PI * shape) * (first + second / shape);
    return Math.max(0, Erfc.value(side * z) / 2 + side * correction);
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
