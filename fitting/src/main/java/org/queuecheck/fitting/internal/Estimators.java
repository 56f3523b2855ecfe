package org.queuecheck.fitting.internal;

import static org.apache.commons.math3.special.Gamma.digamma;
import static org.apache.commons.math3.special.Gamma.logGamma;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Weibull;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Require;
import umontreal.ssj.probdist.ExponentialDist;
import umontreal.ssj.probdist.GammaDist;
import umontreal.ssj.probdist.LognormalDist;
import umontreal.ssj.probdist.WeibullDist;

/** Maximum-likelihood estimates. They are made in units of the mean, so the unit cannot matter. */
public final class Estimators {
  /** A fitted law, with Akaike's criterion and the Kolmogorov-Smirnov distance. */
  public record Candidate(String family, Distribution law, double aic, double distance) {}

  private static final int MOST_BRANCHES = 5;
  private static final int VALUES_A_BRANCH = 25;
  private static final int MOST_PHASES = 20;
  private static final int MOST_ERLANG_PHASES = 50;

  private final Sample sample;
  private final double mean;
  private final double[] points;

  private Estimators(Sample sample) {
    this.sample = sample;
    double[] values = sample.points();
    double unit = Arrays.stream(values).sum() / values.length;
    mean = unit;
    points = Arrays.stream(values).map(value -> value / unit).toArray();
  }

  public static List<Candidate> candidates(Sample sample) {
    Require.that(
        sample.size() >= 5,
        "Fitting needs at least 5 positive durations, and there are %d. Measure more, or use them"
            + " as an Empirical law.",
        sample.size());
    return new Estimators(sample).all();
  }

  private List<Candidate> all() {
    double variation = Math.sqrt(average(x -> (x - 1) * (x - 1)));
    Require.that(
        variation >= 1e-4,
        "The positive durations are all but constant. Use a Deterministic law of %s.",
        rounded(mean));
    Require.that(
        points[0] >= 1e-30,
        "The shortest duration, %s, is under 1e-30 of the mean. Correct it, or write it as 0.",
        sample.quantile(0));
    var candidates = new ArrayList<>(List.of(exponential(), gamma(), weibull(), lognormal()));
    List<ErlangMixture.Bin> bins = ErlangMixture.Bin.of(points);
    if (variation > 1) {
      Optional.of(ErlangMixture.estimate(bins, 2, 1))
          .filter(law -> law.phases() == 2)
          .ifPresent(law -> candidates.add(mixture("hyperexponential", law)));
    }
    ErlangMixture best = bestMixture(bins);
    if (best.phases() > Math.min(2, best.branches().size())) {
      candidates.add(mixture("phase-type", best));
    }
    return candidates;
  }

  private Candidate exponential() {
    var law =
        Exponential.withRate(rounded(ExponentialDist.getMLE(points, points.length)[0] / mean));
    return candidate("exponential", law, 1, x -> -x, law::cdf);
  }

  private Candidate gamma() {
    double meanLog = average(Math::log);
    double shape =
        shape(
            () -> GammaDist.getMLE(points, points.length)[0],
            a -> Math.log(a) - digamma(a) <= -meanLog);
    var law = Gamma.withMeanAndCv(rounded(mean), rounded(1 / Math.sqrt(shape)));
    double constant = shape * Math.log(shape) - logGamma(shape);
    return candidate(
        "gamma", law, 2, x -> constant + (shape - 1) * Math.log(x) - shape * x, law::cdf);
  }

  private Candidate weibull() {
    double meanLog = average(Math::log);
    double largest = points[points.length - 1];
    double shape =
        shape(
            () -> WeibullDist.getMLE(points, points.length)[0],
            k -> average(x -> Math.pow(x / largest, k) * (Math.log(x) - meanLog - 1 / k)) >= 0);
    double scale = largest * Math.pow(average(x -> Math.pow(x / largest, shape)), 1 / shape);
    var law = Weibull.withShapeAndScale(rounded(shape), rounded(scale * mean));
    return candidate(
        "Weibull",
        law,
        2,
        x -> Math.log(shape / x) + shape * Math.log(x / scale) - Math.pow(x / scale, shape),
        law::cdf);
  }

  private Candidate lognormal() {
    double[] estimate = LognormalDist.getMLE(points, points.length);
    double mu = estimate[0];
    double sigma = estimate[1];
    var law =
        Lognormal.withMuAndSigma(Math.rint((mu + Math.log(mean)) * 1e6) / 1e6, rounded(sigma));
    return candidate(
        "lognormal",
        law,
        2,
        x ->
            -Math.log(x * sigma * Math.sqrt(2 * Math.PI))
                - Math.pow((Math.log(x) - mu) / sigma, 2) / 2,
        law::cdf);
  }

  /**
   * The mixture of Erlang laws that Schwarz's criterion prefers, with as many phases as the solvers
   * take with ease.
   */
  private ErlangMixture bestMixture(List<ErlangMixture.Bin> bins) {
    return IntStream.rangeClosed(
            1, Math.max(1, Math.min(MOST_BRANCHES, sample.size() / VALUES_A_BRANCH)))
        .mapToObj(
            count ->
                ErlangMixture.estimate(
                    bins, count, (count == 1 ? MOST_ERLANG_PHASES : MOST_PHASES) / count))
        .min(
            Comparator.comparingDouble(
                law ->
                    parameters(law) * Math.log(sample.size())
                        - 2 * sample.size() * average(law.logDensity())))
        .orElseThrow();
  }

  /** A branch has a weight and a rate, and a number of phases unless all are exponential. */
  private static int parameters(ErlangMixture law) {
    return (law.phases() == law.branches().size() ? 2 : 3) * law.branches().size() - 1;
  }

  private Candidate mixture(String family, ErlangMixture law) {
    return candidate(
        family, law.law(mean), parameters(law), law.logDensity(), x -> law.cdf(x / mean));
  }

  /** SSJ seeks a shape only near a first guess, so its answer must pass the likelihood equation. */
  private static double shape(DoubleSupplier estimator, DoublePredicate largeEnough) {
    double shape;
    try {
      shape = estimator.getAsDouble();
    } catch (IllegalArgumentException outOfReach) {
      return Laws.least(a -> a > 0 && largeEnough.test(a));
    }
    return shape > 0 && largeEnough.test(shape * 1.00001) && !largeEnough.test(shape / 1.00001)
        ? shape
        : Laws.least(a -> a > 0 && largeEnough.test(a));
  }

  private Candidate candidate(
      String family,
      Distribution law,
      int parameters,
      DoubleUnaryOperator logDensity,
      DoubleUnaryOperator cdf) {
    double logLikelihood = sample.size() * (average(logDensity) - Math.log(mean));
    return new Candidate(family, law, 2 * (parameters - logLikelihood), sample.distanceTo(cdf));
  }

  private double average(DoubleUnaryOperator function) {
    return Arrays.stream(points).map(function).sum() / points.length;
  }

  static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue();
  }
}
