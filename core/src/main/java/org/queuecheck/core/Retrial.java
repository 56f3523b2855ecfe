package org.queuecheck.core;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/**
 * How refused customers wait in an orbit and try again. Immutable: each setting returns a changed
 * copy.
 */
public final class Retrial implements Serializable {
  private final Distribution delay;
  private final double afterFirst;
  private final double afterLater;
  private final boolean oneAtATime;

  private Retrial(Distribution delay, double afterFirst, double afterLater, boolean oneAtATime) {
    this.delay = delay;
    this.afterFirst = afterFirst;
    this.afterLater = afterLater;
    this.oneAtATime = oneAtATime;
  }

  /** Each customer in the orbit tries again after such a time, until it is admitted. */
  public static Retrial after(Distribution delay) {
    return new Retrial(Laws.positive("Retrial.after", "delay", delay), 1, 1, false);
  }

  /** Sets the probabilities of staying after the first refusal, and after each later one. */
  public Retrial persistence(double first, double again) {
    return new Retrial(
        delay,
        Require.probability("Retrial.persistence", "first", first),
        Require.probability("Retrial.persistence", "again", again),
        oneAtATime);
  }

  /** Only the head of the orbit tries. Its delay starts when it becomes the head, or is refused. */
  public Retrial oneAtATime() {
    return new Retrial(delay, afterFirst, afterLater, true);
  }

  public Distribution delay() {
    return delay;
  }

  /** The probability of joining the orbit after the first refusal. */
  public double firstPersistence() {
    return afterFirst;
  }

  /** The probability of staying in the orbit after a later refusal. */
  public double laterPersistence() {
    return afterLater;
  }

  public boolean isOneAtATime() {
    return oneAtATime;
  }

  private List<Object> settings() {
    return List.of(delay, afterFirst, afterLater, oneAtATime);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Retrial retrial && settings().equals(retrial.settings());
  }

  @Override
  public int hashCode() {
    return settings().hashCode();
  }

  /** The Java expression that builds it. */
  @Override
  public String toString() {
    return "Retrial.after("
        + delay
        + ")"
        + (afterFirst == 1 && afterLater == 1
            ? ""
            : Text.call(".persistence", afterFirst, afterLater))
        + (oneAtATime ? ".oneAtATime()" : "");
  }
}
