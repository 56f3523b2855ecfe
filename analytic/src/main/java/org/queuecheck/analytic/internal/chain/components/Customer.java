package org.queuecheck.analytic.internal.chain.components;

import java.util.List;
import java.util.Optional;
import org.queuecheck.core.distribution.Distribution;

/**
 * All that the chain knows of a customer at a station.
 *
 * @param mark see {@link Marks}
 * @param fork the fork of which it is a copy, or NONE
 * @param server the class of the servers that it holds, and otherwise 0
 * @param members the codes of the others in the group that it leads
 * @param target the station that blocks it, or NONE
 * @param rank how many were blocked by that station before it
 */
record Customer(
    Clock clock,
    int phase,
    int mark,
    int fork,
    int server,
    List<Integer> members,
    int target,
    int rank) {
  static Customer entering(Clock clock, int mark, int fork) {
    return new Customer(clock, 0, mark, fork, 0, List.of(), State.NONE, 0);
  }

  Kind kind() {
    return clock.kind;
  }

  boolean isBlocked() {
    return target != State.NONE;
  }

  Optional<Distribution> timer() {
    return clock.timing.timer(phase);
  }

  Customer timedBy(Clock other, int newPhase) {
    return new Customer(other, newPhase, mark, fork, server, members, target, rank);
  }

  Customer marked(int other) {
    return new Customer(clock, phase, other, fork, server, members, target, rank);
  }

  Customer on(int serverClass) {
    return new Customer(clock, phase, mark, fork, serverClass, members, target, rank);
  }

  Customer leading(List<Integer> others) {
    return new Customer(clock, phase, mark, fork, server, others, target, rank);
  }

  Customer blockedBy(int station, int before) {
    return new Customer(clock, phase, mark, fork, server, members, station, before);
  }
}
