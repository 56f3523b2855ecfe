package org.queuecheck.analytic.internal.chain.methods;

import java.util.function.IntToDoubleFunction;
import org.queuecheck.analytic.internal.chain.space.StateSpace;

/** A steady state that is held state by state. */
final class FiniteSteadyState<S> implements SteadyState<S> {
  private final StateSpace<S> space;
  private final double[] shares;
  private final IntToDoubleFunction expiries;
  private final Accuracy accuracy;
  private final double work;

  FiniteSteadyState(
      StateSpace<S> space,
      double[] shares,
      IntToDoubleFunction expiries,
      Accuracy accuracy,
      double work) {
    this.space = space;
    this.shares = shares;
    this.expiries = expiries;
    this.accuracy = accuracy;
    this.work = work;
  }

  static <S> SteadyState<S> ofChain(StateSpace<S> space) {
    Balance solved =
        Balance.of(
            new Chain(space.rates(), space::level, space::takesTime, space.bytesUsed()),
            space.budget());
    return new FiniteSteadyState<>(
        space, solved.weights(), state -> 0, solved.accuracy(), space.work() + solved.work());
  }

  @Override
  public void forEach(Visitor<S> visitor) {
    for (int state = 0; state < shares.length; state++) {
      if (shares[state] != 0 || expiries.applyAsDouble(state) != 0) {
        visitor.visit(space.state(state), shares[state], expiries.applyAsDouble(state));
      }
    }
  }

  @Override
  public Accuracy accuracy() {
    return accuracy;
  }

  @Override
  public double work() {
    return work;
  }
}
