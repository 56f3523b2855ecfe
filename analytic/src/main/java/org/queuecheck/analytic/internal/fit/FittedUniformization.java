package org.queuecheck.analytic.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Costly;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.Lazy;
import org.queuecheck.analytic.internal.OnRequest;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.RuleSolver;
import org.queuecheck.analytic.internal.TimeSolver;
import org.queuecheck.analytic.internal.chain.components.ModelInTime;
import org.queuecheck.analytic.internal.chain.methods.Evolution;
import org.queuecheck.analytic.internal.chain.rules.RuleDiagram;
import org.queuecheck.analytic.internal.chain.rules.RuleInTime;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.TimeSpan;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.core.internal.states.Specification;

/**
 * Figures in time with general distributions, by uniformization on their fits of rising order. A
 * figure in time keeps the corners of a distribution, so the distributions must be smooth.
 */
public final class FittedUniformization implements TimeSolver, RuleSolver, Costly {
  private static final String NAME = "fitted-uniformization";
  private static final int[] ORDERS = {2, 3, 4, 5, 6, 8};
  private static final int COMPARED = 3;
  private static final Budget FULL = new Budget(100_000, 1.5e9);
  private static final Budget BRIEF = new Budget(10_000, 1e8);

  /** The error is estimated, not proved: these are the weights of the last two steps. */
  private static final double LAST_STEP = 4;

  private static final double EARLIER_STEP = 2;

  /** A relative error below which no further order is solved. */
  private static final double GOOD_ENOUGH = 1e-4;

  private record Order(int order, Fits.AtResolution fits, Supplier<Solution> solution) {}

  private final Budget budget;

  public FittedUniformization() {
    this(FULL);
  }

  private FittedUniformization(Budget budget) {
    this.budget = budget;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<Feature> features() {
    return Features.IN_TIME;
  }

  @Override
  public Solver brief() {
    return new FittedUniformization(BRIEF);
  }

  @Override
  public Solution solve(Model model) {
    Features.require(features(), model);
    var times = new GeneralTimes(model);
    boolean heavy = times.withoutPatience().anyMatch(law -> !Double.isFinite(law.moment(3)));
    Solution fitted =
        series(
            times,
            model.stations().stream().flatMap(station -> station.schedule().stream()).toList(),
            law -> Band.of(model, law),
            phases -> new ModelInTime(NAME, model, phases, budget)::find);
    return new OnRequest(
        measure -> Measures.resolve(model, measure),
        measure -> {
          Decline.unless(
              !heavy || (measure.time().isPresent() && !Measures.isOfCustomers(measure)),
              "for this measure it needs times with a finite third moment");
          return fitted.find(measure);
        });
  }

  @Override
  public Solution solve(StateModel<?> model) {
    Specification<?> rule = Specification.of(model);
    FittedTimers timers = FittedChain.timersOf(RuleDiagram.inTime(rule));
    return new OnRequest(
        rule::resolve,
        series(
            new GeneralTimes(timers.timers()),
            List.of(),
            law -> Band.of(timers, law),
            phases -> new RuleInTime<>(NAME, rule, phases, budget)::find));
  }

  private static Solution series(
      GeneralTimes times,
      List<Schedule> staff,
      Function<Distribution, Band> bands,
      Function<Function<Distribution, Phases>, Solution> system) {
    Decline.unless(
        !times.isEmpty(), "it is for distributions without phases, and this model needs no fit");
    Decline.unless(
        times.areSmooth(),
        "a time of this model is constant or nearly so, which no fit follows in time");
    var fits = new Fits(bands, false);
    var orders = new ArrayList<Order>();
    for (int order : ORDERS) {
      Fits.AtResolution fitted = fits.at(new Resolution(order, 0));
      orders.add(
          new Order(
              order,
              fitted,
              Lazy.of(
                  () ->
                      system.apply(
                          law -> Decline.ifEmpty(fitted.phases(law), "its fit is unsound")))));
    }
    return measure -> find(orders, measure, shortTimes(measure, staff));
  }

  /**
   * The times at which a measure reads a distribution directly: since the start or a change of
   * staff, when services begin at a known instant, and the limit of a wait.
   */
  private static double[] shortTimes(Measure measure, List<Schedule> staff) {
    double end = measure.time().map(TimeSpan::to).orElse(0.0);
    DoubleStream sinceChanges =
        staff.stream()
            .flatMapToDouble(
                schedule ->
                    Arrays.stream(schedule.starts())
                        .map(start -> (end - start) % schedule.cycle().orElse(Double.MAX_VALUE)));
    return DoubleStream.concat(
            DoubleStream.concat(DoubleStream.of(end), sinceChanges)
                .filter(time -> time > Evolution.TIE * end),
            Arrays.stream(measure.arguments())
                .filter(limit -> limit > 0 && measure.kind() == Measure.Kind.WAIT_TAIL))
        .toArray();
  }

  /** An order that has been too large once is dropped, with all above it. */
  private static Optional<Answer> find(List<Order> orders, Measure measure, double[] shortTimes) {
    boolean tooShort = false;
    var steps = new ArrayList<Answer>();
    double error = Double.POSITIVE_INFINITY;
    for (int i = 0; i < orders.size() && !(error <= GOOD_ENOUGH * Math.abs(last(steps, 0))); i++) {
      Order order = orders.get(i);
      try {
        Optional<Answer> found =
            order.solution().get().find(measure).filter(answer -> Double.isFinite(answer.value()));
        if (found.isEmpty()) {
          break;
        }
        steps.add(
            Answer.approximate("order " + order.order(), found.get().value(), found.get().error()));
        tooShort = Arrays.stream(shortTimes).anyMatch(order.fits()::missEarlyEnds);
        error =
            steps.size() < COMPARED
                ? error
                : found.get().error() + errorOf(measure, steps, order.fits().shapeMisfit());
      } catch (DeclinedException declined) {
        if (order.fits().areSound() && steps.isEmpty()) {
          throw declined;
        }
        if (order.fits().areSound()) {
          orders.subList(i, orders.size()).clear();
        }
      }
    }
    if (steps.isEmpty()) {
      return Optional.empty();
    }
    Decline.unless(
        steps.size() >= COMPARED,
        "the chains of three fits are needed to tell the error, and they are too large");
    Decline.unless(
        !tooShort, "so short a time is finer than its fits, whose densities are finite at 0");
    return Optional.of(Convergence.inRange(NAME, measure, last(steps, 0), error).withSteps(steps));
  }

  /** A step can be small by chance, so the gap between the fit and the distribution counts too. */
  private static double errorOf(Measure measure, List<Answer> steps, double shapeMisfit) {
    double size = Math.abs(last(steps, 0));
    return LAST_STEP * Math.abs(last(steps, 0) - last(steps, 1))
        + EARLIER_STEP * Math.abs(last(steps, 0) - last(steps, 2))
        + (Math.sqrt(shapeMisfit) + 1e-9) * (measure.isShare() ? Math.sqrt(size) : size);
  }

  private static double last(List<Answer> steps, int back) {
    return steps.isEmpty() ? 0 : steps.get(steps.size() - 1 - back).value();
  }
}
