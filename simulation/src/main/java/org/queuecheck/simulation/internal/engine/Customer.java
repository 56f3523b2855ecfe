package org.queuecheck.simulation.internal.engine;

import org.jspecify.annotations.Nullable;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Sampler;

/** A customer. The records are reused, and refer to each other by id so that they copy cheaply. */
final class Customer {
  static final int NONE = -1;

  final int id;

  /** The {@link CustomerClass} that it is in, or the place that it is on its way to. */
  int classIndex;

  /** Its position in a {@link CustomerQueue} or a {@link ShortestOrder}. */
  int slot;

  /** While the record is not in use: the next such record in the pool. */
  int nextFree;

  /** For a member of a closed source's batch: the record that counts the members. */
  int batch = NONE;

  /** In that record: the members that have not left. At a join: the copies that have not. */
  int members;

  /** Whether the record stands for a source that is thinking, since {@link #admitted}. */
  boolean thinking;

  double volume;

  /** When it first came to the system, and to its present station, counted from the start. */
  double born;

  double arrived;

  /** When it was admitted to its present station. */
  double admitted;

  /** When its present wait began. */
  double waitingSince;

  /** The sum of its finished waits at this station. */
  double waited;

  /** The whole length of its service, once that has started. */
  double serviceTime;

  /** At a station with features: the distribution that one of them chose for this service. */
  @Nullable Sampler specialService;

  /** Whether it has lost its server, and waits to resume its service. */
  boolean preempted;

  /** The service that it still needs, while it is preempted. */
  double remainingService;

  /** Who started its timer, while one is running. */
  Timers.@Nullable Handler timerHandler;

  /** When it was admitted to the network. */
  double entered;

  /** Its wait at the stations that it has left. */
  double waitedBefore;

  /** Whether its present visit is being timed. It is false in a record that is not in use. */
  boolean visitTimed;

  /** The same for its whole way through a network. */
  boolean journeyTimed;

  /** The patience that it drew for its present wait. */
  double patience;

  /** Whether it is in orbit, with a delay that began at {@link #admitted}. */
  boolean retrying;

  /** For a copy that a fork has made: the record that waits at the join. */
  int original = NONE;

  /** The place that it is blocked from, or the fork at whose join it waits. */
  int destination;

  /** At a {@link GeneralNode}: the position of the first server that it holds. */
  int server;

  /** There, once its service has started: the next member of its group. */
  int nextInGroup;

  /** Its turn among the arrivals at a station that serves the shortest first. */
  long ticket;

  Customer(int id) {
    this.id = id;
  }

  /** Saves or restores what later events depend on, but not the times that only meters read. */
  void sync(Snapshot state) {
    classIndex = state.sync(classIndex);
    slot = state.sync(slot);
    nextFree = state.sync(nextFree);
    batch = state.sync(batch);
    members = state.sync(members);
    thinking = state.sync(thinking);
    volume = state.sync(volume);
    admitted = state.sync(admitted);
    serviceTime = state.sync(serviceTime);
    specialService = state.syncReference(specialService);
    preempted = state.sync(preempted);
    remainingService = state.sync(remainingService);
    timerHandler = state.syncReference(timerHandler);
  }

  /** Saves or restores the times that only meters and journals read. */
  void syncTimes(Snapshot state) {
    born = state.sync(born);
    arrived = state.sync(arrived);
    waitingSince = state.sync(waitingSince);
    waited = state.sync(waited);
    entered = state.sync(entered);
    waitedBefore = state.sync(waitedBefore);
    patience = state.sync(patience);
  }

  /** The same for the fields that only orbits, forks and general nodes use. */
  void syncLinks(Snapshot state) {
    retrying = state.sync(retrying);
    original = state.sync(original);
    destination = state.sync(destination);
    server = state.sync(server);
    nextInGroup = state.sync(nextInGroup);
    ticket = state.sync(ticket);
  }
}
