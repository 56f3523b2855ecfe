package org.queuecheck.analytic;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.chain.MarkovChain;
import org.queuecheck.analytic.internal.fit.Band;
import org.queuecheck.analytic.internal.fit.Deviation;
import org.queuecheck.analytic.internal.fit.FixedOrder;
import org.queuecheck.analytic.internal.fit.Mixture;
import org.queuecheck.analytic.internal.fit.MomentFit;
import org.queuecheck.analytic.internal.fit.TransformFit;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Require;

/**
 * A law's approximation H<sub>r</sub> after Aliyev, Yeleyko and Zhernovyi: the survival function is
 * a sum of r terms weight &middot; exp(-rate &middot; t). Weights and rates may be complex or
 * paradoxical (negative, or a weight above 1), so the fit need not be a law itself.
 *
 * <pre>{@code
 * Hyperexponential.byMoments(Gamma.withMeanAndCv(0.5, 0.3), 6).deviation(); // 4.0e-4
 * Hyperexponential.solver(6).solve(model).get(Measure.meanNumber());
 * }</pre>
 */
public final class Hyperexponential {
  private final Distribution law;
  private final Mixture mixture;

  /** A weight or a rate. A real one has an imaginary part of exactly 0. */
  public record Complex(double real, double imaginary) {
    public boolean isReal() {
      return imaginary == 0;
    }
  }

  /** How many of a fit's weights and rates are of each kind that no true mixture has. */
  public record Roots(
      int complexWeights,
      int complexRates,
      int complexWeightsWithNegativeRealPart,
      int realWeightsOutsideUnit,
      int negativeRealRates) {}

  private Hyperexponential(Distribution law, Mixture mixture) {
    this.law = law;
    this.mixture = mixture;
  }

  /**
   * The fit that has the law's first 2 &middot; order - 1 moments. If one of lower order has them
   * all, as for an exponential or Erlang law, it is that one.
   *
   * <p>Moments are worked out to as many digits as the fit needs. A law of your own, or one of over
   * 2,000 atoms or 60 phases, is fitted to its moments as doubles, which say little about orders
   * past 6.
   *
   * @param order from 1 to 30
   * @throws DeclinedException if one of those moments is infinite, or no fit of this order has them
   */
  public static Hyperexponential byMoments(Distribution law, int order) {
    return new Hyperexponential(
        law, MomentFit.of(Require.present("Hyperexponential", "law", law), checked(order)));
  }

  /**
   * The fit whose Laplace transform is the law's at 2 &middot; order - 2 points, spaced
   * geometrically from 1 / 8 to 20 times the reciprocal of the mean. It has the law's mean and
   * needs no other moment. If a fit of lower order is exact to the accuracy of doubles, it is that
   * one.
   *
   * @param order from 1 to 30
   * @throws DeclinedException if no fit of this order has those values
   */
  public static Hyperexponential byTransform(Distribution law, int order) {
    return new Hyperexponential(
        law, new TransformFit(fittable(law), Band.around(law)).ofOrder(checked(order)));
  }

  /**
   * As {@link #byTransform(Distribution, int)}, with the points spread over the rates of a
   * single-station model, as the solver "fitted-chain" spreads them.
   */
  public static Hyperexponential byTransform(Distribution law, int order, Model model) {
    var shape = new Shape(Require.present("Hyperexponential", "model", model));
    return new Hyperexponential(
        law, new TransformFit(fittable(law), Band.of(shape.model(), law)).ofOrder(checked(order)));
  }

  private static Distribution fittable(Distribution law) {
    Require.positive(
        "Hyperexponential",
        "the law's mean",
        Require.present("Hyperexponential", "law", law).mean());
    return law;
  }

  /**
   * The solver named "H" + order, for one station with closed sources and room for them all. It
   * replaces each law by its {@link #byMoments fit}, and takes any number of servers for which the
   * Markov chain is within its budget.
   *
   * <p>Its answers are approximate. Their error reaches across the range of the answer of {@link
   * Analytic#solve}, and is infinite where that has none. Where the fit leads to a negative figure
   * or a probability above 1, there is no answer.
   *
   * @param order from 1 to 30
   */
  public static Solver solver(int order) {
    return new FixedOrder(checked(order));
  }

  private static int checked(int order) {
    Require.that(
        order >= 1 && order <= MomentFit.MOST_ORDER,
        "Hyperexponential: order (%d) is out of range. Give a number from 1 to %d.",
        order,
        MomentFit.MOST_ORDER);
    return order;
  }

  /** The number of terms, which may be below the order asked for. */
  public int order() {
    return mixture.order();
  }

  /**
   * The weights, in the order of the rates. A repeated rate, as in an Erlang law, is a limit of
   * mixtures, and its weights are infinite.
   */
  public List<Complex> weights() {
    return mixture.weights().stream()
        .map(weight -> new Complex(weight.getReal(), weight.getImaginary()))
        .toList();
  }

  /** The rates by rising modulus, conjugates side by side. */
  public List<Complex> rates() {
    return mixture.rates().stream()
        .map(rate -> new Complex(rate.getReal(), rate.getImaginary()))
        .toList();
  }

  public Roots roots() {
    List<Complex> weights = weights();
    List<Complex> rates = rates();
    return new Roots(
        count(weights, weight -> !weight.isReal()),
        count(rates, rate -> !rate.isReal()),
        count(weights, weight -> !weight.isReal() && weight.real() < 0),
        count(weights, weight -> weight.isReal() && (weight.real() < 0 || weight.real() > 1)),
        count(rates, rate -> rate.isReal() && rate.real() < 0));
  }

  private static int count(List<Complex> numbers, Predicate<Complex> kind) {
    return (int) numbers.stream().filter(kind).count();
  }

  /**
   * The area between the distribution functions of the fit and the law, to about 1e-9 of the mean.
   * It is infinite if some rate's real part is not positive.
   */
  public double deviation() {
    return Deviation.between(law, mixture);
  }

  /**
   * The solution of the balance equations with this fit in place of the service law, summed for
   * each number present from 0 to all sources. It serves to compare orders: the entries sum to 1
   * but may be negative, and carry no error. For probabilities, use {@link #solver}.
   *
   * @param model one station with closed sources, exponential think times and the fitted law as
   *     service
   * @throws DeclinedException for any other model
   */
  public double[] pseudoProbabilities(Model model) {
    var shape = new Shape(Require.present("Hyperexponential", "model", model));
    Features.require(new FixedOrder(1).features(), model);
    int sources = shape.closedSources().sources();
    Decline.unless(
        shape.service().equals(law), "it needs the service law " + law + " that was fitted");
    Solution solution =
        new MarkovChain(
                other -> other.equals(law) ? Optional.of(mixture.phases()) : Phases.of(other))
            .solve(model);
    return IntStream.rangeClosed(0, sources)
        .mapToDouble(k -> solution.get(Measure.p(k)).value())
        .toArray();
  }

  @Override
  public String toString() {
    return "H" + order() + " of " + law;
  }
}
