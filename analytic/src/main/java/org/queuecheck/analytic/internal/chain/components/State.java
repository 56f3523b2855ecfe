package org.queuecheck.analytic.internal.chain.components;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * A model at one moment.
 *
 * @param arriving the flow whose batch has members still to come in this instant, or {@link #NONE}
 * @param sources the phases of the interarrival and think times under way
 */
record State(int arriving, Runs sources, List<StationState> stations) {
  static final int NONE = -1;

  static State decode(int[] encoded) {
    IntBuffer numbers = IntBuffer.wrap(encoded);
    int arriving = numbers.get() + NONE;
    Runs sources = Runs.readFrom(numbers);
    var stations = new ArrayList<StationState>();
    while (numbers.hasRemaining()) {
      stations.add(StationState.readFrom(numbers));
    }
    return new State(arriving, sources, stations);
  }

  int[] encode() {
    int length = 1 + sources.writtenLength();
    for (StationState station : stations) {
      length += station.writtenLength();
    }
    IntBuffer numbers = IntBuffer.allocate(length).put(arriving - NONE);
    sources.writeTo(numbers);
    stations.forEach(station -> station.writeTo(numbers));
    return numbers.array();
  }

  StationState at(int station) {
    return stations.get(station);
  }

  int number() {
    int number = 0;
    for (StationState station : stations) {
      number += station.number();
    }
    return number;
  }

  boolean takesTime() {
    return arriving == NONE;
  }

  State withArriving(int flow) {
    return new State(flow, sources, stations);
  }

  State withSources(Runs changed) {
    return new State(arriving, changed, stations);
  }

  State with(int station, StationState changed) {
    var all = new ArrayList<>(stations);
    all.set(station, changed);
    return new State(arriving, sources, all);
  }
}
