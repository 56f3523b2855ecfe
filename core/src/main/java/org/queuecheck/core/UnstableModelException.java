package org.queuecheck.core;

/** A model has no steady state: its queue grows without bound. */
public final class UnstableModelException extends IllegalArgumentException {
  /** Takes a message that names the station and its load. */
  public UnstableModelException(String message) {
    super(message);
  }
}
