package org.queuecheck.analytic.internal.chain.components;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable sequence of codes, held as runs of equal ones. */
final class Runs {
  static final Runs EMPTY = new Runs(new int[0]);

  /** Each run's code and then its count. Neighbours differ, and no count is 0. */
  private final int[] pairs;

  private Runs(int[] pairs) {
    this.pairs = pairs;
  }

  /** The sequence of these pairs of code and count. It takes over the array. */
  static Runs of(int... pairs) {
    int length = 0;
    for (int i = 0; i < pairs.length; i += 2) {
      if (length > 0 && pairs[length - 2] == pairs[i]) {
        pairs[length - 1] += pairs[i + 1];
      } else if (pairs[i + 1] > 0) {
        pairs[length++] = pairs[i];
        pairs[length++] = pairs[i + 1];
      }
    }
    return new Runs(length == pairs.length ? pairs : Arrays.copyOf(pairs, length));
  }

  static Runs readFrom(IntBuffer numbers) {
    int[] pairs = new int[2 * numbers.get()];
    numbers.get(pairs);
    return pairs.length == 0 ? EMPTY : new Runs(pairs);
  }

  void writeTo(IntBuffer numbers) {
    numbers.put(runs()).put(pairs);
  }

  int writtenLength() {
    return 1 + pairs.length;
  }

  int runs() {
    return pairs.length / 2;
  }

  int code(int run) {
    return pairs[2 * run];
  }

  int count(int run) {
    return pairs[2 * run + 1];
  }

  int size() {
    int size = 0;
    for (int i = 1; i < pairs.length; i += 2) {
      size += pairs[i];
    }
    return size;
  }

  int countWhere(IntPredicate test) {
    int count = 0;
    for (int run = 0; run < runs(); run++) {
      count += test.test(code(run)) ? count(run) : 0;
    }
    return count;
  }

  double sum(IntToDoubleFunction value) {
    double sum = 0;
    for (int run = 0; run < runs(); run++) {
      sum += count(run) * value.applyAsDouble(code(run));
    }
    return sum;
  }

  /** Gives each run's code and count. */
  void forEach(BiConsumer<Integer, Integer> action) {
    for (int run = 0; run < runs(); run++) {
      action.accept(code(run), count(run));
    }
  }

  /** The first run whose code passes a test, or -1. */
  int find(IntPredicate test) {
    for (int run = 0; run < runs(); run++) {
      if (test.test(code(run))) {
        return run;
      }
    }
    return -1;
  }

  /** With so many more in the last run, or fewer if that is negative. */
  Runs lengthened(int by) {
    int[] changed = pairs.clone();
    changed[changed.length - 1] += by;
    return of(changed);
  }

  Runs append(int code) {
    return of(spliced(runs(), 0, code, 1));
  }

  Runs followedBy(Runs others) {
    return of(spliced(runs(), 0, others.pairs));
  }

  Runs prepend(int code) {
    return of(spliced(0, 0, code, 1));
  }

  Runs withoutLastRun() {
    return new Runs(Arrays.copyOf(pairs, pairs.length - 2));
  }

  /** Without one member of a run. */
  Runs remove(int run) {
    return of(spliced(run, 1, code(run), count(run) - 1));
  }

  /** With another code for the member of a run that has so many before it. */
  Runs replace(int run, int before, int code) {
    return of(spliced(run, 1, code(run), before, code, 1, code(run), count(run) - before - 1));
  }

  Runs map(IntUnaryOperator change) {
    int[] changed = pairs.clone();
    for (int run = 0; run < runs(); run++) {
      changed[2 * run] = change.applyAsInt(code(run));
    }
    return of(changed);
  }

  /** In rising order of a key; codes with equal keys keep their order. */
  Runs sorted(IntToLongFunction key) {
    if (runs() < 2) {
      return this;
    }
    int[] sorted = new int[pairs.length];
    for (int run = 0; run < runs(); run++) {
      int place = 2 * run;
      for (;
          place > 0 && key.applyAsLong(sorted[place - 2]) > key.applyAsLong(code(run));
          place -= 2) {
        System.arraycopy(sorted, place - 2, sorted, place, 2);
      }
      System.arraycopy(pairs, 2 * run, sorted, place, 2);
    }
    return of(sorted);
  }

  private int[] spliced(int run, int removedRuns, int... inserted) {
    int rest = 2 * (run + removedRuns);
    int[] spliced = Arrays.copyOf(pairs, pairs.length - 2 * removedRuns + inserted.length);
    System.arraycopy(inserted, 0, spliced, 2 * run, inserted.length);
    System.arraycopy(pairs, rest, spliced, 2 * run + inserted.length, pairs.length - rest);
    return spliced;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Runs runs && Arrays.equals(pairs, runs.pairs);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(pairs);
  }
}
