package org.queuecheck.simulation.internal.engine;

import java.util.Objects;
import org.queuecheck.simulation.internal.meter.Snapshot;

/** One server of a {@link GeneralNode}. */
final class Server {
  /** What a server is doing. A free one may be off duty, on vacation or setting up. */
  enum State {
    FREE,
    SERVING,
    BLOCKED,
    BROKEN
  }

  /** Its place in the order in which customers choose servers. */
  final int position;

  /** Its place among the station's servers, from 0. */
  final int index;

  final double speed;
  State state = State.FREE;

  /** The customer in service, or the first of the group. */
  int customer = Customer.NONE;

  /** The position of the next server that the same customer holds. */
  int next = Customer.NONE;

  /** How many blocked customers hold it. */
  int blocked;

  /** Rises with each service that starts at the station. */
  long started;

  Server(int position, int index, double speed) {
    this.position = position;
    this.index = index;
    this.speed = speed;
  }

  void sync(Snapshot snapshot) {
    state = Objects.requireNonNull(snapshot.syncReference(state));
    customer = snapshot.sync(customer);
    next = snapshot.sync(next);
    blocked = snapshot.sync(blocked);
    started = snapshot.sync(started);
  }
}
