package org.queuecheck.analytic.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Measure;

/** The answers of the last of several orders, with those of the others as their steps. */
final class Convergence implements Solution {
  /** How many orders an error estimate takes. Order 1 is too coarse to be among them. */
  static final int COMPARED = 3;

  private static final double TOLERANCE = 1e-6;

  /** However poor the fit, the order rises until the steps are this small. */
  private static final double COARSEST = 2e-4;

  private final String method;
  private final ErrorEstimate estimate;

  Convergence(String method, GeneralTimes times, List<Approximation> orders) {
    this.method = method;
    estimate = new ErrorEstimate(times, List.copyOf(orders));
  }

  /** The estimated sum of the errors in the distribution. */
  double uncertainty() {
    return 2 * estimate.unsettled() + estimate.misfit();
  }

  double unsettled() {
    return estimate.unsettled();
  }

  /** Whether a further order would gain little. */
  boolean isSettled() {
    double misfit = estimate.misfit();
    double tolerance = Math.max(TOLERANCE, Math.min(COARSEST, misfit / 100));
    // Under light load the queue is far too small to show in the distribution's steps.
    return unsettled() <= tolerance
        && find(Measure.meanQueue())
            .filter(
                queue ->
                    queue.value() > 0 && queue.error() > (misfit + 10 * tolerance) * queue.value())
            .isEmpty();
  }

  @Override
  public Optional<Answer> find(Measure measure) {
    // A flow's own result may need a larger chain, which only the lower orders can afford.
    var answers = new ArrayList<Answer>();
    for (Approximation order : estimate.orders()) {
      Optional<Answer> answer = order.solved().solution().find(measure);
      if (answer.isEmpty()) {
        break;
      }
      answers.add(answer.get());
    }
    if (answers.size() <= COMPARED
        || !answers.stream().allMatch(answer -> Double.isFinite(answer.value()))) {
      return Optional.empty();
    }
    List<Approximation> orders = estimate.orders().subList(0, answers.size());
    double value = answers.get(answers.size() - 1).value();
    double error = new ErrorEstimate(estimate.times(), orders).of(measure, answers);
    var steps = new ArrayList<Answer>();
    for (int i = 0; i < answers.size(); i++) {
      double step = answers.get(i).value();
      String name = orders.get(i).resolution().toString();
      steps.add(inRange(name, measure, step, error + Math.abs(step - value)));
    }
    return Optional.of(inRange(method, measure, value, error).withSteps(steps));
  }

  /** Moves a value that is impossible to the nearest possible one, and counts that as error. */
  static Answer inRange(String method, Measure measure, double value, double error) {
    double possible =
        measure.kind() == Measure.Kind.CUSTOM
            ? value
            : Math.max(0, measure.isShare() ? Math.min(1, value) : value);
    return Answer.approximate(method, possible, error + Math.abs(value - possible));
  }
}
