package org.queuecheck.analytic.internal.priority;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Measure;

/**
 * Answers p(k), p(k) of one flow and p(i, j), expanding the generating function as far as asked.
 */
final class Probabilities implements Solution {
  private final TwoClasses classes;
  private final DoubleFunction<Answer> answers;
  private Expansion expansion;

  Probabilities(TwoClasses classes, DoubleFunction<Answer> answers) {
    this.classes = classes;
    this.answers = answers;
    expansion = new Expansion(classes, 0);
  }

  @Override
  public Optional<Answer> find(Measure measure) {
    double[] numbers = measure.arguments();
    if (measure.kind() != Measure.Kind.PROBABILITY
        || Arrays.stream(numbers).anyMatch(number -> number > Expansion.MOST_CUSTOMERS)) {
      return Optional.empty();
    }
    return Optional.of(
        answers.apply(
            numbers.length == 1
                ? single((int) numbers[0], measure.flow())
                : joint((int) numbers[0], (int) numbers[1])));
  }

  private double single(int number, Optional<String> flow) {
    if (flow.isEmpty()) {
      return reaching(number).total(number);
    }
    double load = classes.high().load();
    return flow.get().equals(classes.high().flow().name())
        ? (1 - load) * Math.pow(load, number)
        : reaching(number).low(number);
  }

  private double joint(int first, int second) {
    return classes.highFirst()
        ? reaching(second).joint(first, second)
        : reaching(first).joint(second, first);
  }

  private Expansion reaching(int number) {
    if (number > expansion.customers()) {
      expansion = new Expansion(classes, Math.min(2 * number, Expansion.MOST_CUSTOMERS));
    }
    return expansion;
  }
}
