package org.queuecheck.gpss.internal.run;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** A table: the mean, the deviation and the frequencies of a value. */
public final class Table extends Entity {
  /** Null until a command defines it, and for a QTABLE. */
  @Nullable DoubleSupplier argument;

  long count;
  double mean;

  private double squares;
  private double firstLimit;
  private double width;
  private long[] frequencies = {};

  void define(@Nullable DoubleSupplier value, double first, double step, int classes) {
    argument = value;
    firstLimit = first;
    width = step;
    frequencies = new long[classes];
    reset(true);
  }

  /** The number of classes, which is 0 until it is defined. */
  public int classes() {
    return frequencies.length;
  }

  public long frequency(int index) {
    return frequencies[index];
  }

  /** The greatest value in a class. The last class is open. */
  public double limit(int index) {
    return index == classes() - 1 ? Double.POSITIVE_INFINITY : firstLimit + index * width;
  }

  double deviation() {
    return count < 2 ? 0 : Math.sqrt(squares / (double) (count - 1));
  }

  void record(double value, int weight) {
    if (weight > 0) {
      count += weight;
      double off = value - mean;
      mean += off * weight / (double) count;
      squares += weight * off * (value - mean);
      // A difference of clock readings must not fall just past the limit that it equals.
      frequencies[
              (int)
                  Math.max(
                      0,
                      Math.min(classes() - 1, Math.ceil((value - firstLimit) / width - 1e-9)))] +=
          weight;
      changed();
    }
  }

  @Override
  void reset(boolean emptied) {
    count = 0;
    mean = 0;
    squares = 0;
    Arrays.fill(frequencies, 0);
  }
}
