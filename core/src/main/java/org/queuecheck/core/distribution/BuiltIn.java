package org.queuecheck.core.distribution;

import org.jspecify.annotations.Nullable;

/** A law that prints as the Java expression that builds it, and equals any that prints the same. */
abstract class BuiltIn implements Distribution {
  private final String expression;

  BuiltIn(String expression) {
    this.expression = expression;
  }

  @Override
  public double mean() {
    return moment(1);
  }

  @Override
  public abstract double moment(int order);

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BuiltIn law && expression.equals(law.expression);
  }

  @Override
  public int hashCode() {
    return expression.hashCode();
  }

  @Override
  public String toString() {
    return expression;
  }
}
