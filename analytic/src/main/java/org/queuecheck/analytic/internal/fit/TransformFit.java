package org.queuecheck.analytic.internal.fit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.distribution.Distribution;

/**
 * Fits H_r to the transform g(s) = (1 - f(s)) / s of a law, at 0 and at 2r - 2 points spaced
 * geometrically over a band of rates. It needs no moment beyond the mean.
 */
public final class TransformFit {
  /** How closely an exact fit to doubles predicts the transform at other points. */
  private static final double DATA_ACCURACY = 3e-13;

  private static final int CHECKPOINTS = 15;
  private static final double VARIANT_SHIFT = 3;

  private final SurvivalTransform transform;
  private final Band band;
  private final double lowerQuartile;
  private final double[] checkpoints;
  private final double[] checks;
  private final Map<Integer, Optional<Interpolant>> byOrder = new HashMap<>();

  /** Takes a law with a finite, positive mean. */
  public TransformFit(Distribution law, Band band) {
    this.band = band;
    lowerQuartile = law.quantile(0.25);
    transform = new SurvivalTransform(law);
    checkpoints = band.widened(2).points(CHECKPOINTS);
    checks = transform.at(checkpoints);
  }

  /**
   * The fit of this order, or of a lower one that is already exact to the accuracy of the data.
   *
   * @throws DeclinedException if there is none
   */
  public Mixture ofOrder(int order) {
    return Decline.ifEmpty(
            interpolant(neededOrder(order)), "its transform has no fit of order " + order)
        .mixture();
  }

  /**
   * The fit for a chain. Few phases cannot follow a distribution at rates far above the reciprocal
   * of its short times, and trying to spoils the moments. So the band's upper end doubles with each
   * order, until it is whole.
   *
   * <p>An order past the needed one repeats that fit on points of its own. No two results are then
   * the same, so their differences still show what the data leave open.
   */
  Mixture attempt(Resolution resolution) {
    int order = resolution.order();
    int needed = neededOrder(order);
    Band rates =
        needed == order
            ? band.upTo(Math.scalb(1.5, order - 2) / lowerQuartile)
            : band.widened(Math.pow(1.5, order - needed));
    rates = rates.shifted(Math.pow(VARIANT_SHIFT, resolution.variant()));
    return Decline.ifEmpty(
            rates.equals(band) ? interpolant(needed) : through(rates, needed),
            "its transform has no fit of order " + needed)
        .mixture();
  }

  private int neededOrder(int most) {
    return IntStream.range(1, most)
        .filter(order -> interpolant(order).filter(this::isExact).isPresent())
        .findFirst()
        .orElse(most);
  }

  private boolean isExact(Interpolant fit) {
    return IntStream.range(0, checks.length)
        .allMatch(i -> Math.abs(fit.at(checkpoints[i]) / checks[i] - 1) <= DATA_ACCURACY);
  }

  private Optional<Interpolant> interpolant(int order) {
    return byOrder.computeIfAbsent(order, key -> through(band, key));
  }

  private Optional<Interpolant> through(Band rates, int order) {
    double[] points = rates.points(2 * order - 2);
    return Interpolant.through(points, transform.at(points));
  }
}
