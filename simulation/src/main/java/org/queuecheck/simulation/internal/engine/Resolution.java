package org.queuecheck.simulation.internal.engine;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;

/**
 * How finely the clock tells times apart in a model. The clock is a double, so it is set back to 0
 * before it grows large beside the model's shortest time.
 *
 * @param longestClock the largest reading at which an event is handled
 * @param instant times this close are the same instant, so that 0.1 + 0.2 ties with 0.3. It also
 *     bounds the rounding error of a measured duration.
 */
public record Resolution(double longestClock, double instant) {
  private static final double CLOCK_SPAN = 0x1p17;
  private static final double COARSEST = 0x1p-16;
  private static final double LEAST_ADDITIONS = 64;
  private static final double NARROW = 0x1p-4;
  private static final double NEAR = 0x1p-10;

  /** Setting the clock back touches every source, so a larger population does it less often. */
  private static final double SOURCES_PER_SPAN = 0x1p14;

  public static Resolution of(Model model) {
    List<Distribution> times = new Times(model).all().distinct().toList();
    double[] values =
        times.stream()
            .filter(Resolution::hasAtoms)
            .flatMapToDouble(law -> DoubleStream.of(shortTime(law), law.quantile(0.99)))
            .filter(x -> x > 0)
            .distinct()
            .toArray();
    DoubleSummaryStatistics atoms = Arrays.stream(values).summaryStatistics();
    double shortest =
        DoubleStream.concat(
                    times.stream()
                        .flatMapToDouble(law -> DoubleStream.of(shortTime(law), spread(law))),
                    nearTies(values))
                .filter(x -> x > 0)
                .min()
                .orElse(1)
            / new Times(model).highestSpeed();
    double sources = model.flows().stream().mapToDouble(Flow::sources).sum();
    double longestClock = shortest * CLOCK_SPAN * Math.max(1, sources / SOURCES_PER_SPAN);
    // A long constant can tie with a sum of many short ones, each of which was rounded.
    double additions = values.length == 0 ? 1 : atoms.getMax() / atoms.getMin();
    double largest = additions > 1 ? Math.max(longestClock, atoms.getMax()) : longestClock;
    double rounding = largest * Math.ulp(1.0) * Math.max(LEAST_ADDITIONS, additions);
    return new Resolution(longestClock, Math.min(rounding, shortest * COARSEST));
  }

  private static double shortTime(Distribution law) {
    return law instanceof Discrete && law.quantile(0.01) > 0 ? law.quantile(0.01) : law.mean();
  }

  /** A nearly constant time races another within its spread, which must then be resolved too. */
  private static double spread(Distribution law) {
    double width = law instanceof Discrete ? 0 : law.quantile(0.75) - law.quantile(0.25);
    return width < NARROW * law.quantile(0.25) ? width / NARROW : 0;
  }

  /**
   * The amounts, scaled up, by which one constant misses a multiple of another, as 1.000001 does 1.
   */
  private static DoubleStream nearTies(double[] atoms) {
    return Arrays.stream(atoms)
        .flatMap(
            longer ->
                Arrays.stream(atoms)
                    .filter(shorter -> shorter < longer)
                    .map(shorter -> Math.abs(Math.IEEEremainder(longer, shorter)))
                    .filter(miss -> miss > LEAST_ADDITIONS * Math.ulp(longer)))
        .map(miss -> miss / NEAR);
  }

  private static boolean hasAtoms(Distribution law) {
    double median = law.quantile(0.5);
    return law instanceof Discrete || law.cdf(median) - law.cdf(median * (1 - 1e-12)) > 1e-4;
  }
}
