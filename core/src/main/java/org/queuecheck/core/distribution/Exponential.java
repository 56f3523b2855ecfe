package org.queuecheck.core.distribution;

import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** The memoryless law: P(X &gt; x) = exp(-rate x). */
public final class Exponential extends BuiltIn {
  private final double rate;

  private Exponential(double rate) {
    super(Text.call("Exponential.withRate", rate));
    this.rate = Require.positive("Exponential", "rate", rate);
  }

  /** The law with this positive rate. */
  public static Exponential withRate(double rate) {
    return new Exponential(rate);
  }

  /** The law with this positive mean. */
  public static Exponential withMean(double mean) {
    return new Exponential(1 / Require.positive("Exponential", "mean", mean));
  }

  public double rate() {
    return rate;
  }

  @Override
  public double cdf(double x) {
    return x <= 0 ? 0 : -Math.expm1(-rate * x);
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : Math.exp(-rate * x);
  }

  @Override
  public double quantile(double p) {
    return -Math.log1p(-p) / rate;
  }

  @Override
  public double moment(int order) {
    return Gamma.moment(1, 1 / rate, order);
  }
}
