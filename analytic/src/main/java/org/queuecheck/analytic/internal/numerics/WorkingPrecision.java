package org.queuecheck.analytic.internal.numerics;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.LossOfPrecisionException;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.internal.Text;

/**
 * Runs a method that loses digits at whatever precision it needs: again and again with more digits,
 * until two runs agree as doubles.
 *
 * <p>Apfloat's own operators drop the digits that they deem insignificant, far too eagerly for a
 * long recurrence, so compute with a {@link org.apfloat.FixedPrecisionApfloatHelper}. A result that
 * cancels to exactly 0 in two runs counts as settled: return NaN for one that cannot be 0.
 */
public final class WorkingPrecision {
  /** A bound on the relative error of settled results. */
  public static final double RELATIVE_ERROR = 1e-13;

  private static final double NEGLIGIBLE = 1e-305;
  private static final int LEAST_GROWTH = 20;

  private WorkingPrecision() {}

  /**
   * The results of a computation, which is given the number of decimal digits to work with. It runs
   * on the calling thread and in memory. A run that divides by 0 or gives NaN counts as too coarse.
   *
   * @throws DeclinedException if no two runs of at most {@code mostDigits} agree
   */
  public static double[] settle(
      int firstDigits, int mostDigits, IntFunction<double[]> computation) {
    Optional<double[]> coarse = Optional.empty();
    int digits = Math.min(firstDigits, mostDigits);
    while (true) {
      Optional<double[]> fine = attempt(computation, digits);
      if (coarse.isPresent()
          && fine.isPresent()
          && agree(coarse.orElseThrow(), fine.orElseThrow())) {
        return fine.orElseThrow();
      }
      coarse = fine;
      digits += Math.max(LEAST_GROWTH, digits / 2);
      Decline.unless(
          digits <= mostDigits,
          "it would need more than " + Text.count(mostDigits) + " digits of working precision");
    }
  }

  /** The number that a finite double stands for, to so many digits. */
  public static Apfloat of(double value, long digits) {
    return new Apfloat(new BigDecimal(value), digits);
  }

  /** The values as doubles. */
  public static double[] doubles(Apfloat... values) {
    return Arrays.stream(values).mapToDouble(Apfloat::doubleValue).toArray();
  }

  private static Optional<double[]> attempt(IntFunction<double[]> computation, int digits) {
    ApfloatContext callers = ApfloatContext.getThreadContext();
    var confined = (ApfloatContext) ApfloatContext.getContext().clone();
    confined.setNumberOfProcessors(1);
    confined.setMemoryThreshold(Integer.MAX_VALUE);
    ApfloatContext.setThreadContext(confined);
    try {
      return Optional.of(computation.apply(digits));
    } catch (ArithmeticException | LossOfPrecisionException allDigitsCancelled) {
      return Optional.empty();
    } finally {
      if (callers == null) {
        ApfloatContext.removeThreadContext();
      } else {
        ApfloatContext.setThreadContext(callers);
      }
    }
  }

  private static boolean agree(double[] coarse, double[] fine) {
    return coarse.length == fine.length
        && IntStream.range(0, fine.length).allMatch(i -> agree(coarse[i], fine[i]));
  }

  private static boolean agree(double coarse, double fine) {
    return Double.isInfinite(fine)
        ? coarse == fine
        : Math.abs(coarse - fine) <= RELATIVE_ERROR * Math.abs(fine) + NEGLIGIBLE;
  }
}
