package org.queuecheck.analytic.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apfloat.Apfloat;
import org.queuecheck.analytic.internal.numerics.Precise;

/**
 * The rational function of order r that takes given values at 2r - 1 points and falls as 1 / s, as
 * the survival transform g of an H_r does. It is Thiele's continued fraction for 1 / g(s) - s.
 *
 * @param numerator the coefficients of g's numerator, the constant first
 * @param denominator those of its denominator, which is one degree higher
 */
record Interpolant(List<Precise> numerator, List<Precise> denominator) {
  private static final Precise ONE = Precise.one(Polynomial.DIGITS);

  /** Empty if a lower order already takes some of the values exactly. */
  static Optional<Interpolant> through(double[] points, double[] values) {
    int count = points.length;
    List<Precise> nodes = Arrays.stream(points).mapToObj(ONE::of).toList();
    Precise[] terms = new Precise[count];
    Arrays.setAll(terms, i -> ONE.over(ONE.of(values[i])).minus(nodes.get(i)));
    for (int level = 0; level < count; level++) {
      for (int i = level + 1; i < count; i++) {
        Precise difference = terms[i].minus(terms[level]);
        if (difference.isZero()) {
          return Optional.empty();
        }
        terms[i] = nodes.get(i).minus(nodes.get(level)).over(difference);
      }
    }
    List<Precise> above = List.of(terms[count - 1]);
    List<Precise> below = List.of(ONE);
    for (int level = count - 2; level >= 0; level--) {
      List<Precise> next = combine(terms[level], above, nodes.get(level), below);
      below = above;
      above = next;
    }
    return Optional.of(new Interpolant(below, combine(ONE, above, ONE.of(0), below)));
  }

  Mixture mixture() {
    return Mixture.of(
        numerator.stream().map(Precise::value).toArray(Apfloat[]::new),
        denominator.stream().map(Precise::value).toArray(Apfloat[]::new));
  }

  /** The value at a point, or NaN where it is not positive. */
  double at(double point) {
    Precise s = ONE.of(point);
    return evaluate(numerator, s).over(evaluate(denominator, s)).positive();
  }

  /** The polynomial factor first(s) + (s - root) second(s). */
  private static List<Precise> combine(
      Precise factor, List<Precise> first, Precise root, List<Precise> second) {
    return IntStream.range(0, Math.max(first.size(), second.size() + 1))
        .mapToObj(
            power ->
                factor
                    .times(coefficient(first, power))
                    .plus(coefficient(second, power - 1))
                    .minus(root.times(coefficient(second, power))))
        .toList();
  }

  private static Precise coefficient(List<Precise> polynomial, int power) {
    return power >= 0 && power < polynomial.size() ? polynomial.get(power) : ONE.of(0);
  }

  private static Precise evaluate(List<Precise> polynomial, Precise s) {
    Precise sum = ONE.of(0);
    for (int power = polynomial.size() - 1; power >= 0; power--) {
      sum = sum.times(s).plus(polynomial.get(power));
    }
    return sum;
  }
}
