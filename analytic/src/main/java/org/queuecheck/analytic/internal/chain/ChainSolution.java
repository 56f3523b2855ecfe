package org.queuecheck.analytic.internal.chain;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Distribution;

/**
 * A station solved as a chain. What the smallest chain cannot tell about single flows comes from a
 * larger one when it is asked for, and stays unanswered if that is past the budget.
 */
public final class ChainSolution implements Solution {
  private final Model model;
  private final Function<Distribution, Phases> phasesOf;
  private final Families lumped;
  private final Truncations smallest;
  private final Map<Families, Solution> larger = new HashMap<>();

  ChainSolution(Model model, Function<Distribution, Phases> phasesOf) {
    this.model = model;
    this.phasesOf = phasesOf;
    lumped = Families.lumped(model);
    smallest = new Truncations(Layout.of(model, lumped, phasesOf));
  }

  /** The probabilities p(k), up to the highest number present or to where the tail is cut. */
  public synchronized double[] distribution() {
    return smallest.distribution();
  }

  /** Whether the chain was cut short of the numbers that the model can reach. */
  public synchronized boolean isCut() {
    return smallest.isCut();
  }

  /** An answer that takes no further chain. Its error includes the effect of a cut. */
  public synchronized Optional<Answer> findAtOnce(Measure measure) {
    return smallest.findAtOnce(measure);
  }

  /** The cost of the first answer, in multiplications or their equivalent. */
  public synchronized double work() {
    return smallest.work();
  }

  @Override
  public synchronized Optional<Answer> find(Measure measure) {
    return smallest
        .find(measure)
        .or(
            () ->
                familiesFor(measure)
                    .flatMap(
                        families -> larger.computeIfAbsent(families, this::solve).find(measure)));
  }

  private Optional<Families> familiesFor(Measure measure) {
    Optional<Integer> lumpedFlow =
        measure.flow().map(model::flowIndex).filter(flow -> lumped.relatives(flow).length > 1);
    return switch (measure.kind()) {
      case MEAN_NUMBER,
          MEAN_QUEUE,
          MEAN_WAIT,
          MEAN_RESPONSE,
          THROUGHPUT,
          UTILIZATION,
          ABANDONMENT,
          MEAN_VOLUME ->
          lumpedFlow.map(lumped::tagging);
      case SD_NUMBER, PROBABILITY -> Optional.of(Families.separate(model));
      default -> Optional.empty();
    };
  }

  private Solution solve(Families families) {
    try {
      return new Truncations(Layout.of(model, families, phasesOf));
    } catch (DeclinedException tooLarge) {
      return measure -> Optional.empty();
    }
  }
}
