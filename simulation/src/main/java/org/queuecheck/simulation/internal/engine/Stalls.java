package org.queuecheck.simulation.internal.engine;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.internal.Text;

/**
 * Finds stations whose customers can never leave, in a deadlock or for want of arrivals. That lasts
 * for ever, so it is enough to look now and then.
 */
final class Stalls {
  /** The quantile that stands for the least value of a distribution. */
  private static final double LEAST = 1e-12;

  private final Model model;
  private final SimulatedSystem system;

  Stalls(Model model, SimulatedSystem system) {
    this.model = model;
    this.system = system;
  }

  void requireNone() {
    Timeline time = system.time;
    if (time.journal != null || time.arrivals.firstTime() <= time.endOfInstant(time.now)) {
      // A system that stops still has figures in time, and someone may be between two stations.
      return;
    }
    var stuck = new LinkedHashSet<Integer>();
    for (int station = 0; station < system.nodes.length; station++) {
      Node.Stall stall = system.nodes[station].stall();
      // A later shift may bring the servers that a station lacks now.
      boolean awaitsStaff =
          stall == Node.Stall.UNTIL_ARRIVAL && model.stations().get(station).schedule().isPresent();
      if (stall != Node.Stall.NONE && !awaitsStaff) {
        stuck.add(station);
      }
    }
    int before = 0;
    while (stuck.size() != before) {
      before = stuck.size();
      Set<Integer> suspects = Set.copyOf(stuck);
      stuck.removeIf(station -> canRecover(station, suspects));
    }
    if (!stuck.isEmpty()) {
      throw refusal(stuck);
    }
  }

  private boolean canRecover(int station, Set<Integer> stuck) {
    return !stuck.containsAll(system.router.awaitedFrom(station))
        || (system.nodes[station].stall() == Node.Stall.UNTIL_ARRIVAL
            && classes()
                .anyMatch(
                    type -> type.station == station && moves(type.flow, stuck) && canEnter(type)));
  }

  /** Whether any customer of a flow is outside the stations that are stuck. */
  private boolean moves(int flow, Set<Integer> stuck) {
    return system.entrances[flow].expectsArrivals()
        || classes()
            .anyMatch(
                type ->
                    type.flow == flow && !stuck.contains(type.station) && type.node.number() > 0);
  }

  private boolean canEnter(CustomerClass type) {
    Flow flow = type.description;
    Route route = model.routeOf(flow);
    String name = model.stations().get(type.station).name();
    boolean linked =
        route.links().stream().anyMatch(link -> route.stationsAt(link.to()).contains(name));
    int together =
        flow.admitsWholeBatches() && !linked ? (int) flow.batchSize().quantile(LEAST) : 1;
    double[] volumes = new double[together];
    Arrays.fill(volumes, flow.volume().map(law -> law.quantile(LEAST)).orElse(0.0));
    Features features = type.node.features;
    return type.node.admission.hasRoom(volumes, together)
        && (linked || features == null || features.canAcceptArrival(type));
  }

  private Stream<CustomerClass> classes() {
    return Arrays.stream(system.classes).filter(Objects::nonNull);
  }

  private UnstableModelException refusal(Set<Integer> stuck) {
    String names =
        stuck.stream()
            .map(
                station ->
                    Text.quoted(model.stations().get(station).name())
                        + " with "
                        + system.nodes[station].number()
                        + " present")
            .collect(Collectors.joining(" and station "));
    return new UnstableModelException(
        stuck.stream().anyMatch(station -> !system.router.awaitedFrom(station).isEmpty())
            ? "The model has no steady state: it ran into a deadlock, in which blocked customers"
                + " wait for ever, at station "
                + names
                + ". Give one of these stations more room, or drop its blocking()."
            : "The model has no steady state: service stops for ever at station "
                + names
                + ", because it waits for customers who cannot come. Give it a speed above 0 there,"
                + " lower groupService's least or untilPresent, or let more customers in.");
  }
}
