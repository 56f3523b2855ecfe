package org.queuecheck.analytic.internal.chain.components;

/** Hears what can happen in one state of a model, each thing with its rate. */
@FunctionalInterface
interface Events {
  /** A transition, perhaps to the same state. */
  void moved(State next, double rate);

  /**
   * A reward on those transitions, for a flow or a family at a station or from end to end, earned
   * at this rate.
   */
  default void earned(Reward reward, int station, int flow, double rate) {}

  /** A customer who is offered to a station finds so many there. */
  default void finds(int station, int flow, int number, double rate) {}

  /**
   * Whether to tag a customer who enters a station.
   *
   * @param member how many of its batch came before it, or NONE if it comes from a station
   */
  default boolean tags(int station, int flow, int member) {
    return false;
  }

  /** Whether the tagged customer keeps its tag when it goes on to another visit. */
  default boolean followsTag() {
    return false;
  }
}
