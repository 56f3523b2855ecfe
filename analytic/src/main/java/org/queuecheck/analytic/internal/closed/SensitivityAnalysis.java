package org.queuecheck.analytic.internal.closed;

import java.util.List;
import java.util.Optional;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Measure;

/**
 * A solution whose errors include how far its values change when its inputs are varied. If a
 * variant has no value for a measure, the error is unknown and no answer is given.
 *
 * @param safety the factor on the largest move
 */
record SensitivityAnalysis(Solution best, List<Solution> variants, double safety)
    implements Solution {
  @Override
  public Optional<Answer> find(Measure measure) {
    return best.find(measure).flatMap(answer -> widened(measure, answer));
  }

  private Optional<Answer> widened(Measure measure, Answer answer) {
    double move = 0;
    for (Solution variant : variants) {
      Optional<Answer> other = variant.find(measure);
      if (other.isEmpty()) {
        return other;
      }
      move = Math.max(move, Math.abs(other.orElseThrow().value() - answer.value()));
    }
    double error = answer.error() + safety * move;
    return Optional.of(
        answer.isApproximate()
            ? Answer.approximate(answer.method(), answer.value(), error)
            : Answer.exact(answer.method(), answer.value(), error));
  }
}
