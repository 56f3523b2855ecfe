package org.queuecheck.analytic.internal.numerics;

import org.apache.commons.math3.complex.Complex;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.FixedPrecisionApcomplexHelper;

/**
 * The exponential and the logarithm by Taylor series. Apfloat's own are built for millions of
 * digits, and take many times longer at a few hundred.
 */
final class Elementary {
  private static final double BITS_PER_DIGIT = 3.33;

  private Elementary() {}

  /** exp(z) to so many digits, for a z within the range of doubles. */
  static Apcomplex exp(Apcomplex z, long digits) {
    if (z.isZero()) {
      return Apcomplex.ONE;
    }
    int smallness = (int) Math.sqrt(BITS_PER_DIGIT * digits);
    int magnitude = Math.getExponent(asDoubles(z).abs()) + 1;
    int squarings = Math.max(0, magnitude + smallness);
    long working = digits + 3 + squarings / 3;
    var math = new FixedPrecisionApcomplexHelper(working);
    Apcomplex small = math.multiply(z, math.pow(WorkingPrecision.of(0.5, working), squarings));
    // Horner's rule on the series times terms!, whose coefficients are whole: one division in all.
    Apcomplex sum = Apcomplex.ONE;
    Apcomplex coefficient = Apcomplex.ONE;
    for (long k = 1 + (long) (BITS_PER_DIGIT * working / (squarings - magnitude)); k > 0; k--) {
      coefficient = math.multiply(coefficient, new Apfloat(k));
      sum = math.add(coefficient, math.multiply(sum, small));
    }
    Apcomplex result = math.divide(sum, coefficient);
    for (int i = 0; i < squarings; i++) {
      result = math.multiply(result, result);
    }
    return result;
  }

  /** log(z) to so many digits after the point, for a z within the range of doubles. */
  static Apcomplex log(Apcomplex z, long digits) {
    var math = new FixedPrecisionApcomplexHelper(digits + 3);
    Apcomplex guess = of(asDoubles(z).log(), digits + 3);
    Apcomplex shortfall =
        math.subtract(Apcomplex.ONE, math.multiply(z, exp(guess.negate(), digits + 3)));
    Apcomplex result = guess;
    Apcomplex power = shortfall;
    for (long k = 1; !power.isZero() && power.scale() > -digits; k++) {
      result = math.subtract(result, math.divide(power, new Apfloat(k)));
      power = math.multiply(power, shortfall);
    }
    return result;
  }

  private static Apcomplex of(Complex z, long digits) {
    return new Apcomplex(
        WorkingPrecision.of(z.getReal(), digits), WorkingPrecision.of(z.getImaginary(), digits));
  }

  private static Complex asDoubles(Apcomplex z) {
    return new Complex(z.real().doubleValue(), z.imag().doubleValue());
  }
}
