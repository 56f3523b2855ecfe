package org.queuecheck.fitting;

import java.util.Comparator;
import java.util.List;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.fitting.internal.Estimators;

/** A law fitted to the positive durations by maximum likelihood, and how well it fits. */
public final class Fit {
  private final Estimators.Candidate candidate;

  private Fit(Estimators.Candidate candidate) {
    this.candidate = candidate;
  }

  /**
   * The exponential, gamma, Weibull and lognormal fits, lowest {@link #aic} first. A two-phase
   * hyperexponential law is among them if the coefficient of variation exceeds 1, and so is a
   * mixture of Erlang laws, the "phase-type" family, if it differs from those.
   *
   * @throws IllegalArgumentException if the positive durations are fewer than 5, or all but
   *     constant
   */
  public static List<Fit> ranked(Durations durations) {
    return Estimators.candidates(durations.sample()).stream()
        .map(Fit::new)
        .sorted(Comparator.comparingDouble(Fit::aic))
        .toList();
  }

  /** The name of the law's family, such as "gamma". */
  public String family() {
    return candidate.family();
  }

  /** The law, with its parameters rounded as in {@link #expression}. */
  public Distribution law() {
    return candidate.law();
  }

  /** The Java expression that makes the law. */
  public String expression() {
    return law().toString();
  }

  /** Akaike's criterion: twice the number of parameters less twice the log-likelihood. */
  public double aic() {
    return candidate.aic();
  }

  /** The largest gap between the fitted and the measured distribution functions. */
  public double ksDistance() {
    return candidate.distance();
  }

  @Override
  public String toString() {
    return expression();
  }
}
