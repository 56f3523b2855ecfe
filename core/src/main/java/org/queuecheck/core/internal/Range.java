package org.queuecheck.core.internal;

import org.queuecheck.core.NumberFunction;
import org.queuecheck.core.Policy;
import org.queuecheck.core.Steps;

/** The least and the most that a value can be, as far as is known before a run. */
record Range(double least, double most) {
  static final Range UNKNOWN = new Range(0, Double.POSITIVE_INFINITY);

  static Range of(double value) {
    return new Range(value, value);
  }

  /** The values of a policy with a long queue, which keeps any switch on. */
  static Range atEnd(Policy policy) {
    NumberFunction function = policy.when(policy.control() != null);
    return function instanceof Steps ? of(function.at(Integer.MAX_VALUE)) : UNKNOWN;
  }

  /** The values of a policy from some number present on. */
  static Range from(int number, Policy policy) {
    Range usual = from(number, policy.usual());
    return policy.control() == null ? usual : usual.or(from(number, policy.whileOn()));
  }

  private static Range from(int number, NumberFunction function) {
    return function instanceof Steps steps
        ? steps.starts().stream()
            .map(start -> of(steps.at(Math.max(number, start))))
            .reduce(Range::or)
            .orElseThrow()
        : UNKNOWN;
  }

  Range or(Range other) {
    return new Range(Math.min(least, other.least), Math.max(most, other.most));
  }

  /** The range of a quotient, in which 0 stays 0 whatever divides it. */
  Range over(Range divisor) {
    return new Range(least == 0 ? 0 : least / divisor.most, most == 0 ? 0 : most / divisor.least);
  }
}
