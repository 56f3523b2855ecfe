package org.queuecheck.analytic.internal.chain;

import java.util.HashMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Traffic;

/**
 * Solves a single station whose times are all made of exponential phases, with any of the model's
 * features. Every probability above 1e-300 keeps a relative accuracy of 1e-9.
 *
 * <p>A chain may have 1,500,000 states and 8,000,000 transitions, and take 300 MB and 6e9
 * multiplications. The work is about the sum, over the numbers present, of the cubed count of
 * states.
 */
public final class MarkovChain implements Solver {
  static final String NAME = "markov-chain";

  private final Function<Distribution, Optional<Phases>> phasesOf;

  /** A solver for exponential, Erlang and phase-type times. */
  public MarkovChain() {
    this(Phases::of);
  }

  /**
   * A solver that gets each law's phases from a function, such as a fit. The answers' errors cover
   * neither the fit nor the cancellation that negative rates bring.
   */
  public MarkovChain(Function<Distribution, Optional<Phases>> phasesOf) {
    this.phasesOf = phasesOf;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<Feature> features() {
    return Features.originalExcept(Feature.NETWORK);
  }

  @Override
  public ChainSolution solve(Model model) {
    Features.require(features(), model);
    var shape = new Shape(model);
    new Traffic(model).requireNoOverload();
    var known = new HashMap<Distribution, Phases>();
    return new ChainSolution(shape.model(), law -> known.computeIfAbsent(law, this::phases));
  }

  private Phases phases(Distribution law) {
    return Decline.ifEmpty(
        phasesOf.apply(law), "it needs exponential or phase-type times, not " + law);
  }
}
