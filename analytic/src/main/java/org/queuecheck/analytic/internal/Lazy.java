package org.queuecheck.analytic.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.queuecheck.analytic.DeclinedException;

/**
 * A value that is worked out once, when it is first needed. A refusal is remembered too.
 *
 * @param <T> the value
 */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> source;
  private @Nullable T value;
  private @Nullable RuntimeException refusal;

  private Lazy(Supplier<T> source) {
    this.source = source;
  }

  public static <T> Supplier<T> of(Supplier<T> source) {
    return new Lazy<>(source);
  }

  @Override
  public synchronized T get() {
    if (refusal != null) {
      throw refusal;
    }
    try {
      value = value == null ? source.get() : value;
      return value;
    } catch (DeclinedException | IllegalArgumentException refused) {
      refusal = refused;
      throw refused;
    }
  }
}
