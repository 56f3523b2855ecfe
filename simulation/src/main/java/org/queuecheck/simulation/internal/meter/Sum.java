package org.queuecheck.simulation.internal.meter;

/** The quantities that are added up over a run. Every mean and share is a ratio of two of them. */
public enum Sum {
  TIME,
  OFFERED,
  REFUSED,
  SERVED,
  ABANDONED,
  /** The customers whose waits and response times are summed. */
  TIMED,
  WAIT,
  RESPONSE,
  NUMBER_AREA,
  QUEUE_AREA,
  BUSY_AREA,
  VOLUME_AREA,
  BUSY_TIME,
  BUSY_PERIODS,
  OVERLOAD_TIME,
  ONSETS
}
