package org.queuecheck.analytic.internal.birthdeath;

import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Traffic;

/**
 * Solves one closed flow, with at most 5,000,000 customers present. Where nobody waits, only the
 * means of the think and service times matter (Cohen, 1957). A queue needs exponential service, and
 * a queue that can refuse needs exponential think times too.
 */
public final class Engset extends BuiltInSolver {
  public Engset() {
    super(
        Feature.CLOSED_SOURCES,
        Feature.CAPACITY,
        Feature.LIFO,
        Feature.RANDOM_ORDER,
        Feature.PROCESSOR_SHARING);
  }

  @Override
  public String name() {
    return "engset";
  }

  @Override
  protected Solution solveSupported(Model model) {
    Shape shape = BirthDeathQueue.plain(model);
    Flow flow = shape.flow();
    Decline.unless(flow.isClosed(), "it needs closed sources");
    boolean queues = !BirthDeathQueue.servesAtOnce(shape);
    double serviceRate = queues ? shape.serviceRate() : 1 / shape.service().mean();
    double thinkRate =
        queues && new Traffic(model).canRefuse(shape.station(), flow)
            ? Shape.rate(flow)
            : 1 / flow.gaps().mean();
    Decline.unless(
        thinkRate / serviceRate > 0 && Double.isFinite(thinkRate / serviceRate),
        "it needs positive, finite mean think and service times");
    // Sources whose times all lie on a lattice can stay in step for ever.
    Decline.unless(
        !isStepped(flow.gaps()) || !isStepped(shape.service()),
        "it needs think or service times that are not discrete");
    return new BirthDeathQueue(
            shape, present -> (flow.sources() - present) * thinkRate, serviceRate, 0)
        .solve(name());
  }

  private static boolean isStepped(Distribution law) {
    return law instanceof Discrete || law instanceof Geometric || Laws.isConstant(law);
  }
}
