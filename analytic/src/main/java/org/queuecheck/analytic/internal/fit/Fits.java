package org.queuecheck.analytic.internal.fit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.core.distribution.Distribution;

/** The fits of any system's general distributions, each over its own band of rates. */
final class Fits {
  private final Function<Distribution, Band> bands;
  private final boolean mayGrow;
  private final Map<Distribution, TransformFit> transforms = new HashMap<>();

  /** The least misfit of shape so far. A fit that does not die away has none of its own. */
  private final Map<Distribution, Double> shapeMisfits = new HashMap<>();

  /**
   * Starts without any fit.
   *
   * @param mayGrow whether a fit with a growing term is of use, as it is in a system that probes
   *     the transform at a few rates only
   */
  Fits(Function<Distribution, Band> bands, boolean mayGrow) {
    this.bands = bands;
    this.mayGrow = mayGrow;
  }

  AtResolution at(Resolution resolution) {
    return new AtResolution(resolution);
  }

  /** The fits that one chain asks for. */
  final class AtResolution {
    private final Resolution resolution;
    private final Map<Distribution, Optional<Phases>> fitted = new HashMap<>();

    private AtResolution(Resolution resolution) {
      this.resolution = resolution;
    }

    /** A distribution's own phases, or else its fit if that is sound. */
    Optional<Phases> phases(Distribution law) {
      return Phases.of(law).or(() -> fitted.computeIfAbsent(law, this::fit));
    }

    boolean areSound() {
      return fitted.values().stream().allMatch(Optional::isPresent);
    }

    /** The largest {@link Misfit#ofShape}. */
    double shapeMisfit() {
      return fitted.keySet().stream()
          .mapToDouble(law -> shapeMisfits.getOrDefault(law, 0.0))
          .max()
          .orElse(0);
    }

    /** Whether any fit {@link Misfit#missesEarlyEnds}. */
    boolean missEarlyEnds(double time) {
      return fitted.entrySet().stream()
          .filter(fit -> fit.getValue().isPresent())
          .anyMatch(
              fit -> Misfit.missesEarlyEnds(fit.getKey(), fit.getValue().orElseThrow(), time));
    }

    /** The largest {@link Misfit#ofMoment}. */
    double momentMisfit(int moment) {
      return fitted.entrySet().stream()
          .filter(fit -> Double.isFinite(fit.getKey().moment(moment)))
          .mapToDouble(fit -> Misfit.ofMoment(fit.getKey(), fit.getValue().orElseThrow(), moment))
          .max()
          .orElse(0);
    }

    private Optional<Phases> fit(Distribution law) {
      Decline.unless(law.mean() > 0, "it needs times whose mean is above 0");
      Band band = bands.apply(law);
      try {
        Mixture mixture =
            transforms.computeIfAbsent(law, key -> new TransformFit(key, band)).attempt(resolution);
        if (mixture.decays()) {
          shapeMisfits.merge(law, Misfit.ofShape(law, mixture.phases(), band), Math::min);
        }
        return mayGrow || mixture.decays() ? Optional.of(mixture.phases()) : Optional.empty();
      } catch (DeclinedException noFit) {
        return Optional.empty();
      }
    }
  }
}
