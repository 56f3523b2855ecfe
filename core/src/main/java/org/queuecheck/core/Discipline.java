package org.queuecheck.core;

/** The order in which a station serves. */
public enum Discipline {
  /** Highest priority first, then the earliest arrival. A service is never interrupted. */
  FIFO,
  /** Highest priority first, then the latest arrival. A service is never interrupted. */
  LIFO,
  /** Highest priority first, then any with equal chance. A service is never interrupted. */
  RANDOM,
  /**
   * As FIFO, but an arrival that finds no free server interrupts the latest arrival of the lowest
   * priority below its own. That customer keeps its memory and its place, and later resumes.
   */
  PREEMPTIVE_RESUME,
  /**
   * Nobody waits: k customers on n servers are each served at the speed min(1, n / k), whatever
   * their priority.
   */
  PROCESSOR_SHARING,
  /**
   * Highest priority first, then the shortest service time, then the earliest arrival. A service is
   * not interrupted.
   */
  SHORTEST_FIRST,
  /**
   * As SHORTEST_FIRST by the remaining service time, and a customer who comes first in that order
   * interrupts the one in service who comes last.
   */
  SHORTEST_REMAINING
}
