package org.queuecheck.analytic.internal;

import java.util.Optional;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.core.internal.Text;

/** Preconditions of solvers. */
public final class Decline {
  private Decline() {}

  /** Declines the model with this reason unless the condition holds. */
  public static void unless(boolean condition, String reason) {
    if (!condition) {
      throw new DeclinedException(reason);
    }
  }

  /** Declines a model whose size, such as "sources", is past a method's limit. */
  public static void above(double limit, double size, String what) {
    if (size > limit) {
      throw new DeclinedException(
          "it takes at most "
              + Text.count(limit)
              + " "
              + what
              + ", and this model has "
              + Text.count(size));
    }
  }

  /** The value, or a refusal with this reason. */
  public static <T> T ifEmpty(Optional<T> value, String reason) {
    return value.orElseThrow(() -> new DeclinedException(reason));
  }
}
