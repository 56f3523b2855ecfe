package org.queuecheck.analytic.internal.birthdeath;

import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;

/**
 * Solves M/M/n with exponential patience (Palm, 1957), with or without a capacity. At most
 * 5,000,000 customers may be present.
 */
public final class ErlangA extends BuiltInSolver {
  public ErlangA() {
    super(
        Feature.PATIENCE,
        Feature.CAPACITY,
        Feature.PRIORITIES,
        Feature.LIFO,
        Feature.RANDOM_ORDER,
        Feature.PREEMPTION);
  }

  @Override
  public String name() {
    return "erlang-a";
  }

  @Override
  protected Solution solveSupported(Model model) {
    Shape shape = BirthDeathQueue.plain(model);
    double rate = BirthDeathQueue.poissonRate(shape);
    double patienceRate =
        Decline.ifEmpty(
            model.flows().get(0).patience().flatMap(Phases::exponentialRate),
            "it needs exponential patience");
    Decline.unless(
        model.flows().stream().map(Flow::patience).distinct().count() == 1,
        "it needs one patience law for all flows");
    return PoissonFlows.addTo(
        shape,
        new BirthDeathQueue(shape, present -> rate, shape.serviceRate(), patienceRate)
            .solve(name()));
  }
}
