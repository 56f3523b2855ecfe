package org.queuecheck.analytic.internal.fit;

import static org.queuecheck.analytic.internal.fit.Polynomial.MATH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Phases;

/**
 * The law H_r with the survival function sum of beta_i exp(-mu_i t), whose weights beta and rates
 * mu may be complex, negative or, for weights, above 1.
 */
public final class Mixture {
  /** Rates that share this many digits are one repeated rate. */
  private static final int SAME_DIGITS = 12;

  private final Polynomial numerator;
  private final Polynomial denominator;
  private final List<Apcomplex> poles;
  private final Phases phases;

  private Mixture(Polynomial numerator, Polynomial denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
    poles = denominator.roots();
    Decline.unless(poles.stream().noneMatch(Apcomplex::isZero), "its fit has a rate of 0");
    // The density's transform is 1 - s g(s).
    var density =
        new Polynomial(
            IntStream.range(0, order())
                .mapToObj(
                    power ->
                        power == 0
                            ? denominator.coefficient(0)
                            : MATH.subtract(
                                denominator.coefficient(power), numerator.coefficient(power - 1)))
                .toArray(Apcomplex[]::new));
    phases = SeriesForm.of(density, poles);
  }

  /**
   * The mixture whose survival function has the Laplace transform g(s) = numerator / denominator.
   * Coefficients run from the constant term up. The last of each must be equal and not 0, so that
   * the weights sum to 1.
   *
   * @param numerator r coefficients
   * @param denominator r + 1 coefficients
   * @throws DeclinedException if a rate is 0 or cannot be found
   */
  public static Mixture of(Apfloat[] numerator, Apfloat[] denominator) {
    Apfloat leading = denominator[numerator.length];
    return new Mixture(divided(numerator, leading), divided(denominator, leading));
  }

  private static Polynomial divided(Apfloat[] coefficients, Apfloat divisor) {
    return new Polynomial(
        Arrays.stream(coefficients)
            .map(coefficient -> MATH.divide(coefficient, divisor))
            .toArray(Apcomplex[]::new));
  }

  public int order() {
    return denominator.degree();
  }

  /**
   * The rates by rising modulus, conjugates side by side. A real one has no imaginary part at all.
   */
  public List<Complex> rates() {
    return forEachPole(Apcomplex::negate);
  }

  /**
   * The weights, in the order of the rates. They grow without bound as two rates meet, and are
   * infinite for a repeated rate.
   */
  public List<Complex> weights() {
    Polynomial slope = denominator.derivative();
    return forEachPole(
        pole ->
            isRepeated(pole, slope)
                ? new Apfloat("1e999")
                : MATH.divide(numerator.at(pole), slope.at(pole)));
  }

  /** Whether the survival function dies away: every rate has a positive real part. */
  public boolean decays() {
    return poles.stream().allMatch(pole -> pole.real().signum() < 0);
  }

  /** The same law as real phases in series, whose start weights and rates may be negative. */
  public Phases phases() {
    return phases;
  }

  private boolean isRepeated(Apcomplex pole, Polynomial slope) {
    return slope.at(pole).isZero()
        || poles.stream()
                .map(other -> MATH.subtract(other, pole))
                .filter(gap -> gap.isZero() || gap.scale() < pole.scale() - SAME_DIGITS)
                .count()
            > 1;
  }

  private List<Complex> forEachPole(UnaryOperator<Apcomplex> function) {
    var values = new ArrayList<Complex>();
    for (Apcomplex pole : poles) {
      Apcomplex value = function.apply(pole);
      values.add(new Complex(value.real().doubleValue(), value.imag().doubleValue()));
      if (pole.imag().signum() != 0) {
        values.add(new Complex(value.real().doubleValue(), -value.imag().doubleValue()));
      }
    }
    return List.copyOf(values);
  }
}
