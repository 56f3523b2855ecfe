package org.queuecheck.analytic.internal.chain;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;

/**
 * The stationary law of a rule's chain. Time and memory are linear in the number of levels, and
 * {@link Budget} states the limits.
 *
 * @param <S> the states
 */
public final class Stationary<S> {
  private static final double ROUNDING = 1e-10;
  private static final double ROUNDING_PER_LEVEL = 5e-16;
  private static final double NEGLIGIBLE = 1e-295;

  /** Finding and tallying a transition takes about as long as this many multiplications. */
  private static final double WORK_PER_TRANSITION = 3000;

  private final Rule<S> rule;
  private final double work;
  private final Graph graph;
  private final int[] states;
  private final double[] probabilities;

  /**
   * Explores the chain and solves it.
   *
   * @throws DeclinedException if it is too large, or has no single stationary law
   */
  public Stationary(Rule<S> rule) {
    this.rule = rule;
    graph = Graph.explore(rule);
    states = graph.recurrentStates();
    var elimination = new Elimination(graph, states);
    work = elimination.multiplications() + WORK_PER_TRANSITION * graph.firstEdge(graph.size());
    IntPredicate takesTime = row -> rule.takesTime(state(row));
    probabilities = elimination.weights(0).sharesOf(takesTime);
    Decline.unless(
        Arrays.stream(probabilities).allMatch(Double::isFinite),
        "its rates are too far apart, or cancel, in double precision");
    if (elimination.metTiny()) {
      // A passage too unlikely for a double still matters if the way back is less likely yet.
      double[] roundedUp = elimination.weights(Elimination.TINY).sharesOf(takesTime);
      Decline.unless(
          IntStream.range(0, states.length)
              .allMatch(
                  row ->
                      Math.abs(roundedUp[row] - probabilities[row])
                          <= ROUNDING * Math.abs(probabilities[row]) + NEGLIGIBLE),
          "it passes between its modes too rarely for double precision. Bring the thresholds closer"
              + " together");
    }
  }

  /** The cost of solving, in multiplications or their equivalent. */
  double work() {
    return work;
  }

  /** The highest level of a recurrent state. */
  public int topLevel() {
    return graph.level(states[0]);
  }

  /** The relative error of a sum of probabilities above 1e-300, if no rate is negative. */
  public double relativeError() {
    return ROUNDING + ROUNDING_PER_LEVEL * topLevel();
  }

  /**
   * Gives each state its share of time, unless that is 0. A state that takes no time gets the
   * weight that turns its probabilities into frequencies.
   */
  public void forEach(ObjDoubleConsumer<S> action) {
    for (int row = 0; row < states.length; row++) {
      if (probabilities[row] != 0) {
        action.accept(state(row), probabilities[row]);
      }
    }
  }

  private S state(int row) {
    return rule.decode(graph.state(states[row]));
  }
}
