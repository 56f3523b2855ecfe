package org.queuecheck.analytic.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Costly;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.RuleSolver;
import org.queuecheck.analytic.internal.chain.rules.RuleChains;
import org.queuecheck.analytic.internal.chain.rules.RuleDiagram;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.states.Specification;

/**
 * Solves a station or a network with general distributions by the Markov chain of their {@link
 * TransformFit}s. {@link Refinement} chooses the orders, and {@link ErrorEstimate} gives the
 * ranges.
 */
public final class FittedChain implements Costly, RuleSolver {
  private static final String NAME = "fitted-chain";

  private static final int MOST_TIMERS = 40;
  private static final double WIDEST_PASSAGE = 0.05;

  private final boolean brief;

  public FittedChain() {
    this(false);
  }

  private FittedChain(boolean brief) {
    this.brief = brief;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<Feature> features() {
    return Features.OF_THE_CHAIN;
  }

  @Override
  public Solver brief() {
    return new FittedChain(true);
  }

  @Override
  public Solution solve(Model model) {
    Features.require(features(), model);
    var times = new GeneralTimes(model);
    return new Refinement(NAME, times, brief, new FittedModel(model, times)::solve).solve();
  }

  @Override
  public Solution solve(StateModel<?> model) {
    Decline.unless(!brief, "an exact method has solved this state model");
    return RuleDiagram.solveEach(NAME, Specification.of(model), FittedChain::solve);
  }

  static FittedTimers timersOf(RuleDiagram<?> diagram) {
    List<Distribution> times = diagram.generalTimes();
    Decline.unless(
        !times.isEmpty(), "it is for distributions without phases, and this model needs no fit");
    Decline.above(MOST_TIMERS, times.size(), "timers and distributions without phases");
    double slowest =
        diagram.rates().flatMapToDouble(Arrays::stream).min().orElse(Double.POSITIVE_INFINITY);
    double fastest =
        diagram.rates().mapToDouble(rates -> Arrays.stream(rates).sum()).max().orElse(0);
    return new FittedTimers(times, slowest, fastest, !diagram.graph().isComplete());
  }

  private static Solution solve(RuleDiagram<?> diagram) {
    Solution fitted =
        timersOf(diagram)
            .solve(
                NAME,
                false,
                (phases, budget) -> {
                  RuleChains<?> chains = diagram.withFits(NAME, phases, budget);
                  return new SolvedFit(
                      chains, chains.distribution(), chains.work(), chains.jointStarts());
                });
    // A passage may hang on a race that is rarely won, where fits converge too slowly to tell their
    // error.
    return measure ->
        fitted
            .find(measure)
            .filter(
                answer ->
                    diagram.passage().isEmpty()
                        || answer.error() <= WIDEST_PASSAGE * answer.value());
  }
}
