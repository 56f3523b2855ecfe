package org.queuecheck.analytic.internal.priority;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.memory.Bounds;
import org.queuecheck.analytic.internal.memory.Convolutions;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Distribution;

/**
 * Formula (35) of Tikhonenko's paper, p(i, j) = C r(i, j) L<sup>i+j</sup>(V), with the two loss
 * probabilities that the paper draws from it. <b>The formula is wrong</b>, so this is no solver: it
 * supplies the claims that the papers' suite refutes.
 */
public final class VolumeHypothesis {
  private static final double NEGLIGIBLE = 1e-17;

  private final TwoClasses classes;
  private final double[] fit;
  private final Expansion unlimited;
  private final double weight;

  /**
   * The formula for two classes with one volume law and a load below 1.
   *
   * @throws DeclinedException for any other model, or if 4,096 customers may fit
   */
  public VolumeHypothesis(Model model) {
    Features.require(Features.of(Feature.PRIORITIES, Feature.PREEMPTION, Feature.MEMORY), model);
    classes = TwoClasses.of(model);
    Decline.unless(classes.idle() > 0, "it needs a load below 1");
    Optional<Distribution> volume = classes.high().flow().volume();
    Decline.unless(
        volume.equals(classes.low().flow().volume()), "it needs one volume law for both flows");
    double memory = new Shape(model).station().memory();
    Decline.unless(Double.isFinite(memory), "it needs a memory limit");
    fit =
        chancesToFit(
            Decline.ifEmpty(volume, "it needs volumes"), memory, NEGLIGIBLE * classes.idle());
    unlimited = new Expansion(classes, fit.length - 1);
    weight = classes.idle() + whileBusy(unlimited::total);
  }

  /** The claimed share of time with these numbers of the high class and the low one. */
  public double probability(int high, int low) {
    return high + low > unlimited.customers()
        ? 0
        : unlimited.joint(high, low) * fit[high + low] / weight;
  }

  /** The claimed loss of the high class, p<sub>l</sub><sup>1</sup>. */
  public double highLoss() {
    return 1
        - whileBusy(k -> unlimited.total(k) - unlimited.joint(0, k))
            / (weight * classes.high().load());
  }

  /** The claimed loss of the low class, p<sub>l</sub><sup>2</sup>. */
  public double lowLoss() {
    return 1 - whileBusy(k -> unlimited.joint(0, k)) / (weight * classes.low().load());
  }

  private double whileBusy(IntToDoubleFunction share) {
    return IntStream.rangeClosed(1, unlimited.customers())
        .mapToDouble(k -> share.applyAsDouble(k) * fit[k])
        .sum();
  }

  /** L^k(V) from k = 0 until it is negligible. */
  private static double[] chancesToFit(Distribution volume, double memory, double negligible) {
    for (int most = 16; most <= Expansion.MOST_CUSTOMERS; most *= 2) {
      List<Bounds> chances = Convolutions.chancesToFit(volume, memory, most);
      if (chances.get(most).value() <= negligible) {
        return chances.stream().mapToDouble(Bounds::value).toArray();
      }
    }
    throw new DeclinedException("it needs a memory that holds fewer than 4,096 customers");
  }
}
