package org.queuecheck.analytic.internal.memory;

import java.util.HashMap;
import java.util.stream.IntStream;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Weibull;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.LinearService;
import org.queuecheck.core.internal.PlainService;

/** A Poisson flow's demand: R(x) = rate E[service; volume &le; x]. */
record Demand(double rate, Distribution volume, ServiceTime service) {
  /** The density of R with respect to the volume's law. */
  double loadAt(double size) {
    return rate
        * (service instanceof LinearService linear
            ? linear.at(size)
            : Laws.checked("ServiceTime", "service", service.given(size)).mean());
  }

  /** Whether the mean service time is known to be linear in the volume, or constant. */
  boolean isLinear() {
    return service instanceof PlainService || service instanceof LinearService;
  }

  boolean hasNoVolume() {
    return volume instanceof Discrete && volume.mean() == 0;
  }

  /** Whether the volume has a density without jumps or kinks, and so has the load. */
  boolean isSmooth() {
    return isLinear()
        && (hasNoVolume()
            || volume instanceof Exponential
            || volume instanceof Gamma
            || volume instanceof Weibull
            || volume instanceof Lognormal
            || volume instanceof PhaseType);
  }

  /** Whether a positive volume has a chance of its own; found in any law from a chance of 0.1%. */
  boolean hasAtoms() {
    if (isSmooth() || hasNoVolume()) {
      return false;
    }
    return volume instanceof Discrete
        || IntStream.range(1, 1024)
            .mapToDouble(i -> volume.quantile(i / 1024.0))
            .anyMatch(
                x ->
                    x > Double.MIN_NORMAL
                        && volume.cdf(x * (1 + 1e-14)) - volume.cdf(x * (1 - 1e-14)) > 1e-7);
  }

  /**
   * The same demand with its volumes listed, if they are whole numbers as far as the memory goes.
   */
  Demand listedUpTo(double memory) {
    if (volume instanceof Discrete || isSmooth() || memory > 100_000) {
      return this;
    }
    var chances = new HashMap<Double, Double>();
    int last = (int) memory + 1;
    for (int size = 0; size <= last; size++) {
      if (volume.survival(size) != volume.survival(size + 1 - 1e-9)) {
        return this;
      }
      chances.put((double) size, size == 0 ? volume.cdf(0) : chanceOf(size - 1, size));
    }
    chances.put(last + 1.0, volume.survival(last));
    return new Demand(rate, Discrete.of(chances), service);
  }

  /** The chance of a volume above one size and up to another, accurate in either tail. */
  double chanceOf(double from, double to) {
    double below = Laws.checkedCdf(volume, from);
    return Math.max(
        0,
        below < 0.5
            ? Laws.checkedCdf(volume, to) - below
            : volume.survival(from) - volume.survival(to));
  }
}
