package org.queuecheck.analytic.internal.closed;

import java.util.Arrays;
import org.apfloat.Apcomplex;
import org.apfloat.FixedPrecisionApcomplexHelper;

/** The paper's theorems at one point s and one working precision. */
final class Theorems {
  /** Phi(n) = C(n) Phi(h2) + D~(n) Phi(m) - D(n, k), as in the proof of Theorem 1. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or shared
  private record Form(Apcomplex onUpper, Apcomplex onFull, Apcomplex[] time) {}

  private final FixedPrecisionApcomplexHelper math;
  private final int sources;
  private final int lower;
  private final int upper;
  private final Walk main;
  private final Walk overload;

  /** Without overload both thresholds, h1 and h2, are m. */
  Theorems(ClosedServer system, Apcomplex s, int digits) {
    math = new FixedPrecisionApcomplexHelper(digits);
    sources = system.sources();
    lower = system.overload().map(mode -> mode.control().offAt()).orElse(sources);
    upper = system.overload().map(mode -> mode.control().onAt() - 1).orElse(sources);
    main = new Walk(system.service(), sources, system.rate(), s, digits);
    overload =
        system
            .overload()
            .map(mode -> new Walk(mode.service(), sources, system.rate(), s, digits))
            .orElse(main);
  }

  /** Phi(n, s, k) for each k, from n present: Theorem 1, equations (12) to (14). */
  Apcomplex[] duringBusyPeriod(int present) {
    Form empty = inMainMode(0);
    Form resumed = inMainMode(lower);
    Form ending = inOverload(lower);
    Form start = present <= upper ? inMainMode(present) : inOverload(present);
    Apcomplex divisor =
        sumOfProducts(
            resumed.onUpper,
            empty.onFull,
            empty.onUpper,
            math.subtract(ending.onFull, resumed.onFull));
    Apcomplex[] phi = Walk.zeros(sources);
    for (int k = 1; k <= sources; k++) {
      Apcomplex fromFull =
          math.divide(
              sumOfProducts(
                  resumed.onUpper,
                  empty.time[k],
                  empty.onUpper,
                  math.subtract(ending.time[k], resumed.time[k])),
              divisor);
      Apcomplex fromUpper =
          math.divide(
              math.subtract(empty.time[k], math.multiply(empty.onFull, fromFull)), empty.onUpper);
      phi[k] =
          math.subtract(
              sumOfProducts(start.onUpper, fromUpper, start.onFull, fromFull), start.time[k]);
    }
    return phi;
  }

  /**
   * The mean time of a busy period with k present, for s = 0: the brackets of Theorem 4, equation
   * (23). The terms that cancel exactly in Theorem 1 are gone, so it needs far fewer digits.
   */
  Apcomplex[] meanTimes() {
    Form empty = inMainMode(0);
    Form first = inMainMode(1);
    Form resumed = inMainMode(lower);
    Form ending = inOverload(lower);
    Apcomplex overloads =
        upper == sources
            ? Apcomplex.ZERO
            : math.divide(math.subtract(empty.onUpper, first.onUpper), resumed.onUpper);
    Apcomplex[] times = new Apcomplex[sources + 1];
    Arrays.setAll(
        times,
        k ->
            math.add(
                math.subtract(empty.time[k], first.time[k]),
                math.multiply(overloads, math.subtract(ending.time[k], resumed.time[k]))));
    return times;
  }

  private Form inMainMode(int present) {
    Walk.Potential below = main.potential(only(present), upper);
    Apcomplex[] overshoots = below.remainder().clone();
    Arrays.fill(overshoots, 0, upper + 1, Apcomplex.ZERO);
    Walk.Potential above = overload.potential(overshoots, sources);
    Apcomplex[] time = new Apcomplex[sources + 1];
    Arrays.setAll(time, k -> math.add(below.time()[k], above.time()[k]));
    return new Form(below.remainder()[upper], above.remainder()[sources], time);
  }

  private Form inOverload(int present) {
    Walk.Potential potential = overload.potential(only(present), sources);
    return new Form(Apcomplex.ZERO, potential.remainder()[sources], potential.time());
  }

  private Apcomplex[] only(int present) {
    Apcomplex[] weights = Walk.zeros(sources);
    weights[present] = Apcomplex.ONE;
    return weights;
  }

  private Apcomplex sumOfProducts(Apcomplex a, Apcomplex b, Apcomplex c, Apcomplex d) {
    return math.add(math.multiply(a, b), math.multiply(c, d));
  }
}
