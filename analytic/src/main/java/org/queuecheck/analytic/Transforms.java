package org.queuecheck.analytic;

import org.apache.commons.math3.complex.Complex;
import org.queuecheck.analytic.internal.closed.BusyPeriod;
import org.queuecheck.core.Model;
import org.queuecheck.core.internal.Require;

/**
 * Laplace transforms for the busy period of the closed M/G/1/m system, with or without overload
 * service, by the potentials method. Theorems and symbols are those of "The potentials method for a
 * closed queueing system with hysteretic strategy of the service time change".
 *
 * <pre>{@code
 * Transforms transforms = Transforms.of(repairShop);
 * transforms.busyPeriodSurvival(0.1);   // Theorem 2
 * transforms.occupancy(1, 0.1, 3);      // Theorem 1: Phi_1(0.1, 3)
 * }</pre>
 *
 * <p>Values above 1e-290 are right to a relative 1e-13. Each call works at the precision that this
 * needs, and throws a {@link DeclinedException} if that would be thousands of digits. For the
 * distribution itself, ask a solution for {@code Measure.busyPeriodTail(t)}.
 */
public final class Transforms {
  private final BusyPeriod busyPeriod;

  private Transforms(BusyPeriod busyPeriod) {
    this.busyPeriod = busyPeriod;
  }

  /**
   * The transforms of a model with one server and up to 200 closed sources with exponential think
   * times. Service may be exponential, gamma, uniform, geometric, discrete with up to 2,000 values,
   * or phase-type with up to 20 phases. A hysteresis must meet the paper's 1 &le; h1 &lt; h2 &lt;
   * m, where h1 is {@code offAt} and h2 is {@code onAt - 1}.
   *
   * @throws DeclinedException with the reason, for any other model
   */
  public static Transforms of(Model model) {
    return new Transforms(BusyPeriod.of(Require.present("Transforms", "model", model)));
  }

  /**
   * Theorem 2: the integral over t of exp(-st) P(B &gt; t), where B is the length of a busy period.
   * At s = 0 it is the mean of B, and E exp(-sB) is 1 minus s times this value.
   *
   * @param s 0 or above
   */
  public double busyPeriodSurvival(double s) {
    return busyPeriod
        .survivalTransform(new Complex(Require.nonNegative("Transforms", "s", s)))
        .getReal();
  }

  /**
   * Theorem 1's Phi<sub>n</sub>(s, k): the integral over t of exp(-st) P(k are present at t, and
   * the system has not yet been empty). At time 0 a service starts with n present, in overload if n
   * is at least {@code onAt}. At s = 0 it is the mean time with k present until the system empties.
   *
   * @param n from 1 to the number of sources; a busy period starts with 1
   * @param s 0 or above
   * @param k from 1 to the number of sources
   */
  public double occupancy(int n, double s, int k) {
    requirePresent("n", n);
    requirePresent("k", k);
    return busyPeriod.occupancyTransforms(n, Require.nonNegative("Transforms", "s", s))[k];
  }

  private void requirePresent(String name, int number) {
    Require.that(
        number >= 1 && number <= busyPeriod.sources(),
        "Transforms: %s (%d) is out of range. Give 1 to %d, the number of sources.",
        name,
        number,
        busyPeriod.sources());
  }
}
