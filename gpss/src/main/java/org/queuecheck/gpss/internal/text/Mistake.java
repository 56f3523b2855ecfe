package org.queuecheck.gpss.internal.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What is wrong with a model, and where. */
public final class Mistake extends IllegalArgumentException {
  private final String cause;
  private final @Nullable Place place;
  private final boolean limit;

  private Mistake(String cause, @Nullable Place place, boolean limit) {
    super(place == null ? cause : place + ": " + cause);
    this.cause = cause;
    this.place = place;
    this.limit = limit;
  }

  /** A mistake whose place is yet to be added. */
  public static Mistake of(String format, Object... arguments) {
    return new Mistake(String.format(Locale.ROOT, format, arguments), null, false);
  }

  /** A run that was stopped at one of the stated limits. */
  public static Mistake limit(String format, Object... arguments) {
    return new Mistake(String.format(Locale.ROOT, format, arguments), null, true);
  }

  /** With a place, unless it already has a more exact one. */
  public Mistake at(Place fallback) {
    return place == null ? new Mistake(cause, fallback, limit) : this;
  }

  /** With a sentence on the state of the run. */
  public Mistake during(String state) {
    return new Mistake(cause + " " + state, place, limit);
  }

  public boolean isLimit() {
    return limit;
  }
}
