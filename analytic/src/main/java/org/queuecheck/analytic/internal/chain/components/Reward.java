package org.queuecheck.analytic.internal.chain.components;

/** What is added up over the states and transitions of a chain. Every mean and share is a ratio. */
enum Reward {
  // Earned in states, by family.
  WAITING,
  IN_SERVICE,
  BUSY_SERVERS,
  VOLUME,

  // Earned on transitions, by family.
  SERVED,
  ABANDONED,

  /** Served, and gone from the system. */
  COMPLETED,

  // By flow.
  ADMITTED,
  REFUSED,
  ADMITTED_FROM_OUTSIDE,
  REFUSED_FROM_OUTSIDE,

  /** The place at the end of the line that each admitted customer takes. */
  PLACE_IN_LINE,
  GATE_SHUT,
  GATE_SHUTTINGS,

  // For the station as a whole.
  OCCUPIED,
  BUSY_PERIODS,
  OVERLOADED,
  OVERLOADS
}
