package org.queuecheck.simulation.internal.engine;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Meters;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.meter.StationMeter;
import org.queuecheck.simulation.internal.random.Residuals;
import org.queuecheck.simulation.internal.random.Streams;

/** The parts of an engine, as a model calls for them, and what can be done to them all at once. */
final class Parts {
  final Timeline time;
  final Meters meters;
  final Node[] nodes;
  final Lane[] lanes;
  final Source[] sources;
  final Entrance[] entrances;

  /** With ages, the start of every think time is kept, so that it can be drawn afresh. */
  Parts(Model model, Streams streams, List<Measure> watched, boolean ages) {
    var layout = new Layout(model);
    boolean interrupts =
        model.stations().stream()
            .map(Station::discipline)
            .anyMatch(
                order ->
                    order == Discipline.PREEMPTIVE_RESUME || order == Discipline.PROCESSOR_SHARING);
    var resolution = Resolution.of(model);
    time =
        new Timeline(Crowd.poolFor(model), resolution, interrupts, new Residuals(streams.child(3)));
    meters = new Meters(model, watched, resolution.instant());
    lanes = new Lane[layout.lanes()];
    nodes = new Node[model.stations().size()];
    for (int i = 0; i < nodes.length; i++) {
      Station station = model.stations().get(i);
      nodes[i] =
          node(
              station,
              meters.station(i),
              streams.child(0).child(station.name()),
              layout.priorities().size());
    }
    for (int i = 0; i < lanes.length; i++) {
      if (layout.isUsed(i)) {
        Node node = nodes[layout.stationOf(i)];
        lanes[i] = new Lane(layout, i, node, node.meter.flow(layout.flowOf(i)), streams.child(1));
      }
    }
    sources = new Source[model.flows().size()];
    entrances = new Entrance[sources.length];
    for (int i = 0; i < sources.length; i++) {
      Flow flow = model.flows().get(i);
      Streams own = streams.child(2).child(flow.name());
      sources[i] = new Source(flow, i, time, own, ages ? sources.length : Customer.NONE);
      entrances[i] =
          new Entrance(flow, sources[i], lanes[layout.entryLane(i)], meters.journeys(), own);
    }
  }

  private Node node(Station station, StationMeter meter, Streams streams, int ranks) {
    IntFunction<Lane> byIndex = lane -> lanes[lane];
    return switch (station.discipline()) {
      case PROCESSOR_SHARING -> new SharingNode(station, time, meter, streams, byIndex);
      case PREEMPTIVE_RESUME -> new PreemptingNode(station, time, meter, streams, ranks, byIndex);
      case FIFO, LIFO, RANDOM -> new QueueingNode(station, time, meter, streams, ranks, byIndex);
    };
  }

  /** Sets the clock back to 0. */
  void rewind() {
    meters.rewind(time.now);
    for (Node node : nodes) {
      node.rewind();
    }
    for (Source source : sources) {
      source.due -= time.now;
    }
    time.rewind();
  }

  /** Saves or restores the state of a single station, but not what its meters have recorded. */
  void sync(Snapshot state) {
    time.sync(state);
    nodes[0].sync(state);
    for (Source source : sources) {
      source.sync(state);
    }
  }

  /**
   * Draws all pending times of a single station afresh, each given its age. It needs the ages kept.
   */
  void redraw() {
    nodes[0].redraw();
    for (Source source : sources) {
      source.redrawClock();
    }
    time.arrivals.retime(
        (id, due) -> {
          Customer timer = time.customers.get(id - sources.length);
          return time.now
              + time.redraw(sources[timer.lane].gaps, time.now - timer.admitted, due - time.now);
        });
    time.deadlines.retime(
        (id, due) -> {
          Customer waiting = time.customers.get(id);
          return time.now
              + time.redraw(
                  Objects.requireNonNull(lanes[waiting.lane].patience),
                  time.now - waiting.admitted,
                  due - time.now);
        });
  }
}
