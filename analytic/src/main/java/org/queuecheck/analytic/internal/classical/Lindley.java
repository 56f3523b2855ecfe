package org.queuecheck.analytic.internal.classical;

import java.util.Map;
import java.util.Optional;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.TailQuantiles;
import org.queuecheck.analytic.internal.numerics.Bounded;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;

/** Solves G/G/1 from Lindley's equation W = max(0, W + service - interarrival time). */
public final class Lindley extends BuiltInSolver {
  private static final WaitingTime NO_WAIT =
      new WaitingTime() {
        @Override
        public Bounded mean() {
          return Bounded.ZERO;
        }

        @Override
        public Bounded tail(double time) {
          return Bounded.ZERO;
        }
      };

  public Lindley() {
    super(Feature.LIFO, Feature.RANDOM_ORDER);
  }

  @Override
  public String name() {
    return "g-g-1";
  }

  @Override
  protected Solution solveSupported(Model model) {
    var shape = new Shape(model).singleServer();
    Distribution gaps = shape.flow().gaps();
    Distribution service = shape.service();
    Decline.unless(
        Phases.exponentialRate(gaps).isEmpty() && Phases.exponentialRate(service).isEmpty(),
        "it leaves exponential times to pollaczek-khinchine and gi-m-1");
    WaitingTime wait = waitingTime(shape, service, gaps);
    double rate = 1 / gaps.mean();
    double load = service.mean() / gaps.mean();
    var figures =
        new Figures(name(), model, 1e-12)
            .put(Measure.throughput(), rate)
            .put(Measure.utilization(), load)
            .put(Measure.p(0), Answer.exact(name(), 1 - load, 1e-12));
    Bounded meanWait = wait.mean();
    Bounded meanService = Bounded.relative(service.mean(), 1e-12);
    Map.of(
            Measure.meanWait(), meanWait,
            Measure.meanQueue(), meanWait.times(rate),
            Measure.meanResponse(), meanWait.plus(meanService),
            Measure.meanNumber(), meanWait.plus(meanService).times(rate))
        .forEach(
            (measure, value) ->
                value.answer(name()).ifPresent(answer -> figures.put(measure, answer)));
    // Every busy period has one customer who does not wait.
    figures.onDemand(
        measure ->
            measure.equals(Measure.meanBusyPeriod())
                ? meanService.over(wait.tail(0).times(-1).plus(1)).answer(name())
                : Optional.empty());
    Discipline order = shape.station().discipline();
    if (order == Discipline.FIFO || order == Discipline.PREEMPTIVE_RESUME) {
      new TailQuantiles(time -> tail(wait, time), gaps.mean()).addAsWait(figures);
    }
    return figures;
  }

  private static WaitingTime waitingTime(Shape shape, Distribution service, Distribution gaps) {
    double longest = Laws.exceededWith(service, 0);
    if (longest == 0 || gaps.cdf(Math.nextDown(longest)) == 0) {
      return NO_WAIT;
    }
    Workload.requireStable(shape);
    return DiscreteWait.of(service, gaps).orElseGet(() -> ExtrapolatedWait.of(service, gaps));
  }

  private Optional<Answer> tail(WaitingTime wait, double time) {
    try {
      return wait.tail(time).answer(name());
    } catch (DeclinedException outOfReach) {
      return Optional.empty();
    }
  }
}
