package org.queuecheck.analytic.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Measure;

/**
 * A solution that works only when it is asked, and so may decline one measure and answer the next.
 */
public final class OnRequest implements Solution {
  private final UnaryOperator<Measure> resolver;
  private final Solution work;
  private final Map<Measure, Supplier<Optional<Answer>>> known = new HashMap<>();

  /** Takes a measure's one spelling, and a solution that may throw a {@link DeclinedException}. */
  public OnRequest(UnaryOperator<Measure> resolver, Solution work) {
    this.resolver = resolver;
    this.work = work;
  }

  @Override
  public Optional<Answer> find(Measure measure) {
    try {
      return findOrDecline(measure);
    } catch (DeclinedException declined) {
      return Optional.empty();
    }
  }

  @Override
  public Answer get(Measure measure) {
    return findOrDecline(measure).orElseGet(() -> Solution.super.get(measure));
  }

  /** Asks any solution, and lets one that has a reason for giving nothing throw it. */
  public static Optional<Answer> ask(Solution solution, Measure measure) {
    return solution instanceof OnRequest own ? own.findOrDecline(measure) : solution.find(measure);
  }

  private synchronized Optional<Answer> findOrDecline(Measure asked) {
    Measure measure = resolver.apply(asked);
    return known
        .computeIfAbsent(
            measure,
            key -> Lazy.of(() -> work.find(measure).map(answer -> inRange(measure, answer))))
        .get();
  }

  /** Rounding must not show as a probability of 1.0000000000000002. */
  private static Answer inRange(Measure measure, Answer answer) {
    return measure.isShare() && answer.value() > 1 && !answer.isApproximate()
        ? Answer.exact(answer.method(), 1, Math.max(answer.error(), answer.value() - 1))
        : answer;
  }
}
