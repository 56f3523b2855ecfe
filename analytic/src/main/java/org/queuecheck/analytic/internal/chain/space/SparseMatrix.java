package org.queuecheck.analytic.internal.chain.space;

import java.util.Arrays;

/** Rates or probabilities between numbered states, stored row by row. */
public final class SparseMatrix {
  private int[] firstEntries = new int[64];
  private int[] columns = new int[64];
  private double[] values = new double[64];
  private int rows;
  private int entries;

  /** Adds an entry to the row that is being filled. */
  public void add(int column, double value) {
    if (entries == columns.length) {
      columns = holding(columns, entries);
      values = Arrays.copyOf(values, columns.length);
    }
    columns[entries] = column;
    values[entries++] = value;
  }

  public void endRow() {
    firstEntries = holding(firstEntries, ++rows);
    firstEntries[rows] = entries;
  }

  public int rows() {
    return rows;
  }

  public int entries() {
    return entries;
  }

  /** A row's entries run from here up to its {@link #end}. A column may occur more than once. */
  public int first(int row) {
    return firstEntries[row];
  }

  public int end(int row) {
    return firstEntries[row + 1];
  }

  public int column(int entry) {
    return columns[entry];
  }

  public double value(int entry) {
    return values[entry];
  }

  /** The sum of a row's absolute values. */
  public double size(int row) {
    double sum = 0;
    for (int entry = first(row); entry < end(row); entry++) {
      sum += Math.abs(values[entry]);
    }
    return sum;
  }

  public double sum(int row) {
    double sum = 0;
    for (int entry = first(row); entry < end(row); entry++) {
      sum += values[entry];
    }
    return sum;
  }

  public long bytesUsed() {
    return (long) Integer.BYTES * (firstEntries.length + columns.length)
        + (long) Double.BYTES * values.length;
  }

  /** The transpose of a square matrix. */
  public SparseMatrix transposed() {
    var result = new SparseMatrix();
    result.rows = rows;
    result.entries = entries;
    result.firstEntries = new int[rows + 1];
    result.columns = new int[entries];
    result.values = new double[entries];
    for (int entry = 0; entry < entries; entry++) {
      result.firstEntries[columns[entry]]++;
    }
    for (int row = 0; row < rows; row++) {
      result.firstEntries[row + 1] += result.firstEntries[row];
    }
    for (int row = rows - 1; row >= 0; row--) {
      for (int entry = first(row); entry < end(row); entry++) {
        int place = --result.firstEntries[columns[entry]];
        result.columns[place] = row;
        result.values[place] = values[entry];
      }
    }
    return result;
  }

  static int[] holding(int[] array, int index) {
    return index < array.length ? array : Arrays.copyOf(array, index + index / 4);
  }
}
