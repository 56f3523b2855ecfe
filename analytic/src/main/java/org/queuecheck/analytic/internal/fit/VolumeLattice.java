package org.queuecheck.analytic.internal.fit;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Quadrature;

/**
 * Replaces continuous volumes by multiples of one step. Each volume is shared between its two
 * neighbours so that the mean is kept. The memory limit lies halfway between two multiples, which
 * makes the error of second order in the step.
 */
final class VolumeLattice {
  private static final int MOST_POINTS = 40;

  /** Volumes that are exceeded with less than this probability are left out. */
  private static final double TAIL = 1e-9;

  private final Model model;
  private final List<Distribution> continuous;

  VolumeLattice(Model model) {
    this.model = model;
    continuous =
        model.flows().stream()
            .flatMap(flow -> flow.volume().stream())
            .filter(volume -> !(volume instanceof Discrete))
            .toList();
  }

  boolean isNeeded() {
    return !continuous.isEmpty();
  }

  /** The model with discrete volumes. */
  Model at(Resolution resolution) {
    if (!isNeeded()) {
      return model;
    }
    double step = step(resolution);
    return Model.of(
        model.stations(),
        model.flows().stream()
            .map(
                flow ->
                    flow.volume()
                        .filter(continuous::contains)
                        .map(volume -> flow.volume(rounded(volume, step)))
                        .orElse(flow))
            .toArray(Flow[]::new));
  }

  /** The squared step, relative to the squared mean volume. */
  double squaredStep(Resolution resolution) {
    return isNeeded() ? Math.pow(step(resolution) / leastMean(), 2) : 0;
  }

  /** A variant moves the memory limit off the middle, which shows how much its place matters. */
  private double step(Resolution resolution) {
    double wanted = 3 * leastMean() / (resolution.order() + 0.5);
    double memory = model.stations().stream().mapToDouble(Station::memory).min().orElseThrow();
    double steps = Math.max(resolution.order(), Math.floor(memory / wanted));
    return Double.isFinite(memory)
        ? memory / (steps + 0.5 + resolution.variant() / 4.0)
        : wanted * (1 + resolution.variant() / 4.0);
  }

  private double leastMean() {
    return continuous.stream().mapToDouble(Distribution::mean).min().orElseThrow();
  }

  private Distribution rounded(Distribution volume, double step) {
    double memory = model.stations().stream().mapToDouble(Station::memory).max().orElseThrow();
    double end = Laws.exceededWith(volume, TAIL);
    // All volumes that fit no memory are refused alike.
    double points = Math.ceil(Math.min(end, memory) / step);
    Decline.above(MOST_POINTS, points, "steps between its smallest and largest volumes");
    Map<Double, Double> probabilities = new TreeMap<>();
    double atLeast = 1;
    for (int point = 0; point <= points; point++) {
      double above = point == points ? 0 : meanSurvival(volume, point * step, step);
      probabilities.put(point * step, Math.max(0, atLeast - above));
      atLeast = above;
    }
    return Discrete.of(probabilities);
  }

  private static double meanSurvival(Distribution volume, double from, double step) {
    double[] cuts = {from, from + step};
    return Math.min(1, Quadrature.of(volume::survival, cuts) / step);
  }
}
