package org.queuecheck.core;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;

/**
 * How each server of a station fails and is repaired. Immutable: each setting returns a changed
 * copy.
 */
public final class Breakdowns implements Serializable {
  /** What becomes of the customer whose server fails. */
  public enum Interruption {
    /** It goes back to the head of the queue, and later resumes on any server. */
    RESUME,
    /** It goes back to the head of the queue, and later draws a fresh service time. */
    RESTART,
    /** It is lost. */
    LOSE
  }

  private final Distribution uptime;
  private final Distribution repair;
  private final boolean whileBusy;
  private final Interruption interruption;

  private Breakdowns(
      Distribution uptime, Distribution repair, boolean whileBusy, Interruption interruption) {
    this.uptime = uptime;
    this.repair = repair;
    this.whileBusy = whileBusy;
    this.interruption = interruption;
  }

  /** Each server alternates between these times on its own, and an interrupted customer resumes. */
  public static Breakdowns of(Distribution uptime, Distribution repair) {
    return new Breakdowns(
        Laws.positive("Breakdowns", "uptime", uptime),
        Laws.positive("Breakdowns", "repair", repair),
        false,
        Interruption.RESUME);
  }

  /** The uptime runs only while the server is serving. */
  public Breakdowns whileBusy() {
    return new Breakdowns(uptime, repair, true, interruption);
  }

  /** An interrupted customer draws a fresh service time. */
  public Breakdowns restarting() {
    return new Breakdowns(uptime, repair, whileBusy, Interruption.RESTART);
  }

  /** An interrupted customer is lost, and counts in the loss. */
  public Breakdowns losing() {
    return new Breakdowns(uptime, repair, whileBusy, Interruption.LOSE);
  }

  public Distribution uptime() {
    return uptime;
  }

  public Distribution repair() {
    return repair;
  }

  public boolean isWhileBusy() {
    return whileBusy;
  }

  public Interruption interruption() {
    return interruption;
  }

  private List<Object> settings() {
    return List.of(uptime, repair, whileBusy, interruption.name());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Breakdowns breakdowns && settings().equals(breakdowns.settings());
  }

  @Override
  public int hashCode() {
    return settings().hashCode();
  }

  /** The Java expression that builds it. */
  @Override
  public String toString() {
    return "Breakdowns.of("
        + uptime
        + ", "
        + repair
        + ")"
        + (whileBusy ? ".whileBusy()" : "")
        + switch (interruption) {
          case RESUME -> "";
          case RESTART -> ".restarting()";
          case LOSE -> ".losing()";
        };
  }
}
