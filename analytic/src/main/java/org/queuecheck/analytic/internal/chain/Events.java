package org.queuecheck.analytic.internal.chain;

/** Hears what can happen in one state of a station, each thing with its rate. */
@FunctionalInterface
interface Events {
  /** A transition, perhaps to the same state. The other methods say more about the same ones. */
  void moved(State next, double rate);

  /** So many of a flow's customers enter together. */
  default void admitted(int flow, int count, double rate) {}

  /** A flow's customers are turned away, at this rate of customers. */
  default void refused(int flow, double rate) {}

  /** A customer leaves: served if its service had started, and otherwise out of patience. */
  default void left(Customers.Stage stage, double rate) {}
}
