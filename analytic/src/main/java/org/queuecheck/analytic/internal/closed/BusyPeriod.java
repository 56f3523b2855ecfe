package org.queuecheck.analytic.internal.closed;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.numerics.Inversion;
import org.queuecheck.analytic.internal.numerics.Transform;
import org.queuecheck.analytic.internal.numerics.WorkingPrecision;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;

/** The busy period by the potentials method, each figure at the working precision that it needs. */
public final class BusyPeriod {
  private static final int MOST_SOURCES = 200;
  private static final double MOST_DIGITS_TIMES_SOURCES = 200_000;
  private static final int MOST_DIGITS = 5000;

  /** The budget of one inversion, in entries of the walks' tables. It lasts some seconds. */
  private static final double INVERSION_EFFORT = 150_000;

  private static final int ENTRIES_PER_ATOM = 10;
  private static final int MOST_TERMS = 200;

  private final ClosedServer system;

  /** Declines a system outside the paper's conditions. Its laws' transforms must be known. */
  BusyPeriod(ClosedServer system) {
    Decline.unless(system.places() == system.sources(), "it needs room for every customer");
    Decline.above(MOST_SOURCES, system.sources(), "sources");
    system
        .overload()
        .map(Station.Overload::control)
        .ifPresent(
            control ->
                Decline.unless(
                    1 <= control.offAt()
                        && control.offAt() < control.onAt() - 1
                        && control.onAt() <= system.sources(),
                    "it needs the paper's 1 <= h1 < h2 < m, where h1 is offAt and h2 is onAt - 1"));
    Decline.unless(
        system.laws().allMatch(law -> law.mean() > 0), "it needs service that takes time");
    Decline.unless(
        system.laws().allMatch(Transform::isKnown),
        "it needs service laws whose transforms are known in closed form");
    this.system = system;
  }

  /** The busy period of a model, or a refusal. */
  public static BusyPeriod of(Model model) {
    return new BusyPeriod(ClosedServer.of(model));
  }

  public int sources() {
    return system.sources();
  }

  /** Theorem 1's Phi(n, s, k) for each k from 0 to m. */
  public double[] occupancyTransforms(int present, double s) {
    return settle(
        s, digits -> positiveParts(theorems(new Complex(s), digits).duringBusyPeriod(present)));
  }

  /** Theorem 2's transform of the survival function. */
  public Complex survivalTransform(Complex s) {
    double[] parts =
        settle(
            s.abs(),
            digits -> {
              Apcomplex sum = sum(theorems(s, digits).duringBusyPeriod(1), digits);
              return sum.isZero()
                  ? new double[] {Double.NaN}
                  : WorkingPrecision.doubles(sum.real(), sum.imag());
            });
    return new Complex(parts[0], parts[1]);
  }

  /** The stationary p(k) of Theorem 4. */
  double[] shares() {
    return settle(
        0,
        digits -> {
          var math = new FixedPrecisionApcomplexHelper(digits);
          Apcomplex[] times = theorems(Complex.ZERO, digits).meanTimes();
          times[0] =
              math.divide(
                  Apcomplex.ONE,
                  math.multiply(
                      new Apfloat(sources()), WorkingPrecision.of(system.rate(), digits)));
          Apcomplex cycle = sum(times, digits);
          return positiveParts(
              Arrays.stream(times).map(time -> math.divide(time, cycle)).toArray(Apcomplex[]::new));
        });
  }

  /** The chance that a busy period outlasts a time, unless that would take too long to find. */
  Optional<Inversion> tail(double time, boolean stepped) {
    int atoms =
        system.laws().mapToInt(law -> law instanceof Discrete discrete ? discrete.size() : 1).sum();
    int terms =
        (int)
            Math.min(
                MOST_TERMS, INVERSION_EFFORT / (sources() * sources() + ENTRIES_PER_ATOM * atoms));
    if (terms < Inversion.LEAST_TERMS) {
      return Optional.empty();
    }
    try {
      return Optional.of(Inversion.ofTail(this::survivalTransform, time, terms, stepped));
    } catch (DeclinedException tooManyDigits) {
      return Optional.empty();
    }
  }

  private Theorems theorems(Complex s, int digits) {
    return new Theorems(
        system,
        new Apcomplex(
            WorkingPrecision.of(s.getReal(), digits),
            WorkingPrecision.of(s.getImaginary(), digits)),
        digits);
  }

  /** Starts with the digits that the differences lose, which is more when services are short. */
  private double[] settle(double s, IntFunction<double[]> computation) {
    double shortest = system.laws().mapToDouble(Distribution::mean).min().orElseThrow();
    double lostPerSource = 0.5 + Math.log10(1 + (1 / shortest + s) / (sources() * system.rate()));
    double lostNearZero = s == 0 ? 0 : Math.log10(1 + 1 / (s * shortest));
    int most = (int) Math.min(MOST_DIGITS, MOST_DIGITS_TIMES_SOURCES / sources());
    return WorkingPrecision.settle(
        (int) (25 + sources() * lostPerSource + lostNearZero), most, computation);
  }

  private static Apcomplex sum(Apcomplex[] terms, int digits) {
    return Arrays.stream(terms)
        .reduce(Apcomplex.ZERO, new FixedPrecisionApcomplexHelper(digits)::add);
  }

  /**
   * The real parts. Past the first they are positive, so a 0 there shows that all digits cancelled.
   */
  private static double[] positiveParts(Apcomplex[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(
            k ->
                k > 0 && values[k].real().signum() <= 0
                    ? Double.NaN
                    : values[k].real().doubleValue())
        .toArray();
  }
}
