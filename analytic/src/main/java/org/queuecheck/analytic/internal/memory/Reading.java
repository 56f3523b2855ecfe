package org.queuecheck.analytic.internal.memory;

import java.util.function.Function;

/** What a reader made of the levels; there is one for each grid if several are extrapolated. */
@FunctionalInterface
interface Reading<T> {
  /** Bounds on the true value of a figure of the reader's result. */
  Bounds of(Function<T, Bounds> figure);

  static <T> Reading<T> single(T result) {
    return figure -> figure.apply(result);
  }
}
