package org.queuecheck.core.distribution;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/**
 * The normal law cut at 0: that of a normal quantity, given that it is not negative. The cut raises
 * the mean above mu, by 0.15% where sigma is a third of mu.
 */
public final class Normal extends BuiltIn {
  private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

  private final double mu;
  private final double sigma;
  private final double cut;

  private Normal(double mean, double sd) {
    super(Text.call("Normal.withMeanAndSd", mean, sd));
    mu = Require.nonNegative("Normal", "mean", mean);
    sigma = Require.positive("Normal", "sd", sd);
    cut = STANDARD.cumulativeProbability(-mu / sigma);
  }

  /** The law that has this mean, 0 or above, and positive standard deviation before the cut. */
  public static Normal withMeanAndSd(double mean, double sd) {
    return new Normal(mean, sd);
  }

  /** The mean before the cut. */
  public double mu() {
    return mu;
  }

  /** The standard deviation before the cut. */
  public double sigma() {
    return sigma;
  }

  @Override
  public double cdf(double x) {
    if (x <= 0) {
      return 0;
    }
    double width = x / sigma;
    double middle = (x / 2 - mu) / sigma;
    if (width * (1 - middle) < 1e-3 && width < 1e-3) {
      // Close to the cut a difference would cancel, so the density is integrated by its series.
      double curvature = (middle * middle - 1) * width * width / 24;
      return STANDARD.density(middle) * width * (1 + curvature) / (1 - cut);
    }
    return x > mu + sigma
        ? 1 - survival(x)
        : STANDARD.probability(-mu / sigma, (x - mu) / sigma) / (1 - cut);
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : Math.min(1, STANDARD.survivalProbability((x - mu) / sigma) / (1 - cut));
  }

  @Override
  public double quantile(double p) {
    return p < 1e-3
        ? super.quantile(p)
        : mu + sigma * STANDARD.inverseSurvivalProbability((1 - p) * (1 - cut));
  }

  @Override
  public double moment(int order) {
    // Integration by parts gives a recurrence of positive terms.
    double before = 1;
    double moment = mu + sigma * STANDARD.density(mu / sigma) / (1 - cut);
    for (int k = 2; k <= order; k++) {
      double next = mu * moment + (k - 1) * sigma * sigma * before;
      before = moment;
      moment = next;
    }
    return moment;
  }
}
