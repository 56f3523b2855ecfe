package org.queuecheck.analytic.internal.closed;

import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.numerics.Precise;
import org.queuecheck.analytic.internal.numerics.WorkingPrecision;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;

/**
 * The method of Zhernovyi and Kopytko for the closed M/E2/n/m system, whose service is two
 * exponential phases in series. It cancels digits, so it runs at a growing precision. It takes up
 * to 300 sources, and up to 125,000 for sources times the square of the servers that they can keep
 * busy.
 */
public final class ErlangRecurrence extends BuiltInSolver {
  private static final int MOST_SOURCES = 300;
  private static final int MOST_WORK = 125_000;
  private static final int MOST_DIGITS = 3200;

  public ErlangRecurrence() {
    super(Feature.CLOSED_SOURCES, Feature.CAPACITY, Feature.LIFO, Feature.RANDOM_ORDER);
  }

  @Override
  public String name() {
    return "erlang-recurrence";
  }

  @Override
  protected Solution solveSupported(Model model) {
    Shape shape = new Shape(model);
    Flow flow = shape.closedSources();
    double rate = Shape.rate(flow);
    Phases phases =
        Decline.ifEmpty(
            Phases.of(shape.service()).filter(ErlangRecurrence::isTwoInSeries),
            "it needs service of two exponential phases in series");
    int sources = flow.sources();
    int servers = Math.min(shape.servers(), sources);
    Decline.above(MOST_SOURCES, sources, "sources");
    Decline.above(
        MOST_WORK, (double) sources * servers * servers, "for sources times servers squared");
    int first = firstPhase(phases);
    double[] p =
        WorkingPrecision.settle(
            30 + sources / 2,
            MOST_DIGITS,
            digits -> {
              Precise one = Precise.one(digits);
              return new ErlangEquations(
                      sources,
                      servers,
                      one.of(rate),
                      one.of(phases.move(first, 1 - first)),
                      one.of(phases.exit(1 - first)))
                  .probabilities();
            });
    return new Figures(name(), model, 10 * WorkingPrecision.RELATIVE_ERROR)
        .occupancy(p, rate * Figures.expectation(p, k -> sources - k))
        .busyPeriod(p, rate * sources);
  }

  private static boolean isTwoInSeries(Phases phases) {
    int first = firstPhase(phases);
    return phases.size() == 2
        && phases.start(first) == 1
        && phases.exit(first) == 0
        && phases.move(1 - first, first) == 0;
  }

  private static int firstPhase(Phases phases) {
    return phases.start(0) > 0 ? 0 : 1;
  }
}
