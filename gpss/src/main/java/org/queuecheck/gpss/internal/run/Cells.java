package org.queuecheck.gpss.internal.run;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.queuecheck.core.internal.Text;
import org.queuecheck.gpss.internal.text.Mistake;

/** The values of a savevalue, a logic switch or a matrix. Without dimensions there is just one. */
public final class Cells extends Entity {
  private static final double MOST = 10_000_000;

  private int[] dimensions = {};
  private double[] values = new double[1];

  void define(int... sizes) {
    double count =
        Arrays.stream(sizes).asDoubleStream().reduce(1, (product, size) -> product * size);
    if (count > MOST) {
      throw Mistake.of(
          "the matrix has %s elements, and the limit is 10,000,000. Make it smaller.",
          Text.count(count));
    }
    dimensions = sizes;
    values = new double[(int) count];
  }

  boolean isMatrix() {
    return dimensions.length > 0;
  }

  public int size() {
    return values.length;
  }

  public double get(int place) {
    return values[place];
  }

  void set(int place, double value) {
    values[place] = value;
    changed();
  }

  void fill(double value) {
    Arrays.fill(values, value);
    changed();
  }

  /** The place of an element. Indices that are left out at the end are 1. */
  int placeOf(DoubleSupplier[] indices) {
    int place = 0;
    for (int axis = 0; axis < Math.max(dimensions.length, indices.length); axis++) {
      int size = axis < dimensions.length ? dimensions[axis] : 1;
      double index = axis < indices.length ? Values.number(indices[axis].getAsDouble()) : 1;
      if (!(index >= 1 && index < size + 1.0)) {
        throw Mistake.of(
            "index %d of the matrix is %s. Give one from 1 to %d, or enlarge the MATRIX.",
            axis + 1, Text.rounded(index, 10), size);
      }
      place = place * size + (int) index - 1;
    }
    return place;
  }

  /** The indices of an element, from 1. */
  public List<Integer> indicesOf(int place) {
    var indices = new ArrayDeque<Integer>();
    for (int axis = dimensions.length - 1, rest = place; axis >= 0; rest /= dimensions[axis--]) {
      indices.addFirst(1 + rest % dimensions[axis]);
    }
    return List.copyOf(indices);
  }

  /** Whether CLEAR zeroes the values is up to its operand. */
  @Override
  void reset(boolean emptied) {}
}
