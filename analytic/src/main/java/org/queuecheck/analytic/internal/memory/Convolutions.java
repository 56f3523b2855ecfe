package org.queuecheck.analytic.internal.memory;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;

/**
 * The chance L^k(V) that k volumes sum to at most V, with bounds, for any law.
 *
 * <p>Discrete, exponential, gamma and uniform laws are exact to rounding, however small the chance,
 * within about 4e7 steps. Past that, and for other laws, grids take about 1e8 steps, which reach a
 * few thousand volumes.
 */
public final class Convolutions {
  /** Volumes that sum to the memory fit, to this factor. */
  static final double FIT = 1 + 1e-12;

  private static final int CELLS = 4096;

  private Convolutions() {}

  /**
   * L^k(V) for k from 0 to {@code most}. The memory may be infinite.
   *
   * @throws DeclinedException if that is too much work
   */
  public static List<Bounds> chancesToFit(Distribution volume, double memory, int most) {
    if (Double.isInfinite(memory)) {
      return Collections.nCopies(most + 1, Bounds.ONE);
    }
    var demand = new Demand(1, volume, ServiceTime.of(Deterministic.of(1)));
    Reading<List<Level>> reading =
        read(
            List.of(demand),
            memory,
            logFits -> most,
            levels -> Stream.generate(levels).limit(most + 1L).toList());
    return IntStream.rangeClosed(0, most)
        .mapToObj(k -> reading.of(levels -> levels.get(k).fits()))
        .toList();
  }

  /** Hands a reader the levels of the most accurate method that lasts as long as it reads. */
  static <T> Reading<T> read(
      List<Demand> given, double memory, Forecast forecast, Function<Supplier<Level>, T> reader) {
    List<Demand> demands = given.stream().map(demand -> demand.listedUpTo(memory)).toList();
    Supplier<Reading<T>> coarse =
        () -> new Numerical(demands, memory, CELLS / 4, forecast).read(reader);
    Supplier<Reading<T>> numerical =
        () -> either(() -> new Numerical(demands, memory, CELLS, forecast).read(reader), coarse);
    return new ClosedForms(demands, memory, forecast)
        .levels()
        .map(levels -> either(() -> Reading.single(reader.apply(levels)), numerical))
        .orElseGet(numerical);
  }

  private static <T> T either(Supplier<T> better, Supplier<T> cheaper) {
    try {
      return better.get();
    } catch (DeclinedException tooMuchWork) {
      return cheaper.get();
    }
  }
}
