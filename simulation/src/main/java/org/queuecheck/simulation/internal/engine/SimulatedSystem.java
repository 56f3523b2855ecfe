package org.queuecheck.simulation.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Schedules;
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
  final Junction[] junctions;
  final Router router;
  final Stalls stalls;
  final boolean keepsAges;

  /**
   * Whether it has an orbit, a fork, a schedule or a general node, whose state only then is copied.
   */
  private final boolean hasLinks;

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
            model.stations().stream()
                .anyMatch(station -> movesCompletions(model, station, watched)),
            new Residuals(streams.child(3)));
    meters = new Meters(model, watched, resolution.instant());
    nodes = new Node[model.stations().size()];
    classes = new CustomerClass[numbering.count()];
    sources = new Source[flows];
    entrances = new Entrance[flows];
    junctions = new Junction[numbering.junctionsBefore(flows)];
    router = new Router(model, this);
    for (int i = 0; i < nodes.length; i++) {
      addStation(numbering, i, streams, watched);
    }
    for (int i = 0; i < flows; i++) {
      Flow flow = model.flows().get(i);
      addJunctions(numbering, i, streams.child(1).child(flow.name()));
      CustomerClass entry = classes[numbering.entryOf(i)];
      Streams own = streams.child(2).child(flow.name());
      sources[i] =
          new Source(
              entry,
              time,
              own,
              keepsAges,
              i == 0 ? model.stations().stream().mapToInt(Station::presentAtStart).sum() : 0);
      entrances[i] =
          new Entrance(
              this,
              entry,
              router.junctionAt(numbering.placeOf(model.routeOf(flow).start(), i)),
              own);
    }
    stalls = new Stalls(model, this);
    hasLinks =
        junctions.length > 0
            || Arrays.stream(nodes).anyMatch(GeneralNode.class::isInstance)
            || Schedules.of(model).findAny().isPresent()
            || model.flows().stream().anyMatch(flow -> flow.retrial().isPresent());
  }

  private static boolean movesCompletions(Model model, Station station, List<Measure> watched) {
    return station.discipline() == Discipline.PREEMPTIVE_RESUME
        || station.discipline() == Discipline.PROCESSOR_SHARING
        || isGeneral(model, station, watched);
  }

  private static boolean isGeneral(Model model, Station station, List<Measure> watched) {
    return station.discipline() != Discipline.PROCESSOR_SHARING
        && (GeneralNode.isNeeded(model, station)
            || watched.stream()
                .anyMatch(
                    measure ->
                        measure.kind() == Measure.Kind.SERVER_UTILIZATION
                            && measure.station().map(station.name()::equals).orElse(true)));
  }

  private void addJunctions(ClassNumbering numbering, int flow, Streams streams) {
    for (Route.Junction junction : numbering.routeOf(flow).junctions()) {
      CustomerClass[] options =
          junction.stations().stream()
              .map(station -> classes[numbering.placeOf(station, flow)])
              .filter(Objects::nonNull)
              .toArray(CustomerClass[]::new);
      // The route never leads to a junction with a station that the flow does not visit.
      if (options.length == junction.stations().size()) {
        int place = numbering.placeOf(junction.name(), flow);
        Streams own = streams.child(junction.name());
        junctions[place - classes.length] =
            junction.isFork()
                ? new Fork(place, options, new Routing(numbering, flow, junction.name(), own))
                : new ShortestQueue(options, own);
      }
    }
  }

  private void addStation(
      ClassNumbering numbering, int index, Streams streams, List<Measure> watched) {
    Model model = numbering.model();
    Station station = model.stations().get(index);
    StationMeter meter = meters.station(index);
    Streams own = streams.child(0).child(station.name());
    int ranks = numbering.priorities().size();
    Node node =
        isGeneral(model, station, watched)
            ? new GeneralNode(model, station, this, own, ranks)
            : switch (station.discipline()) {
              case PROCESSOR_SHARING ->
                  new SharingNode(station, time, meter, classes, sources.length);
              case PREEMPTIVE_RESUME ->
                  new PreemptingNode(station, time, meter, classes, own, ranks);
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
    if (hasLinks) {
      time.customers.syncLinks(state);
      time.serverTimers.sync(state);
      router.sync(state);
      for (Entrance entrance : entrances) {
        entrance.sync(state);
      }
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
          if (record.retrying) {
            return entrances[classes[record.classIndex].flow].redrawRetry(record, due);
          }
          return record.thinking
              ? sources[classes[record.classIndex].flow].redrawThinkTime(record, due)
              : due;
        });
    time.serverTimers.redraw(time.now);
    time.timers.redraw(time.now);
  }
}
