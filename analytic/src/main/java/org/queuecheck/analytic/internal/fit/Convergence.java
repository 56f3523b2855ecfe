package org.queuecheck.analytic.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.chain.ChainSolution;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.Measures;

/**
 * The answers of the last of several orders, with errors that are estimated rather than proved.
 *
 * <p>One part of the error is a multiple of the measure's own last two steps. Each order has other
 * rates, so the steps also show what cancellation has lost. A step can be small by chance, and for
 * nearly constant service on several servers all are. The other part therefore comes from the whole
 * distribution's steps and from the {@link Misfit}.
 */
final class Convergence implements Solution {
  /** How many orders an error estimate takes. */
  static final int COMPARED = 3;

  private static final double TOLERANCE = 1e-6;
  private static final double LAST_STEP = 4;
  private static final double EARLIER_STEP = 1;

  /** However poor the fit, the order rises until the steps are this small. */
  private static final double COARSEST = 5e-4;

  /** The accuracy that the transform's values allow. */
  private static final double FLOOR = 1e-9;

  private final List<Approximation> orders;

  /** The likely sum of the errors in p(k) that further orders would remove. */
  private final double unsettled;

  /** The same for the errors that they would leave. */
  private final double misfit;

  Convergence(List<Approximation> orders) {
    this.orders = List.copyOf(orders);
    Approximation last = fromEnd(orders, 0);
    unsettled =
        last.negativeMass()
            + Math.max(
                last.distanceTo(fromEnd(orders, 1)), last.distanceTo(fromEnd(orders, 2)) / 4);
    misfit = last.misfit();
  }

  /** The estimated sum of the errors in p(k). */
  double uncertainty() {
    return 2 * unsettled + misfit;
  }

  /** Whether a further order would gain little. */
  boolean isSettled() {
    double tolerance = Math.max(TOLERANCE, Math.min(COARSEST, misfit / 30));
    // Under light load the queue is far too small to show in the distribution's steps.
    return unsettled <= tolerance
        && find(Measure.meanQueue())
            .filter(
                queue ->
                    queue.value() > 0 && queue.error() > (misfit + 10 * tolerance) * queue.value())
            .isEmpty();
  }

  @Override
  public Optional<Answer> find(Measure measure) {
    var solved = new ArrayList<Approximation>();
    var answers = new ArrayList<Answer>();
    for (Approximation order : orders) {
      order
          .find(measure)
          .ifPresent(
              answer -> {
                solved.add(order);
                answers.add(answer);
              });
    }
    if (answers.size() < COMPARED) {
      return Optional.empty();
    }
    // A flow's own figure may need a larger chain, which only the lower orders can afford.
    Convergence basis = solved.size() == orders.size() ? this : new Convergence(solved);
    double value = fromEnd(answers, 0).value();
    double error = basis.error(measure, answers);
    var steps = new ArrayList<Answer>();
    for (int i = 0; i < answers.size(); i++) {
      double step = answers.get(i).value();
      steps.add(
          inRange("order " + solved.get(i).order(), measure, step, error + Math.abs(step - value)));
    }
    return Optional.of(inRange(FittedChain.NAME, measure, value, error).withSteps(steps));
  }

  private double error(Measure measure, List<Answer> answers) {
    Answer last = fromEnd(answers, 0);
    if (answers.stream().allMatch(answer -> answer.value() == 0)) {
      return last.error();
    }
    return last.error()
        + LAST_STEP * Math.abs(last.value() - fromEnd(answers, 1).value())
        + EARLIER_STEP * Math.abs(last.value() - fromEnd(answers, 2).value())
        + uncertainty() * sensitivity(measure, Math.abs(last.value()))
        + (measure.kind() == Measure.Kind.SD_NUMBER
            ? fromEnd(orders, 0).varianceMisfit() * last.value()
            : 0)
        + FLOOR * (Measures.isShare(measure) ? 1 : Math.abs(last.value()));
  }

  /** How far a measure moves when the distribution does by one unit. Rare states move most. */
  private double sensitivity(Measure measure, double size) {
    ChainSolution last = fromEnd(orders, 0).solution();
    return switch (measure.kind()) {
      case MEAN_BUSY_PERIOD ->
          size / Math.sqrt(Math.max(Math.abs(last.distribution()[0]), Double.MIN_NORMAL));
      case MEAN_NUMBER, MEAN_QUEUE ->
          measure.flow().isPresent()
              ? size
              : Math.min(size, last.findAtOnce(Measure.sdNumber()).map(Answer::value).orElse(size));
      default -> Measures.isShare(measure) ? Math.sqrt(size) : size;
    };
  }

  /** Moves a value that is impossible to the nearest possible one, and counts that as error. */
  private static Answer inRange(String method, Measure measure, double value, double error) {
    double possible = Math.max(0, Measures.isShare(measure) ? Math.min(1, value) : value);
    return Answer.approximate(method, possible, error + Math.abs(value - possible));
  }

  private static <T> T fromEnd(List<T> list, int back) {
    return list.get(list.size() - 1 - back);
  }
}
