package org.queuecheck.analytic.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.queuecheck.analytic.DeclinedException;

/** A polynomial with real coefficients, at many more digits than its roots are wanted to. */
final class Polynomial {
  static final int DIGITS = 70;
  static final FixedPrecisionApcomplexHelper MATH = new FixedPrecisionApcomplexHelper(DIGITS);

  /** A root is exact for coefficients that differ from the true ones after this many digits. */
  private static final int EXACT_DIGITS = 45;

  private static final int MOST_STEPS = 400;

  private final Apcomplex[] coefficients;

  /** Takes the coefficients from the constant term up. */
  Polynomial(Apcomplex... coefficients) {
    this.coefficients = coefficients;
  }

  /** The monic real polynomial of least degree that has this root. */
  static Polynomial withRoot(Apcomplex root) {
    return root.imag().signum() == 0
        ? new Polynomial(root.negate(), Apcomplex.ONE)
        : new Polynomial(
            MATH.norm(root), MATH.add(root.real(), root.real()).negate(), Apcomplex.ONE);
  }

  /** The real polynomial of least degree that has this value at this point. */
  static Polynomial through(Apcomplex point, Apcomplex value) {
    if (point.imag().signum() == 0) {
      return new Polynomial(value.real());
    }
    Apcomplex slope = MATH.divide(value.imag(), point.imag());
    return new Polynomial(MATH.subtract(value.real(), MATH.multiply(slope, point.real())), slope);
  }

  int degree() {
    return coefficients.length - 1;
  }

  Apcomplex coefficient(int power) {
    return coefficients[power];
  }

  Apcomplex at(Apcomplex z) {
    Apcomplex value = Apcomplex.ZERO;
    for (int power = degree(); power >= 0; power--) {
      value = MATH.add(MATH.multiply(value, z), coefficients[power]);
    }
    return value;
  }

  Polynomial derivative() {
    return new Polynomial(
        IntStream.rangeClosed(1, degree())
            .mapToObj(power -> MATH.multiply(coefficients[power], new Apfloat(power)))
            .toArray(Apcomplex[]::new));
  }

  Polynomial times(Polynomial other) {
    Apcomplex[] product = new Apcomplex[degree() + other.degree() + 1];
    Arrays.fill(product, Apcomplex.ZERO);
    for (int i = 0; i <= degree(); i++) {
      for (int j = 0; j <= other.degree(); j++) {
        product[i + j] =
            MATH.add(product[i + j], MATH.multiply(coefficients[i], other.coefficients[j]));
      }
    }
    return new Polynomial(product);
  }

  /** The difference from a polynomial of no higher degree. */
  Polynomial minus(Polynomial other) {
    Apcomplex[] difference = coefficients.clone();
    for (int power = 0; power <= other.degree(); power++) {
      difference[power] = MATH.subtract(difference[power], other.coefficients[power]);
    }
    return new Polynomial(difference);
  }

  /** The quotient, without the remainder. */
  Polynomial dividedBy(Polynomial monic) {
    Apcomplex[] work = coefficients.clone();
    int size = monic.degree();
    for (int top = degree(); top >= size; top--) {
      for (int power = 0; power < size; power++) {
        work[top - size + power] =
            MATH.subtract(
                work[top - size + power], MATH.multiply(work[top], monic.coefficients[power]));
      }
    }
    return new Polynomial(Arrays.copyOfRange(work, size, work.length));
  }

  /**
   * The real roots and one of each conjugate pair, smallest first. A repeated root may come out as
   * a tight cluster.
   */
  List<Apcomplex> roots() {
    var roots = new ArrayList<Apcomplex>();
    Polynomial rest = this;
    while (rest.degree() > 0) {
      Apcomplex root = rest.smallRoot();
      boolean real =
          rest.degree() == 1
              || root.imag().signum() == 0
              || root.imag().scale() < root.scale() - 15;
      roots.add(real ? root.real() : root);
      rest = rest.dividedBy(withRoot(roots.get(roots.size() - 1)));
    }
    roots.sort(Comparator.comparing(MATH::norm));
    return roots;
  }

  /** Laguerre's method from 0, which tends to find the root that is safest to divide out. */
  private Apcomplex smallRoot() {
    Polynomial first = derivative();
    Polynomial second = first.derivative();
    var degree = new Apfloat(degree());
    var others = new Apfloat(degree() - 1);
    Apcomplex z = Apcomplex.ZERO;
    for (int step = 1; step <= MOST_STEPS; step++) {
      Apcomplex value = at(z);
      if (value.isZero() || value.scale() < largestTerm(z) - EXACT_DIGITS) {
        return z;
      }
      Apcomplex slope = first.at(z);
      Apcomplex scaled = MATH.multiply(degree, value);
      Apcomplex spread =
          MATH.sqrt(
              MATH.multiply(
                  others,
                  MATH.subtract(
                      MATH.multiply(others, MATH.multiply(slope, slope)),
                      MATH.multiply(scaled, second.at(z)))));
      boolean aligned = MATH.multiply(slope, spread.conj()).real().signum() >= 0;
      Apcomplex divisor = MATH.add(slope, aligned ? spread : spread.negate());
      Apcomplex move = divisor.isZero() ? Apcomplex.I : MATH.divide(scaled, divisor);
      // An occasional short step breaks the method's rare cycles.
      z =
          MATH.subtract(
              z, step % 10 == 0 ? MATH.divide(move, new Apfloat(2 + step / 10 % 3)) : move);
    }
    throw new DeclinedException("the rates of its fit cannot be found");
  }

  /** The decimal exponent of the largest term at z, to within the degree. */
  private long largestTerm(Apcomplex z) {
    return IntStream.rangeClosed(0, z.isZero() ? 0 : degree())
        .filter(power -> !coefficients[power].isZero())
        .mapToLong(
            power ->
                coefficients[power].scale()
                    + (power == 0
                        ? 0
                        : (long)
                            (power
                                * Math.log10(
                                    Math.hypot(z.real().doubleValue(), z.imag().doubleValue())))))
        .max()
        .orElse(0);
  }
}
