package org.queuecheck.simulation.internal.engine;

import org.queuecheck.simulation.internal.meter.Snapshot;

/** A customer. The objects are reused, and refer to others by number so that they copy cheaply. */
final class Customer {
  static final int NONE = -1;

  final int id;

  /** The {@link Lane} that it is in, or is bound for. */
  int lane;

  /** Its slot in a {@link Line}; for a record that is not in use, the next such record. */
  int slot;

  /** For a closed source's batch: the record that counts its members. */
  int batch = NONE;

  /** In such a record: the members that have not left. */
  int members;

  double volume;

  /** When it was admitted to its present station. */
  double admitted;

  /** Its wait at that station; while it waits, less the time at which it began to. */
  double waited;

  /** The service that it still needs after a preemption, and otherwise negative. */
  double remaining = NONE;

  /**
   * The whole length of its service, once that has started; negative if it was drawn in overload.
   */
  double work;

  /** When it was admitted to the network. */
  double entered;

  /** Its wait at the stations that it has left. */
  double waitedBefore;

  /** Whether its present visit is being timed. It is false in a record that is not in use. */
  boolean visitTimed;

  /** The same for its whole way through a network. */
  boolean journeyTimed;

  Customer(int id) {
    this.id = id;
  }

  /** Saves or restores all that the future of a single station depends on. */
  void sync(Snapshot state) {
    lane = state.sync(lane);
    slot = state.sync(slot);
    batch = state.sync(batch);
    members = state.sync(members);
    volume = state.sync(volume);
    admitted = state.sync(admitted);
    remaining = state.sync(remaining);
    work = state.sync(work);
  }
}
