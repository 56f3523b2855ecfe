package org.queuecheck.analytic.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.distribution.Weibull;

/**
 * A law's moments to many digits. Only their ratios matter to a fit, so each law is taken in
 * whichever unit of time spares it transcendental functions.
 */
final class Moments {
  private static final int MOST_ATOMS = 2000;
  private static final int MOST_PHASES = 60;
  private static final double NEARLY_WHOLE = 1e-14;

  private final int count;
  private final MathContext digits;

  /** Gives the moments of the orders below the count. */
  Moments(int count, int digits) {
    this.count = count;
    this.digits = new MathContext(digits);
  }

  /** The moments from the parameters, for a built-in law of up to 2,000 atoms or 60 phases. */
  Optional<List<BigDecimal>> inClosedForm(Distribution law) {
    if (law instanceof Exponential) {
      return Optional.of(gamma(1));
    }
    if (law instanceof Gamma gamma) {
      return Optional.of(gamma(snapped(gamma.shape())));
    }
    if (law instanceof Weibull weibull) {
      return Optional.of(weibull(snapped(weibull.shape())));
    }
    if (law instanceof Uniform uniform) {
      var ratio = over(exact(uniform.low()), exact(uniform.high()));
      return Optional.of(each(k -> over(sum(k + 1, i -> ratio.pow(i, digits)), exact(k + 1))));
    }
    if (law instanceof Lognormal lognormal) {
      var base = BigDecimal.ONE.add(exact(Math.expm1(lognormal.sigma() * lognormal.sigma() / 2)));
      return Optional.of(each(k -> base.pow(k * k, digits)));
    }
    if (law instanceof Pareto pareto) {
      return Optional.of(each(k -> over(BigDecimal.ONE, exact(pareto.shape()).subtract(exact(k)))));
    }
    if (law instanceof Geometric geometric) {
      return Optional.of(geometric(exact(geometric.probability())));
    }
    if (law instanceof Discrete atoms && atoms.size() <= MOST_ATOMS) {
      return Optional.of(
          each(
              k ->
                  sum(
                      atoms.size(),
                      i ->
                          exact(atoms.value(i))
                              .pow(k, digits)
                              .multiply(exact(atoms.probability(i))))));
    }
    return law instanceof PhaseType type && type.phases() <= MOST_PHASES
        ? Optional.of(phaseType(type))
        : Optional.empty();
  }

  /** The moments as the law itself gives them, in doubles. */
  List<BigDecimal> asGiven(Distribution law) {
    return each(k -> exact(k == 0 ? 1 : law.moment(k)));
  }

  /** A shape that misses a whole number by rounding alone would get spurious phases. */
  private static double snapped(double shape) {
    return Math.abs(shape / Math.rint(shape) - 1) < NEARLY_WHOLE ? Math.rint(shape) : shape;
  }

  private List<BigDecimal> gamma(double shape) {
    var moments = new ArrayList<>(List.of(BigDecimal.ONE));
    for (int k = 0; k + 1 < count; k++) {
      moments.add(moments.get(k).multiply(exact(shape).add(exact(k)), digits));
    }
    return moments;
  }

  /**
   * Gamma(1 + k / shape) by the series of the incomplete gamma function up to a far point. The
   * factor in front of the series is a change of unit.
   */
  private List<BigDecimal> weibull(double shape) {
    double largest = 1 + count / shape;
    double decay = Math.log(10) * digits.getPrecision();
    var far = exact(Math.ceil(largest + decay + Math.sqrt(2 * largest * decay)));
    return each(
        k -> {
          BigDecimal divisor = over(exact(k), exact(shape)).add(BigDecimal.ONE);
          BigDecimal term = over(BigDecimal.ONE, divisor);
          BigDecimal series = BigDecimal.ZERO;
          while (term.scaleByPowerOfTen(digits.getPrecision()).compareTo(series) > 0) {
            series = series.add(term, digits);
            divisor = divisor.add(BigDecimal.ONE);
            term = over(term.multiply(far), divisor);
          }
          return series;
        });
  }

  /** After a failure the count of trials starts afresh, one higher. */
  private List<BigDecimal> geometric(BigDecimal success) {
    BigDecimal odds = over(BigDecimal.ONE.subtract(success), success);
    var moments = new ArrayList<>(List.of(BigDecimal.ONE));
    while (moments.size() < count) {
      int k = moments.size();
      moments.add(
          sum(
                  k,
                  j ->
                      moments
                          .get(j)
                          .multiply(
                              BigDecimal.valueOf(CombinatoricsUtils.binomialCoefficient(k, j))))
              .multiply(odds)
              .add(BigDecimal.ONE, digits));
    }
    return moments;
  }

  private List<BigDecimal> phaseType(PhaseType type) {
    int size = type.phases();
    BigDecimal[][] sojourns = sojourns(type);
    var moments = new ArrayList<BigDecimal>();
    List<BigDecimal> byStart = Collections.nCopies(size, BigDecimal.ONE);
    while (moments.size() < count) {
      List<BigDecimal> current = byStart;
      moments.add(sum(size, i -> current.get(i).multiply(exact(type.start(i)))));
      byStart =
          IntStream.range(0, size)
              .mapToObj(
                  from ->
                      sum(size, to -> sojourns[from][to].multiply(current.get(to)))
                          .multiply(exact(moments.size())))
              .toList();
    }
    return moments;
  }

  /** The inverse of minus the generator, by Gauss-Jordan elimination in place. */
  private BigDecimal[][] sojourns(PhaseType type) {
    int size = type.phases();
    BigDecimal[][] matrix = new BigDecimal[size][size];
    for (int i = 0; i < size; i++) {
      int from = i;
      Arrays.setAll(matrix[from], to -> exact(to == from ? 0 : -type.rate(from, to)));
      matrix[from][from] = exact(type.exitRate(from)).subtract(sum(size, to -> matrix[from][to]));
    }
    for (int pivot = 0; pivot < size; pivot++) {
      BigDecimal[] top = matrix[pivot];
      BigDecimal divisor = top[pivot];
      top[pivot] = BigDecimal.ONE;
      Arrays.setAll(top, to -> over(top[to], divisor));
      for (int other = 0; other < size; other++) {
        BigDecimal[] row = matrix[other];
        BigDecimal factor = row[pivot];
        if (other != pivot && factor.signum() != 0) {
          row[pivot] = BigDecimal.ZERO;
          Arrays.setAll(row, to -> row[to].subtract(factor.multiply(top[to]), digits));
        }
      }
    }
    return matrix;
  }

  private List<BigDecimal> each(IntFunction<BigDecimal> moment) {
    return IntStream.range(0, count).mapToObj(moment).toList();
  }

  private BigDecimal sum(int terms, IntFunction<BigDecimal> term) {
    return IntStream.range(0, terms)
        .mapToObj(term)
        .reduce(BigDecimal.ZERO, (a, b) -> a.add(b, digits));
  }

  private BigDecimal over(BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(divisor, digits);
  }

  private static BigDecimal exact(double value) {
    return new BigDecimal(value);
  }
}
