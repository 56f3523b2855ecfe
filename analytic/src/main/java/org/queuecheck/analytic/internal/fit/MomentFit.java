package org.queuecheck.analytic.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apfloat.Apfloat;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.numerics.WorkingPrecision;
import org.queuecheck.core.distribution.Distribution;

/**
 * The fit of H_r to 2r - 1 moments: system (5.1) of Aliyev, Yeleyko and Zhernovyi. Its solution is
 * the Pade approximant of the law's transform at 0.
 */
public final class MomentFit {
  public static final int MOST_ORDER = 30;

  private static final int MOST_DIGITS = 1000;

  /** The digits to trust in moments that come as doubles. */
  private static final int GIVEN_DIGITS = 11;

  private final int order;
  private final MathContext digits;

  private MomentFit(int order, int digits) {
    this.order = order;
    this.digits = new MathContext(digits);
  }

  /**
   * The fit of this order, or of a lower one that already has all those moments.
   *
   * @throws DeclinedException if a moment is infinite, or no mixture has these moments
   */
  public static Mixture of(Distribution law, int order) {
    int highest = 2 * order - 1;
    Decline.unless(law.mean() > 0, "it needs a positive mean, which " + law + " lacks");
    Decline.unless(
        Double.isFinite(law.moment(highest)),
        "it needs " + highest + " finite moments, which " + law + " lacks");
    var coefficients = new ArrayList<BigDecimal>();
    WorkingPrecision.settle(
        40 + 4 * order,
        MOST_DIGITS,
        digits -> {
          coefficients.clear();
          coefficients.addAll(new MomentFit(order, digits).transform(law));
          return coefficients.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        });

    Decline.unless(
        !coefficients.isEmpty(),
        "no mixture of order " + order + " has the moments of " + law + ". Try another order");
    int found = coefficients.size() / 2;
    return Mixture.of(
        inUnit(coefficients.subList(0, found), law.mean(), 1),
        inUnit(coefficients.subList(found, coefficients.size()), law.mean(), 0));
  }

  private static Apfloat[] inUnit(List<BigDecimal> coefficients, double mean, int firstPower) {
    return IntStream.range(0, coefficients.size())
        .mapToObj(
            i ->
                new Apfloat(
                    coefficients.get(i).multiply(new BigDecimal(mean).pow(firstPower + i)),
                    Polynomial.DIGITS))
        .toArray(Apfloat[]::new);
  }

  /** The numerator and then the denominator of g(s) at a mean of 1; empty if there is no fit. */
  private List<BigDecimal> transform(Distribution law) {
    var moments = new Moments(2 * order, digits.getPrecision());
    Optional<List<BigDecimal>> closed = moments.inClosedForm(law);
    List<BigDecimal> series = taylorSeries(closed.orElseGet(() -> moments.asGiven(law)));
    int trusted = digits.getPrecision() * 2 / 3;
    List<BigDecimal> denominator =
        shortestRecurrence(series, closed.isPresent() ? trusted : GIVEN_DIGITS);
    if (closed.isEmpty() && denominator.size() > order) {
      // No lower order fits within the moments' rounding, so they are taken at their word.
      denominator = shortestRecurrence(series, trusted);
    }
    int found = denominator.size() - 1;
    if (found > order || denominator.get(found).signum() == 0) {
      return List.of();
    }
    var coefficients = new ArrayList<BigDecimal>();
    for (int power = 1; power < found; power++) {
      coefficients.add(
          denominator
              .get(power)
              .subtract(productTerm(denominator, series, power, trusted), digits));
    }
    coefficients.add(denominator.get(found));
    coefficients.addAll(denominator);
    return coefficients;
  }

  /** The coefficients (-1)^k m_k / k! of the density's transform, at a mean of 1. */
  private List<BigDecimal> taylorSeries(List<BigDecimal> moments) {
    BigDecimal mean = moments.get(1).divide(moments.get(0), digits);
    var series = new ArrayList<BigDecimal>();
    BigDecimal divisor = moments.get(0);
    for (BigDecimal moment : moments) {
      series.add(moment.divide(divisor, digits));
      divisor = divisor.multiply(mean).multiply(BigDecimal.valueOf(-series.size()), digits);
    }
    return series;
  }

  /** The Berlekamp-Massey algorithm, which steps over the orders that have no fit. */
  private List<BigDecimal> shortestRecurrence(List<BigDecimal> series, int trusted) {
    List<BigDecimal> current = List.of(BigDecimal.ONE);
    List<BigDecimal> earlier = current;
    BigDecimal earlierMiss = BigDecimal.ONE;
    int earlierPower = -1;
    for (int power = 0; power < series.size(); power++) {
      BigDecimal miss = productTerm(current, series, power, trusted);
      if (miss.signum() == 0) {
        continue;
      }
      BigDecimal factor = miss.divide(earlierMiss, digits).negate();
      int shift = power - earlierPower;
      var next = new ArrayList<>(current);
      next.addAll(
          Collections.nCopies(
              Math.max(0, shift + earlier.size() - current.size()), BigDecimal.ZERO));
      for (int i = 0; i < earlier.size(); i++) {
        next.set(
            shift + i, sum(List.of(next.get(shift + i), factor.multiply(earlier.get(i))), trusted));
      }
      if (next.size() > current.size()) {
        earlier = current;
        earlierMiss = miss;
        earlierPower = power;
      }
      current = next;
    }
    return current;
  }

  /** One coefficient of the product of a polynomial and a series. */
  private BigDecimal productTerm(
      List<BigDecimal> polynomial, List<BigDecimal> series, int power, int trusted) {
    return sum(
        IntStream.range(0, Math.min(polynomial.size(), power + 1))
            .mapToObj(i -> polynomial.get(i).multiply(series.get(power - i)))
            .toList(),
        trusted);
  }

  /** A sum, which is 0 if all the trusted digits cancel. */
  private BigDecimal sum(List<BigDecimal> terms, int trusted) {
    BigDecimal sum = terms.stream().reduce(BigDecimal.ZERO, (a, b) -> a.add(b, digits));
    BigDecimal raised = sum.abs().scaleByPowerOfTen(trusted);
    return terms.stream().anyMatch(term -> term.abs().compareTo(raised) > 0)
        ? BigDecimal.ZERO
        : sum;
  }
}
