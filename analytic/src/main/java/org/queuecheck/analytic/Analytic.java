package org.queuecheck.analytic;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.queuecheck.analytic.internal.ByMeasure;
import org.queuecheck.analytic.internal.FirstAnswer;
import org.queuecheck.analytic.internal.Lazy;
import org.queuecheck.analytic.internal.RuleSolver;
import org.queuecheck.analytic.internal.batch.BatchRecurrence;
import org.queuecheck.analytic.internal.batch.LevelCrossing;
import org.queuecheck.analytic.internal.batch.SingleArrivalFormula;
import org.queuecheck.analytic.internal.birthdeath.Engset;
import org.queuecheck.analytic.internal.birthdeath.ErlangA;
import org.queuecheck.analytic.internal.birthdeath.ErlangB;
import org.queuecheck.analytic.internal.birthdeath.ErlangC;
import org.queuecheck.analytic.internal.chain.MarkovChain;
import org.queuecheck.analytic.internal.chain.NetworkChain;
import org.queuecheck.analytic.internal.chain.RegenerativeChain;
import org.queuecheck.analytic.internal.classical.BreakdownQueue;
import org.queuecheck.analytic.internal.classical.Cobham;
import org.queuecheck.analytic.internal.classical.ConstantService;
import org.queuecheck.analytic.internal.classical.ForkJoin;
import org.queuecheck.analytic.internal.classical.Lindley;
import org.queuecheck.analytic.internal.classical.MomentConditions;
import org.queuecheck.analytic.internal.classical.NoWaiting;
import org.queuecheck.analytic.internal.classical.PollaczekKhinchine;
import org.queuecheck.analytic.internal.classical.ProcessorSharing;
import org.queuecheck.analytic.internal.classical.RenewalArrivals;
import org.queuecheck.analytic.internal.classical.RenewalMultiserver;
import org.queuecheck.analytic.internal.classical.RetrialQueue;
import org.queuecheck.analytic.internal.classical.ShortestFirst;
import org.queuecheck.analytic.internal.classical.VacationQueue;
import org.queuecheck.analytic.internal.closed.EmbeddedChain;
import org.queuecheck.analytic.internal.closed.ErlangRecurrence;
import org.queuecheck.analytic.internal.closed.Potentials;
import org.queuecheck.analytic.internal.fit.FittedChain;
import org.queuecheck.analytic.internal.fit.FittedUniformization;
import org.queuecheck.analytic.internal.memory.MemoryLoss;
import org.queuecheck.analytic.internal.memory.MemoryQueue;
import org.queuecheck.analytic.internal.memory.MemorySharing;
import org.queuecheck.analytic.internal.network.Convolution;
import org.queuecheck.analytic.internal.network.Jackson;
import org.queuecheck.analytic.internal.patience.GeneralPatience;
import org.queuecheck.analytic.internal.priority.PriorityGeneratingFunction;
import org.queuecheck.analytic.internal.priority.PriorityMultiserver;
import org.queuecheck.analytic.internal.time.InfiniteServers;
import org.queuecheck.analytic.internal.time.Uniformization;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;

/**
 * Solves a model by the best method that takes it.
 *
 * <pre>{@code
 * Analytic.solve(model).get(Measure.meanQueue());
 * }</pre>
 */
public final class Analytic {
  private Analytic() {}

  /**
   * The built-in solvers, in order of preference: the stable ones, the papers' own methods, the
   * approximation for general service laws, and last those for figures in time.
   */
  public static List<Solver> solvers() {
    return List.of(
        new EmbeddedChain(),
        new ErlangB(),
        new ErlangC(),
        new ErlangA(),
        new Engset(),
        new LevelCrossing(),
        new MemoryQueue(),
        new MemoryLoss(),
        new MemorySharing(),
        new Jackson(),
        new Convolution(),
        new ConstantService(),
        new RenewalArrivals(),
        new PollaczekKhinchine(),
        new Cobham(),
        new ProcessorSharing(),
        new GeneralPatience(),
        new RenewalMultiserver(),
        new Lindley(),
        new PriorityMultiserver(),
        new RetrialQueue(),
        new VacationQueue(),
        new BreakdownQueue(),
        new ShortestFirst(),
        new ForkJoin(),
        new NoWaiting(),
        new MomentConditions(),
        new MarkovChain(),
        new NetworkChain(),
        new Potentials(),
        new ErlangRecurrence(),
        new BatchRecurrence(),
        new SingleArrivalFormula(),
        new PriorityGeneratingFunction(),
        new RegenerativeChain(),
        new FittedChain(),
        new InfiniteServers(),
        new Uniformization(),
        new FittedUniformization());
  }

  /** The built-in solver of this name. */
  public static Solver solver(String name) {
    List<String> names = solvers().stream().map(Solver::name).toList();
    Require.that(
        names.contains(name), "Analytic: there is no solver \"%s\". Use one of %s.", name, names);
    return solvers().get(names.indexOf(name));
  }

  /**
   * Solves a model. Each measure is answered by the first solver that gives it. A model with a
   * schedule or with customers at the start is treated as by {@link #solveInTime}.
   *
   * @throws UnstableModelException if the model has no steady state
   * @throws DeclinedException with every solver's reason, if none takes the model
   */
  public static Solution solve(Model model) {
    Set<Feature> features = Require.present("Analytic", "model", model).features();
    if (features.contains(Feature.SCHEDULES) || features.contains(Feature.STARTING_CUSTOMERS)) {
      return solveInTime(model);
    }
    Solution longRun = longRun(model);
    return joined(model, () -> longRun);
  }

  /**
   * Solves a model that need not have a steady state, for its figures in time. Each measure is
   * solved or refused when it is asked for.
   */
  public static Solution solveInTime(Model model) {
    Require.present("Analytic", "model", model);
    return joined(model, Lazy.of(() -> longRun(model)));
  }

  /** The same for a state model. */
  public static Solution solveInTime(StateModel<?> model) {
    Specification<?> rule =
        Specification.of(Require.present("Analytic", "model", model)).checkedInTime();
    Supplier<Solution> longRun = Lazy.of(() -> longRun(model));
    Supplier<Solution> passages = Lazy.of(() -> longRun(rule.withPassagesOnly().asModel()));
    return joined(
        model,
        measure ->
            (rule.find(measure).filter(Quantity.Passage.class::isInstance).isPresent()
                    ? passages
                    : longRun)
                .get());
  }

  /**
   * Solves a state model: exactly if at most one timer without phases runs at once, and otherwise
   * with fitted phases.
   *
   * @throws IllegalArgumentException if its rule has a mistake
   * @throws DeclinedException with every solver's reason, if none applies
   */
  public static Solution solve(StateModel<?> model) {
    Solution longRun = longRun(Require.present("Analytic", "model", model));
    return joined(model, measure -> longRun);
  }

  private static Solution longRun(Model model) {
    Model later = model.longRun();
    new Traffic(later).requireNoOverload();
    boolean periodic = later.features().contains(Feature.SCHEDULES);
    return first(solver -> solver.answersInTime() == periodic, solver -> solver.solve(later));
  }

  private static Solution longRun(StateModel<?> model) {
    return first(
        solver -> solver instanceof RuleSolver && !solver.answersInTime(),
        solver -> solver.solve(model));
  }

  private static Solution joined(Model model, Supplier<Solution> longRun) {
    Supplier<Solution> inTime =
        Lazy.of(() -> first(Solver::answersInTime, solver -> solver.solve(model)));
    return new ByMeasure(
        measure -> (Measures.resolve(model, measure).isInTime() ? inTime : longRun).get());
  }

  private static Solution joined(StateModel<?> model, Function<Measure, Solution> plain) {
    Supplier<Solution> inTime =
        Lazy.of(
            () ->
                first(
                    solver -> solver instanceof RuleSolver && solver.answersInTime(),
                    solver -> solver.solve(model)));
    return new ByMeasure(measure -> measure.isInTime() ? inTime.get() : plain.apply(measure));
  }

  private static Solution first(Predicate<Solver> suitable, Function<Solver, Solution> solve) {
    return new FirstAnswer(solve, solvers().stream().filter(suitable).toList());
  }
}
