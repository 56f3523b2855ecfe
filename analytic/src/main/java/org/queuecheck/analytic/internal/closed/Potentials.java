package org.queuecheck.analytic.internal.closed;

import java.util.List;
import java.util.Optional;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.numerics.StandIn;
import org.queuecheck.analytic.internal.numerics.Transform;
import org.queuecheck.analytic.internal.numerics.WorkingPrecision;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Geometric;

/**
 * The closed M/G/1/m system by the potentials method, as in "The potentials method for a closed
 * queueing system with hysteretic strategy of the service time change".
 *
 * <p>It takes up to 200 sources where the service laws have transforms in closed form. Other laws
 * are replaced by discrete stand-ins, for up to 40 sources; those answers are approximate, with an
 * error taken from coarser stand-ins. The busy period's tail is inverted on demand, for up to about
 * 50 sources; with stand-ins that is slow and good to about two digits.
 */
public final class Potentials extends BuiltInSolver {
  private static final int MOST_SOURCES_WITH_STAND_INS = 40;
  private static final double STAND_IN_SAFETY = 10;
  private static final double STAND_IN_RELATIVE_ERROR = 1e-10;
  private static final double STAND_IN_SHARE_ERROR = 1e-13;
  private static final double WORST_ERROR = 1e-3;

  /** The number of services in a row that an inversion can tell apart. */
  private static final int RESOLVED_SERVICES = 8;

  public Potentials() {
    super(
        Feature.CLOSED_SOURCES,
        Feature.CAPACITY,
        Feature.OVERLOAD_SERVICE,
        Feature.LIFO,
        Feature.RANDOM_ORDER);
  }

  @Override
  public String name() {
    return "potentials";
  }

  @Override
  protected Solution solveSupported(Model model) {
    ClosedServer system = ClosedServer.of(model);
    if (system.laws().allMatch(Transform::isKnown)) {
      return solve(model, system, system);
    }
    Decline.above(
        MOST_SOURCES_WITH_STAND_INS,
        system.sources(),
        "sources for a service law without a closed-form transform");
    double density = 6 * Math.sqrt(system.sources() + 5);
    Solution fine = solve(model, system, withStandIns(system, density, 1e-45));
    Solution coarse = solve(model, system, withStandIns(system, 0.6 * density, 1e-30));
    var solution =
        new SensitivityAnalysis(
            measure -> fine.find(measure).map(answer -> approximate(measure, answer)),
            List.of(coarse),
            STAND_IN_SAFETY);
    Answer mean = solution.get(Measure.meanNumber());
    Decline.unless(
        mean.error() <= WORST_ERROR * mean.value(),
        "it finds no accurate stand-in for the service law");
    return solution;
  }

  private Solution solve(Model model, ClosedServer system, ClosedServer solvable) {
    var busyPeriod = new BusyPeriod(solvable);
    return system
        .fill(new Figures(name(), model, 10 * WorkingPrecision.RELATIVE_ERROR), busyPeriod.shares())
        .onDemand(Measure.Kind.BUSY_PERIOD_TAIL, time -> tail(system, busyPeriod, time));
  }

  private Optional<Answer> tail(ClosedServer system, BusyPeriod busyPeriod, double time) {
    if (time == 0) {
      // Nobody arrives during a service that takes no time.
      return Optional.of(Answer.exact(name(), system.service().survival(0), Math.ulp(1.0)));
    }
    return busyPeriod
        .tail(time, system.laws().anyMatch(law -> makesSteps(law, time)))
        .map(tail -> Answer.exact(name(), tail.value(), tail.error()));
  }

  /** Whether the sums of many services near this time still crowd around separate values. */
  private static boolean makesSteps(Distribution law, double time) {
    double services = time / law.mean();
    double spread = (law.quantile(0.75) - law.quantile(0.25)) / law.mean();
    return law instanceof Discrete
        || law instanceof Geometric
        || (services > RESOLVED_SERVICES && services * spread * spread < 2);
  }

  private static ClosedServer withStandIns(ClosedServer system, double density, double neglected) {
    return system.withLaws(
        law -> Transform.isKnown(law) ? law : StandIn.of(law, density, neglected));
  }

  private static Answer approximate(Measure measure, Answer answer) {
    double floor =
        STAND_IN_RELATIVE_ERROR * answer.value() + (measure.isShare() ? STAND_IN_SHARE_ERROR : 0);
    return Answer.approximate(answer.method(), answer.value(), answer.error() + floor);
  }
}
