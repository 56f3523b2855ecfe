package org.queuecheck.core.distribution;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** The law whose logarithm is normal with mean mu and standard deviation sigma. */
public final class Lognormal extends BuiltIn {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private final double mu;
  private final double sigma;

  private Lognormal(String expression, double mu, double sigma) {
    super(expression);
    Require.that(
        Double.isFinite(mu), "Lognormal: mu (%s) is out of range. Give a finite number.", mu);
    this.mu = mu;
    this.sigma = Require.positive("Lognormal", "sigma", sigma);
  }

  /** The law whose logarithm has this mean and positive standard deviation. */
  public static Lognormal withMuAndSigma(double mu, double sigma) {
    return new Lognormal(Text.call("Lognormal.withMuAndSigma", mu, sigma), mu, sigma);
  }

  /** The law with this positive mean and coefficient of variation. */
  public static Lognormal withMeanAndCv(double mean, double cv) {
    Require.positive("Lognormal", "mean", mean);
    Require.positive("Lognormal", "cv", cv);
    double variance = Math.log1p(cv * cv);
    return new Lognormal(
        Text.call("Lognormal.withMeanAndCv", mean, cv),
        Math.log(mean) - variance / 2,
        Math.sqrt(variance));
  }

  public double mu() {
    return mu;
  }

  public double sigma() {
    return sigma;
  }

  @Override
  public double cdf(double x) {
    return x <= 0 ? 0 : NORMAL.cumulativeProbability((Math.log(x) - mu) / sigma);
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : NORMAL.survivalProbability((Math.log(x) - mu) / sigma);
  }

  @Override
  public double quantile(double p) {
    return Math.exp(mu + sigma * NORMAL.inverseCumulativeProbability(p));
  }

  @Override
  public double moment(int order) {
    return Math.exp(order * (mu + order * sigma * sigma / 2));
  }
}
