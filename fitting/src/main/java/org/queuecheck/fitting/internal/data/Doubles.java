package org.queuecheck.fitting.internal.data;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A growing list of plain numbers. */
final class Doubles {
  private double[] values = new double[1024];
  private int size;

  void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  int size() {
    return size;
  }

  void change(int index, DoubleUnaryOperator change) {
    values[index] = change.applyAsDouble(values[index]);
  }

  double[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
