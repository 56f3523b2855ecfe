package org.queuecheck.fitting.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.queuecheck.core.Flow;
import org.queuecheck.core.internal.Text;

/**
 * A Poisson flow whose rate switches between two values, fitted to successive gaps by maximum
 * likelihood.
 *
 * @param calming the rate of switching from the high rate to the low one
 */
public record Modulation(double high, double low, double calming, double rousing) {
  private static final int LEAST_GAPS = 50;
  private static final int FIRST_GAPS = 5000;
  private static final int MOST_GAPS = 50_000;

  /** The log-likelihood by which it must beat independent gaps. */
  private static final double CLEAR_GAIN = 5;

  /**
   * The flow, with the mean rate of all the gaps, if it explains them better than a
   * hyperexponential law does.
   */
  public static Optional<Modulation> of(double[] all) {
    double mean = Arrays.stream(all).limit(MOST_GAPS).average().orElse(0);
    if (all.length < LEAST_GAPS || mean == 0) {
      return Optional.empty();
    }
    // A gap of 0 is one too short for the clock, and would make the likelihood unbounded.
    double tick =
        Arrays.stream(all).limit(MOST_GAPS).filter(gap -> gap > 0).min().orElseThrow() / 3;
    double[] gaps =
        Arrays.stream(all).limit(MOST_GAPS).map(gap -> Math.max(gap, tick) / mean).toArray();
    double[] first = Arrays.copyOf(gaps, Math.min(gaps.length, FIRST_GAPS));
    double[] start =
        DoubleStream.of(-1, -3, -5)
            .mapToObj(switching -> search(first, new double[] {0.7, -1, switching, switching}, 1))
            .max(Comparator.comparingDouble(PointValuePair::getValue))
            .orElseThrow()
            .getPoint();
    PointValuePair best = search(gaps, start, 0.1);
    double independent =
        Arrays.stream(gaps)
            .map(
                ErlangMixture.estimate(
                        ErlangMixture.Bin.of(Arrays.stream(gaps).sorted().toArray()), 2, 1)
                    .logDensity())
            .sum();
    Modulation found = at(best.getPoint());
    double scale =
        (found.calming + found.rousing)
            / (found.high * found.rousing + found.low * found.calming)
            / Arrays.stream(all).average().orElseThrow();
    return best.getValue() > independent + CLEAR_GAIN
        ? Optional.of(found.scaled(scale))
        : Optional.empty();
  }

  private static PointValuePair search(double[] gaps, double[] start, double step) {
    return new SimplexOptimizer(new SimpleValueChecker(-1, 1e-3, 500))
        .optimize(
            MaxEval.unlimited(),
            GoalType.MAXIMIZE,
            new InitialGuess(start),
            new NelderMeadSimplex(4, step),
            new ObjectiveFunction(point -> at(point).logLikelihood(gaps)));
  }

  private static Modulation at(double[] logarithms) {
    double[] rates =
        Arrays.stream(logarithms)
            .map(logarithm -> Math.exp(Math.max(-25, Math.min(25, logarithm))))
            .toArray();
    return rates[0] >= rates[1]
        ? new Modulation(rates[0], rates[1], rates[2], rates[3])
        : new Modulation(rates[1], rates[0], rates[3], rates[2]);
  }

  private Modulation scaled(double factor) {
    return new Modulation(
        Estimators.rounded(factor * high),
        Estimators.rounded(factor * low),
        Estimators.rounded(factor * calming),
        Estimators.rounded(factor * rousing));
  }

  /**
   * The forward recursion, with the exponential of the 2 by 2 matrix of hidden moves in closed
   * form.
   */
  private double logLikelihood(double[] gaps) {
    double skew = (low + rousing - high - calming) / 2;
    double spread = Math.sqrt(skew * skew + calming * rousing);
    double slowest = spread - (high + calming + low + rousing) / 2;
    double inHigh = high * rousing / (high * rousing + low * calming);
    double sum = 0;
    for (double gap : gaps) {
      double mixed = -Math.expm1(-2 * spread * gap) / 2;
      double moved = mixed / spread;
      double toHigh = high * (inHigh * (1 - mixed + moved * skew) + (1 - inHigh) * moved * rousing);
      double toLow = low * (inHigh * moved * calming + (1 - inHigh) * (1 - mixed - moved * skew));
      sum += slowest * gap + Math.log(toHigh + toLow);
      inHigh = toHigh / (toHigh + toLow);
    }
    return Double.isFinite(sum) ? sum : -Double.MAX_VALUE;
  }

  public Flow flow() {
    return Flow.modulated(
        new double[] {high, low}, new double[][] {{-calming, calming}, {rousing, -rousing}});
  }

  /** The Java expression that makes the flow. */
  @Override
  public String toString() {
    return "Flow.modulated(new double[] {"
        + Text.list(new double[] {high, low})
        + "}, new double[][] {{"
        + Text.list(new double[] {-calming, calming})
        + "}, {"
        + Text.list(new double[] {rousing, -rousing})
        + "}})";
  }
}
