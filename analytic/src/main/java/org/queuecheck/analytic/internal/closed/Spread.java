package org.queuecheck.analytic.internal.closed;

import java.util.List;
import java.util.Optional;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Measure;

/**
 * A solution whose errors take in how far its figures move when its inputs are varied. A figure
 * that a variant lacks has no known error, and is not given.
 *
 * @param safety the factor on the largest move
 */
record Spread(Solution best, List<Solution> variants, double safety) implements Solution {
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
