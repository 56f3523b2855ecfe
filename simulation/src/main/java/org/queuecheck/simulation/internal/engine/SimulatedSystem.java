package org.queuecheck.simulation.internal.engine;

import java.util.ArrayList;
import java.util.List;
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

/** Builds the parts that a model calls for, and rewinds, saves or redraws them all at once. */
final class SimulatedSystem {
  final Timeline time;
  final Meters meters;
  final Node[] nodes;

  /** By {@link ClassNumbering}. An entry is missing where a flow never visits a station. */
  final CustomerClass[] classes;

  final Source[] sources;
  final Entrance[] entrances;
  final Router router;
  final boolean keepsAges;

  /** With {@code keepsAges}, the start of every think time is kept, as {@link #redraw} needs. */
  SimulatedSystem(Model model, Streams streams, List<Measure> watched, boolean keepsAges) {
    this.keepsAges = keepsAges;
    var numbering = new ClassNumbering(model);
    var resolution = Resolution.of(model);
    int flows = model.flows().size();
    time =
        new Timeline(
            SizeLimits.poolFor(model),
            flows,
            resolution,
            model.stations().stream().anyMatch(SimulatedSystem::interruptsServices),
            new Residuals(streams.child(3)));
    meters = new Meters(model, watched, resolution.instant());
    nodes = new Node[model.stations().size()];
    classes = new CustomerClass[numbering.count()];
    sources = new Source[flows];
    entrances = new Entrance[flows];
    router = new Router(time, classes, entrances);
    for (int i = 0; i < nodes.length; i++) {
      addStation(numbering, i, streams);
    }
    for (int i = 0; i < flows; i++) {
      Flow flow = model.flows().get(i);
      CustomerClass entry = classes[numbering.entryOf(i)];
      Streams own = streams.child(2).child(flow.name());
      sources[i] = new Source(entry, time, own, keepsAges);
      entrances[i] = new Entrance(flow, sources[i], entry, meters.network(), own);
    }
  }

  private static boolean interruptsServices(Station station) {
    return station.discipline() == Discipline.PREEMPTIVE_RESUME
        || station.discipline() == Discipline.PROCESSOR_SHARING;
  }

  private void addStation(ClassNumbering numbering, int index, Streams streams) {
    Model model = numbering.model();
    Station station = model.stations().get(index);
    StationMeter meter = meters.station(index);
    Streams own = streams.child(0).child(station.name());
    int ranks = numbering.priorities().size();
    Node node =
        switch (station.discipline()) {
          case PROCESSOR_SHARING -> new SharingNode(station, time, meter, classes);
          case PREEMPTIVE_RESUME -> new PreemptingNode(station, time, meter, classes, own, ranks);
          default -> new QueueingNode(station, time, meter, classes, own, ranks);
        };
    var visiting = new ArrayList<CustomerClass>();
    for (int flow = 0; flow < sources.length; flow++) {
      int type = numbering.indexOf(index, flow);
      if (numbering.isUsed(type)) {
        classes[type] = new CustomerClass(numbering, type, node, streams.child(1));
        visiting.add(classes[type]);
      }
    }
    node.install(Features.of(new Features.Context(model, station, node, visiting, router, own)));
    nodes[index] = node;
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

  /** Saves or restores the state, but not the random streams or what the meters have recorded. */
  void sync(Snapshot state) {
    time.sync(state);
    meters.sync(state);
    for (Node node : nodes) {
      node.sync(state);
    }
    for (Source source : sources) {
      source.sync(state);
    }
  }

  /** Draws all pending times afresh, each given its age. */
  void redraw() {
    time.completions.retime(
        (id, due) -> {
          Customer customer = time.customers.get(id);
          return classes[customer.classIndex].node.redrawCompletion(customer, due);
        });
    for (Node node : nodes) {
      node.redraw();
    }
    for (Source source : sources) {
      source.redrawClock();
    }
    time.arrivals.retime(
        (id, due) -> {
          Customer record = time.arriving(id);
          return record.thinking
              ? sources[classes[record.classIndex].flow].redrawThinkTime(record, due)
              : due;
        });
    time.timers.redraw(time.now);
  }
}
