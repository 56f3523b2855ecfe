package org.queuecheck.analytic;

import java.util.List;
import org.queuecheck.analytic.internal.FirstAnswer;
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
import org.queuecheck.analytic.internal.memory.MemoryLoss;
import org.queuecheck.analytic.internal.memory.MemoryQueue;
import org.queuecheck.analytic.internal.memory.MemorySharing;
import org.queuecheck.analytic.internal.network.Convolution;
import org.queuecheck.analytic.internal.network.Jackson;
import org.queuecheck.analytic.internal.patience.GeneralPatience;
import org.queuecheck.analytic.internal.priority.PriorityGeneratingFunction;
import org.queuecheck.analytic.internal.priority.PriorityMultiserver;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Traffic;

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
   * The built-in solvers, in order of preference: the stable ones, the papers' own methods, and
   * last the approximation for general service laws.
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
        new FittedChain());
  }

  /** The built-in solver of this name. */
  public static Solver solver(String name) {
    List<String> names = solvers().stream().map(Solver::name).toList();
    Require.that(
        names.contains(name), "Analytic: there is no solver \"%s\". Use one of %s.", name, names);
    return solvers().get(names.indexOf(name));
  }

  /**
   * Solves a model. Each measure is answered by the first solver that gives it.
   *
   * @throws UnstableModelException if the model has no steady state
   * @throws DeclinedException with every solver's reason, if none takes the model
   */
  public static Solution solve(Model model) {
    new Traffic(Require.present("Analytic", "model", model)).requireNoOverload();
    return new FirstAnswer(solver -> solver.solve(model), solvers());
  }

  /**
   * Solves a state model: exactly if at most one timer without phases runs at once, and otherwise
   * with fitted phases.
   *
   * @throws IllegalArgumentException if its rule has a mistake
   * @throws DeclinedException with every solver's reason, if none applies
   */
  public static Solution solve(StateModel<?> model) {
    Require.present("Analytic", "model", model);
    return new FirstAnswer(
        solver -> solver.solve(model),
        solvers().stream().filter(RuleSolver.class::isInstance).toList());
  }
}
