package org.queuecheck.analytic.internal.batch;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.numerics.Precise;

/** A flow at a working precision, with a batch law that sums to 1 at that precision. */
final class PreciseInput {
  private final Precise rate;
  private final Precise[] chances;
  private final Precise[] exceeding;
  private final Precise mean;
  private final Precise meanSquare;

  /** Tabulates the batch law, a geometric one up to a size. */
  PreciseInput(Input input, int largest, Precise one) {
    rate = one.of(input.rate());
    Weights sizes = input.sizes();
    if (sizes.ratio() > 0) {
      Precise success = one.of(sizes.decay());
      Precise failure = one.minus(success);
      chances = Stream.iterate(success, failure::times).limit(largest).toArray(Precise[]::new);
      mean = one.over(success);
      meanSquare = one.plus(failure).times(mean).times(mean);
    } else {
      Precise scale = one.over(one.sum(0, sizes.last(), j -> one.of(sizes.at(j))));
      chances =
          IntStream.rangeClosed(0, sizes.last())
              .mapToObj(j -> scale.times(sizes.at(j)))
              .toArray(Precise[]::new);
      mean = one.sum(1, chances.length, size -> chances[size - 1].times(size));
      meanSquare =
          one.sum(1, chances.length, size -> chances[size - 1].times((double) size * size));
    }
    exceeding = new Precise[chances.length];
    Arrays.setAll(exceeding, j -> j == 0 ? one : exceeding[j - 1].minus(chances[j - 1]));
  }

  /** The rate of batches, &alpha;<sub>i</sub>. */
  Precise rate() {
    return rate;
  }

  /** The rate of customers, &alpha;<sub>1</sub> a<sub>(1)</sub>. */
  Precise offered() {
    return rate.times(mean);
  }

  /** The rate times the mean square of the batch size, &alpha;<sub>1</sub> a<sub>(2)</sub>. */
  Precise offeredSquare() {
    return rate.times(meanSquare);
  }

  /** The rate of batches that land on a level from the states below, which have these weights. */
  Precise landing(Precise[] weights, int level) {
    return convolved(weights, level - 1, chances);
  }

  /** The rate of batches that go from a level or below to above it. */
  Precise crossing(Precise[] weights, int level) {
    return convolved(weights, level, exceeding);
  }

  private Precise convolved(Precise[] weights, int top, Precise[] law) {
    return rate.times(
        rate.sum(0, Math.min(top, law.length - 1), gap -> weights[top - gap].times(law[gap])));
  }
}
