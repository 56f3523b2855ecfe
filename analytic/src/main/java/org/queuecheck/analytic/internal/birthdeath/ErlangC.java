package org.queuecheck.analytic.internal.birthdeath;

import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;

/**
 * Solves M/M/n, with or without a capacity. At most 5,000,000 customers may be present, not
 * counting an unlimited queue, whose geometric law is summed in closed form.
 */
public final class ErlangC extends BuiltInSolver {
  public ErlangC() {
    super(Feature.CAPACITY, Feature.LIFO, Feature.RANDOM_ORDER, Feature.PROCESSOR_SHARING);
  }

  @Override
  public String name() {
    return "erlang-c";
  }

  @Override
  protected Solution solveSupported(Model model) {
    Shape shape = BirthDeathQueue.plain(model);
    double rate = BirthDeathQueue.poissonRate(shape);
    double serviceRate = shape.serviceRate();
    Decline.unless(
        !BirthDeathQueue.servesAtOnce(shape), "it needs room for more customers than servers");
    new Traffic(model).requireNoOverload();
    return PoissonFlows.addTo(
        shape,
        shape.station().capacity() == Station.UNLIMITED
            ? new UnlimitedQueue(shape, rate, serviceRate).solve(name())
            : new BirthDeathQueue(shape, present -> rate, serviceRate, 0).solve(name()));
  }
}
