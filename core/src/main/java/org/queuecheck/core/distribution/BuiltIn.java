package org.queuecheck.core.distribution;

import org.jspecify.annotations.Nullable;

/**
 * What the built-in laws share: each prints as the Java expression that makes it. Write {@link
 * Distribution} in your own code. This class is public only because the compiler infers it for a
 * list of different laws.
 */
public abstract class BuiltIn implements Distribution {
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
