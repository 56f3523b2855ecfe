package org.queuecheck.analytic.internal.chain;

import java.util.Optional;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.chain.components.ModelChains;
import org.queuecheck.core.Measure;

/** A model solved as a chain, with what an approximation needs to know of that chain. */
public final class ChainSolution implements Solution {
  private final ModelChains chains;

  ChainSolution(ModelChains chains) {
    this.chains = chains;
  }

  /**
   * The probabilities p(k), up to the highest number present or to where the tail is negligible.
   */
  public synchronized double[] distribution() {
    return chains.distribution();
  }

  /** Whether the chain was cut short of the numbers that the model can reach. */
  public synchronized boolean isCut() {
    return chains.isCut();
  }

  /** An answer that takes no further chain. Its error includes the effect of a cut. */
  public synchronized Optional<Answer> findAtOnce(Measure measure) {
    return chains.findAtOnce(measure);
  }

  /** The cost of the first answer, in multiplications or their equivalent. */
  public synchronized double work() {
    return chains.work();
  }

  @Override
  public synchronized Optional<Answer> find(Measure measure) {
    return chains.find(measure);
  }
}
