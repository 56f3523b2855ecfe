package org.queuecheck.simulation.internal.engine;

import org.jspecify.annotations.Nullable;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Sampler;

/**
 * An optional mechanism of one station. It implements the hooks below that it needs, and is listed
 * in {@link Features}. They are separate interfaces so that no feature is called for nothing.
 */
interface Feature {
  /** Saves or restores the feature's state. */
  void sync(Snapshot state);

  /** Draws afresh the times that it keeps outside the calendars. */
  default void redraw() {}

  /** Can turn away customers who arrive from outside the system. */
  interface ArrivalFilter extends Feature {
    boolean accepts(CustomerClass type);

    /** Whether it would accept with any probability above 0. It draws nothing. */
    default boolean canAccept(CustomerClass type) {
      return accepts(type);
    }
  }

  /** Limits the room at the station, for customers from outside and from other stations. */
  interface RoomLimit extends Feature {
    /** Whether customers with the first {@code count} of these volumes fit in together. */
    boolean hasRoom(double[] volumes, int count);
  }

  /** Follows the customers who are present. */
  interface PresenceListener extends Feature {
    /** Called when a customer has entered and been counted, before it is served or queued. */
    void admitted(Customer customer, CustomerClass type);

    /** Called when a customer has left, served or not, before its server is reassigned. */
    void left(Customer customer, CustomerClass type);
  }

  /** Follows the customers who wait for their service to start. */
  interface QueueListener extends Feature {
    /** Called when a customer who has just entered finds no server. */
    void queued(Customer customer, CustomerClass type);

    /** Called when that customer gets a server for the first time. */
    void dequeued(Customer customer, CustomerClass type);
  }

  /** Multiplies the speed of all servers. It is asked after every change, if any is busy. */
  interface SpeedFactor extends Feature {
    double speed();
  }

  /** Changes the number of servers on duty. It is asked after every change. */
  interface Staffing extends Feature {
    int moreOnDuty();
  }

  /** Can keep services from starting at a {@link GeneralNode}. */
  interface StartGuard extends Feature {
    /** Called when a service could start, and the guards before this one allow it. */
    boolean allowsStart();

    /** Whether it will forbid every start until more customers have entered. */
    default boolean awaitsArrivals() {
      return false;
    }

    /** Called after every change that leaves the station idle. */
    default void idle() {}
  }

  /** Follows the state of each server of a {@link GeneralNode}. */
  interface ServerListener extends Feature {
    void changed(Server server);
  }

  /** Can replace the distribution of a service time. */
  interface ServiceChooser extends Feature {
    /** Called when a service starts. Returns its distribution, or null to leave the usual one. */
    @Nullable Sampler choose(Customer customer, CustomerClass type);
  }
}
