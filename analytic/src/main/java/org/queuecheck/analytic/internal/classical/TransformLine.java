package org.queuecheck.analytic.internal.classical;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.queuecheck.analytic.internal.numerics.Inversion;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Quadrature;

/**
 * The Laplace transform of any law's survival function, in doubles, at the evenly spaced points of
 * a vertical line that an inversion asks for. Neighbours share their work.
 */
final class TransformLine {
  private static final int BLOCK = Inversion.LEAST_TERMS;

  /** The decay past which the integrand counts as 0. */
  private static final double FADED = 36;

  private final Distribution law;
  private final double[] cuts;
  private final double step;
  private final Map<Long, Complex> values = new HashMap<>();
  private double error;

  /** Takes the law's cuts for quadrature, and the distance between points. */
  TransformLine(Distribution law, double[] cuts, double step) {
    this.law = law;
    this.cuts = cuts;
    this.step = step;
  }

  Complex at(Complex point) {
    long index = Math.round(point.getImaginary() / step);
    if (!values.containsKey(index)) {
      Complex[] block = law instanceof Discrete atoms ? overAtoms(atoms, point) : integrated(point);
      for (int k = 0; k < BLOCK; k++) {
        values.put(index + k, block[k]);
      }
    }
    return Objects.requireNonNull(values.get(index));
  }

  /** The relative error of the quadrature so far. */
  double error() {
    return error;
  }

  private Complex[] overAtoms(Discrete atoms, Complex first) {
    Complex[] sums = new Complex[BLOCK];
    Arrays.fill(sums, Complex.ZERO);
    for (int i = 0; i < atoms.size(); i++) {
      Complex lost = lost(first.multiply(atoms.value(i)));
      Complex turn = lost(new Complex(0, step * atoms.value(i)));
      for (int k = 0; k < BLOCK; k++) {
        sums[k] = sums[k].add(lost.multiply(atoms.probability(i)));
        lost = lost.add(turn).subtract(lost.multiply(turn));
      }
    }
    Arrays.setAll(sums, k -> sums[k].divide(first.add(new Complex(0, k * step))));
    return sums;
  }

  /** 1 - exp(-z), accurate near 0 too. */
  private static Complex lost(Complex z) {
    double kept = Math.exp(-z.getReal());
    double sine = Math.sin(z.getImaginary() / 2);
    return new Complex(
        2 * kept * sine * sine - Math.expm1(-z.getReal()), kept * Math.sin(z.getImaginary()));
  }

  private Complex[] integrated(Complex first) {
    double end = Math.min(cuts[cuts.length - 1], FADED / first.getReal());
    double width = 8 / (first.getImaginary() + BLOCK * step);
    double[] grid =
        DoubleStream.concat(
                Arrays.stream(cuts),
                DoubleStream.iterate(width, x -> x < end + width, x -> x + width))
            .map(x -> Math.min(x, end))
            .sorted()
            .distinct()
            .toArray();
    // Each wave is lifted by its envelope, so that its tolerance is relative to the envelope's
    // integral.
    Quadrature lifted =
        Quadrature.of(
            2 * BLOCK + 1,
            (x, weight, sums) -> {
              double envelope = weight * law.survival(x) * Math.exp(-first.getReal() * x);
              double real = envelope * Math.cos(first.getImaginary() * x);
              double imaginary = -envelope * Math.sin(first.getImaginary() * x);
              double cosine = Math.cos(step * x);
              double sine = Math.sin(step * x);
              for (int k = 0; k < BLOCK; k++) {
                sums[2 * k] += envelope + real;
                sums[2 * k + 1] += envelope + imaginary;
                double turned = real * cosine + imaginary * sine;
                imaginary = imaginary * cosine - real * sine;
                real = turned;
              }
              sums[2 * BLOCK] += envelope;
            },
            grid);
    double lift = lifted.value(2 * BLOCK);
    error = Math.max(error, lift > 0 ? lifted.error(2 * BLOCK) / lift : 0);
    return IntStream.range(0, BLOCK)
        .mapToObj(k -> new Complex(lifted.value(2 * k) - lift, lifted.value(2 * k + 1) - lift))
        .toArray(Complex[]::new);
  }
}
