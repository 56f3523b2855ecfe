package org.queuecheck.analytic.internal.chain.components;

/** What is added up over the states and transitions of a chain. Every mean and share is a ratio. */
enum Reward {
  // Earned in states, by family.
  WAITING,
  /** Present and not waiting: in service, or blocked. */
  IN_SERVICE,
  BUSY_SERVERS,
  VOLUME,
  IN_ORBIT,
  /** The copies that forks have made, beyond one for each customer. */
  COPIES,

  // Earned on transitions, by family.
  SERVED,
  ABANDONED,

  // By flow.
  OFFERED,
  OFFERED_VOLUME,
  ADMITTED,
  LOST,
  LOST_VOLUME,
  /** The place at the end of the line that each admitted customer takes. */
  PLACE_IN_LINE,
  GATE_SHUT,
  GATE_SHUTTINGS,

  // For the station as a whole.
  OCCUPIED,
  BUSY_PERIODS,
  OVERLOADED,
  OVERLOADS,
  WORKING_SERVERS,
  BLOCKED_SERVERS,
  ON_VACATION,
  /** Under a schedule, the servers who are on duty or still busy. */
  STAFF;

  /** Whether it is counted from end to end by itself, and not as the sum over the stations. */
  boolean hasOwnTotal() {
    return switch (this) {
      case IN_ORBIT, COPIES, SERVED, OFFERED, OFFERED_VOLUME, ADMITTED, LOST, LOST_VOLUME -> true;
      default -> false;
    };
  }
}
