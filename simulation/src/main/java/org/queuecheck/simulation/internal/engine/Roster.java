package org.queuecheck.simulation.internal.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;

/**
 * The servers of a {@link GeneralNode} one by one, fastest first. Equal servers are created when
 * they are first used, so there can be infinitely many. Those on duty have the lowest indices.
 */
final class Roster {
  private final Node node;
  private final List<Server> servers = new ArrayList<>();
  private final BitSet unavailable = new BitSet();
  private final int most;
  private final boolean equal;
  private int blocked;

  Roster(Station station, Node node) {
    this.node = node;
    most = station.mostServers();
    List<Double> speeds = station.serverSpeeds();
    equal = speeds.isEmpty();
    if (!equal) {
      double[] speed =
          IntStream.range(0, most)
              .mapToDouble(i -> i < speeds.size() ? speeds.get(i) : 1)
              .toArray();
      IntStream.range(0, most)
          .boxed()
          .sorted(Comparator.comparingDouble(index -> -speed[index]))
          .forEachOrdered(index -> servers.add(new Server(servers.size(), index, speed[index])));
    }
  }

  Server at(int position) {
    while (servers.size() <= position) {
      servers.add(new Server(servers.size(), servers.size(), 1));
    }
    return servers.get(position);
  }

  Server withIndex(int index) {
    return equal
        ? at(index)
        : servers.stream().filter(server -> server.index == index).findFirst().orElseThrow();
  }

  /** The servers that have ever been used are at the positions below this. */
  int size() {
    return servers.size();
  }

  int most() {
    return most;
  }

  int blocked() {
    return blocked;
  }

  /** How many are serving or hold a blocked customer. */
  int held() {
    return node.servers.busy() + blocked;
  }

  /** Whether a service that needs so many servers can start. */
  boolean hasFree(int count, int onDuty) {
    if (count > onDuty - held()) {
      return false;
    }
    int position = -1;
    for (int i = 0; i < count; i++) {
      position = nextFree(position + 1, onDuty);
      if (position == Customer.NONE) {
        return false;
      }
    }
    return true;
  }

  /** Links the best free servers, of which there must be enough, and returns the first. */
  Server choose(int count, int onDuty) {
    Server first = at(nextFree(0, onDuty));
    Server last = first;
    for (int i = 1; i < count; i++) {
      last.next = nextFree(last.position + 1, onDuty);
      last = at(last.next);
    }
    last.next = Customer.NONE;
    return first;
  }

  /** Changes the state of a server and of those linked to it. */
  void setAll(Server first, Server.State state) {
    for (int position = first.position; position != Customer.NONE; position = at(position).next) {
      set(at(position), state);
    }
  }

  void set(Server server, Server.State state) {
    count(server, -1);
    server.state = state;
    count(server, 1);
    unavailable.set(server.position, state != Server.State.FREE);
    if (node.features != null) {
      node.features.serverChanged(server);
    }
  }

  void sync(Snapshot state) {
    blocked = state.sync(blocked);
    int saved = state.sync(servers.size());
    state.charge(4 * saved);
    for (Server server : servers) {
      if (server.position < saved) {
        server.sync(state);
      } else {
        server.state = Server.State.FREE;
        server.blocked = 0;
      }
      unavailable.set(server.position, server.state != Server.State.FREE);
    }
  }

  private void count(Server server, int step) {
    double now = node.time.now;
    if (server.state == Server.State.SERVING) {
      node.servers.change(now, step);
      node.meter.serving(now, server.index, step > 0);
    } else if (server.state == Server.State.BLOCKED) {
      blocked += step;
      node.meter.blocked(now, step);
    } else if (server.state == Server.State.BROKEN) {
      node.meter.broken(now, step);
    }
  }

  private int nextFree(int from, int onDuty) {
    int position = unavailable.nextClearBit(from);
    if (equal) {
      return position < onDuty ? position : Customer.NONE;
    }
    while (position < most && at(position).index >= onDuty) {
      position = unavailable.nextClearBit(position + 1);
    }
    return position < most ? position : Customer.NONE;
  }
}
