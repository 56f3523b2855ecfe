package org.queuecheck.analytic.internal.chain.methods;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Numbers with an exponent each, whose ratios may be far beyond the range of doubles. */
final class WideVector {
  private static final int PAST_ANY_DOUBLE = 4000;

  private final double[] mantissas;
  private final long[] exponents;

  /** Starts as zeros. */
  WideVector(int size) {
    mantissas = new double[size];
    exponents = new long[size];
  }

  void setToOne(int index) {
    mantissas[index] = 1;
    exponents[index] = 0;
  }

  /** Divides an entry, and brings its mantissa near 1. */
  void divide(int index, double divisor) {
    double quotient = mantissas[index] / divisor;
    int shift = Math.getExponent(quotient);
    mantissas[index] = Math.scalb(quotient, -shift);
    exponents[index] += shift;
  }

  /** Adds to one entry a multiple of another. */
  void addMultiple(int index, double factor, int other) {
    double term = factor * mantissas[other];
    if (term == 0) {
      return;
    }
    long exponent = exponents[other] + Math.getExponent(term);
    if (mantissas[index] == 0 || exponent > exponents[index]) {
      mantissas[index] = scaled(mantissas[index], exponents[index] - exponent);
      exponents[index] = exponent;
    }
    mantissas[index] += scaled(term, exponents[other] - exponents[index]);
  }

  /** Every entry over the sum of the chosen ones. */
  double[] sharesOf(IntPredicate chosen) {
    int[] indices =
        IntStream.range(0, mantissas.length)
            .filter(i -> mantissas[i] != 0 && chosen.test(i))
            .toArray();
    long top = Arrays.stream(indices).mapToLong(i -> exponents[i]).max().orElse(0);
    double sum =
        Arrays.stream(indices).mapToDouble(i -> scaled(mantissas[i], exponents[i] - top)).sum();
    return IntStream.range(0, mantissas.length)
        .mapToDouble(i -> scaled(mantissas[i] / sum, exponents[i] - top))
        .toArray();
  }

  private static double scaled(double value, long exponent) {
    return Math.scalb(value, (int) Math.max(-PAST_ANY_DOUBLE, Math.min(PAST_ANY_DOUBLE, exponent)));
  }
}
