package org.queuecheck.analytic.internal.chain;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.RuleSolver;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.distribution.Distribution;

/**
 * Solves a single station whose times are all made of exponential phases, with any of the model's
 * features. {@link Budget} states its limits.
 */
public final class MarkovChain extends ChainSolver implements RuleSolver {
  private static final String NAME = "markov-chain";

  private final Function<Distribution, Optional<Phases>> phasesOf;

  /** A solver for exponential, Erlang and phase-type times. */
  public MarkovChain() {
    this(
        Phases::of,
        Features.except(
            Features.OF_THE_CHAIN,
            Feature.NETWORK,
            Feature.BLOCKING,
            Feature.SHORTEST_QUEUE,
            Feature.FORK_JOIN),
        Budget.FULL);
  }

  /**
   * A solver for stations and networks that gets each law's phases from a function, such as a fit.
   * The answers' errors cover neither the fit nor the cancellation that negative rates bring.
   */
  public MarkovChain(Function<Distribution, Optional<Phases>> phasesOf) {
    this(phasesOf, Budget.MODERATE);
  }

  /** The same within other limits. */
  public MarkovChain(Function<Distribution, Optional<Phases>> phasesOf, Budget budget) {
    this(phasesOf, Features.OF_THE_CHAIN, budget);
  }

  private MarkovChain(
      Function<Distribution, Optional<Phases>> phasesOf, Set<Feature> features, Budget budget) {
    super(NAME, features, budget);
    this.phasesOf = phasesOf;
  }

  @Override
  public MarkovChain brief() {
    return new MarkovChain(phasesOf, features(), Budget.BRIEF);
  }

  @Override
  public ChainSolution solve(Model model) {
    return solve(model, law -> requirePhases(law, phasesOf.apply(law)), false);
  }

  @Override
  public Solution solve(StateModel<?> model) {
    Function<Distribution, Optional<Phases>> required =
        law ->
            Optional.of(
                Decline.ifEmpty(
                    phasesOf.apply(law), "it needs exponential or phase-type times, not " + law));
    return solve(
        model,
        diagram ->
            Decline.unless(
                diagram.generalTimes().isEmpty(), "it needs exponential or phase-type times"),
        required);
  }
}
