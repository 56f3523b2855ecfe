package org.queuecheck.analytic.internal.chain.components;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * A model at one moment.
 *
 * @param arriving the flow whose batch has members still to come in this instant, or {@link #NONE}
 * @param sources the phases of the interarrival and think times under way
 * @param orbit the customers who will try again
 */
record State(int arriving, Runs sources, Runs orbit, List<StationState> stations) {
  static final int NONE = -1;

  static State decode(int[] encoded) {
    IntBuffer numbers = IntBuffer.wrap(encoded);
    int arriving = numbers.get() + NONE;
    Runs sources = Runs.readFrom(numbers);
    Runs orbit = Runs.readFrom(numbers);
    var stations = new ArrayList<StationState>();
    while (numbers.hasRemaining()) {
      stations.add(StationState.readFrom(numbers));
    }
    return new State(arriving, sources, orbit, stations);
  }

  int[] encode() {
    int length = 1 + sources.writtenLength() + orbit.writtenLength();
    for (StationState station : stations) {
      length += station.writtenLength();
    }
    IntBuffer numbers = IntBuffer.allocate(length).put(arriving - NONE);
    sources.writeTo(numbers);
    orbit.writeTo(numbers);
    stations.forEach(station -> station.writeTo(numbers));
    return numbers.array();
  }

  StationState at(int station) {
    return stations.get(station);
  }

  /** All customers, those in orbit included. */
  int number() {
    int number = orbit.size();
    for (StationState station : stations) {
      number += station.number();
    }
    return number;
  }

  boolean takesTime() {
    return arriving == NONE;
  }

  State withArriving(int flow) {
    return new State(flow, sources, orbit, stations);
  }

  State withSources(Runs changed) {
    return new State(arriving, changed, orbit, stations);
  }

  State withOrbit(Runs changed) {
    return new State(arriving, sources, changed, stations);
  }

  State with(int station, StationState changed) {
    var all = new ArrayList<>(stations);
    all.set(station, changed);
    return new State(arriving, sources, orbit, all);
  }
}
