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
  ONSETS,
  /** The services that start with so few present that overload service would go off. */
  LOW_STARTS,
  ORBIT_AREA,
  /** The area under the number of broken servers. */
  BROKEN_AREA,
  VACATION_TIME,
  /** The area under the number of servers that hold a blocked customer. */
  BLOCKED_AREA,
  /** The number of times that a server has failed. */
  BREAKDOWNS,
  OFFERED_VOLUME,
  LOST_VOLUME,
  /** Under a schedule, the area under the number of servers who are on duty or still busy. */
  STAFF_AREA
}
