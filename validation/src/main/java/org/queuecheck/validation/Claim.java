package org.queuecheck.validation;

import java.util.Optional;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.Require;
import org.queuecheck.validation.internal.Assertion;
import org.queuecheck.validation.internal.Noise;
import org.queuecheck.validation.internal.Stated;

/**
 * A figure that someone asserts, to be judged. It is immutable: each setting returns a changed
 * copy.
 */
public final class Claim {
  private final Assertion assertion;

  private Claim(Assertion assertion) {
    this.assertion = assertion;
  }

  /** A computed value, held to a relative 1e-9. */
  public static Claim of(String label, Measure measure, double value) {
    Require.that(
        !Double.isNaN(value),
        "Claim: the value of \"%s\" for %s is NaN. Give a number.",
        label,
        measure);
    return create(label, measure, Stated.computed(value));
  }

  /**
   * A value as it was printed, such as "2.650" or "3.5e-24", held to its last digit. One that is
   * off by up to one and a half units of that digit agrees, with a note.
   */
  public static Claim printed(String label, Measure measure, String text) {
    return create(label, measure, Stated.printed(Require.present("Claim", "text", text)));
  }

  private static Claim create(String label, Measure measure, Stated stated) {
    return new Claim(
        new Assertion(
            Require.name("Claim", label),
            Require.present("Claim", "measure", measure),
            stated,
            Noise.NONE,
            false,
            Optional.empty(),
            Optional.empty()));
  }

  /**
   * Declares the claim wrong. It then comes out as ERRATUM if it is refuted, and fails the run if
   * it agrees.
   */
  public Claim erratum() {
    return with(assertion.noise(), true, assertion.subject());
  }

  /** Judges the claim against the value from one named method alone, even an approximate one. */
  public Claim about(String method) {
    return with(
        assertion.noise(), assertion.erratum(), Optional.of(Require.name("Claim.about", method)));
  }

  /** Allows the claim the noise of a simulation that ran for this length of time. */
  public Claim fromRunOf(double time) {
    return with(new Noise.OfRun(Require.positive("Claim.fromRunOf", "time", time)));
  }

  /** Allows a probability the noise of counting it in this many independent snapshots. */
  public Claim fromSnapshots(double count) {
    Require.that(
        assertion.measure().isShare() || assertion.measure().kind() == Measure.Kind.CUSTOM,
        "Claim.fromSnapshots: measure (%s) is not a probability or share. Use fromRunOf(time).",
        assertion.measure());
    return with(new Noise.OfSnapshots(Require.positive("Claim.fromSnapshots", "count", count)));
  }

  /** Allows the claim an absolute error, as for a formula that is known to be approximate. */
  public Claim within(double error) {
    return with(new Noise.Bounded(Require.nonNegative("Claim.within", "error", error)));
  }

  /**
   * Declares that the claim cannot be checked. It is shown, and comes out as INCONCLUSIVE with this
   * reason.
   */
  public Claim unjudged(String reason) {
    Require.that(
        !Require.present("Claim.unjudged", "reason", reason).isBlank(),
        "Claim.unjudged: reason (\"%s\") is blank. Say why the claim cannot be checked.",
        reason);
    return new Claim(
        new Assertion(
            assertion.label(),
            assertion.measure(),
            assertion.stated(),
            assertion.noise(),
            assertion.erratum(),
            assertion.subject(),
            Optional.of(reason)));
  }

  Assertion assertion() {
    return assertion;
  }

  private Claim with(Noise noise) {
    return with(noise, assertion.erratum(), assertion.subject());
  }

  private Claim with(Noise noise, boolean erratum, Optional<String> subject) {
    return new Claim(
        new Assertion(
            assertion.label(),
            assertion.measure(),
            assertion.stated(),
            noise,
            erratum,
            subject,
            assertion.unjudged()));
  }
}
