package org.queuecheck.analytic.internal.birthdeath;

import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Model;

/**
 * Solves M/G/n/n and M/G/&infin;, with a service law for each flow. Only the laws' means matter to
 * the number present (Sevastyanov, 1957). At most 5,000,000 customers may be present.
 */
public final class ErlangB implements Solver {
  @Override
  public String name() {
    return "erlang-b";
  }

  @Override
  public Solution solve(Model model) {
    Shape shape = Line.plain(model);
    double rate = Line.poissonRate(shape);
    Decline.unless(Line.servesAtOnce(shape), "it needs a server for every admitted customer");
    double load = load(shape);
    Decline.unless(
        load > 0 && Double.isFinite(load), "it needs a positive, finite mean service time");
    return PoissonFlows.addTo(
        shape, new Line(shape, present -> rate, rate / load, 0).solve(name()));
  }

  /** The offered load in erlangs. */
  static double load(Shape shape) {
    return shape.model().flows().stream()
        .mapToDouble(flow -> Shape.rate(flow) * shape.service(flow).mean())
        .sum();
  }
}
