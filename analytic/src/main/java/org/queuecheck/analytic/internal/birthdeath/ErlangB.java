package org.queuecheck.analytic.internal.birthdeath;

import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;

/**
 * Solves M/G/n/n and M/G/&infin;, with a service law for each flow. Only the laws' means matter to
 * the number present (Sevastyanov, 1957). At most 5,000,000 customers may be present.
 */
public final class ErlangB extends BuiltInSolver {
  public ErlangB() {
    super(
        Feature.PATIENCE,
        Feature.CAPACITY,
        Feature.PRIORITIES,
        Feature.LIFO,
        Feature.RANDOM_ORDER,
        Feature.PREEMPTION,
        Feature.PROCESSOR_SHARING);
  }

  @Override
  public String name() {
    return "erlang-b";
  }

  @Override
  protected Solution solveSupported(Model model) {
    Shape shape = BirthDeathQueue.plain(model);
    double rate = BirthDeathQueue.poissonRate(shape);
    Decline.unless(
        BirthDeathQueue.servesAtOnce(shape), "it needs a server for every admitted customer");
    double load = load(shape);
    Decline.unless(
        load > 0 && Double.isFinite(load), "it needs a positive, finite mean service time");
    return PoissonFlows.addTo(
        shape, new BirthDeathQueue(shape, present -> rate, rate / load, 0).solve(name()));
  }

  /** The offered load in erlangs. */
  static double load(Shape shape) {
    return shape.model().flows().stream()
        .mapToDouble(flow -> Shape.rate(flow) * shape.service(flow).mean())
        .sum();
  }
}
