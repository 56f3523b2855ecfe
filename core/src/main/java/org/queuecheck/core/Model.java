package org.queuecheck.core;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Require;

/** A queueing system: stations, and the flows of customers through them. Immutable. */
public final class Model implements Serializable {
  private final List<Station> stations;
  private final List<Flow> flows;
  private final List<String> stationNames;
  private final List<String> flowNames;

  /** The stations that each flow can reach, in the order of the flows. */
  private final List<Set<String>> reached;

  private Model(List<Station> stations, List<Flow> flows) {
    Require.atLeast("Model", "the number of stations", stations.size(), 1);
    Require.atLeast("Model", "the number of flows", flows.size(), 1);
    stations.forEach(station -> Require.present("Model", "a station", station));
    flows.forEach(flow -> Require.present("Model", "a flow", flow));
    this.stations = List.copyOf(stations);
    this.flows =
        IntStream.range(0, flows.size())
            .mapToObj(
                i ->
                    flows.get(i).name().isEmpty()
                        ? flows.get(i).named("flow" + (i + 1))
                        : flows.get(i))
            .toList();
    stationNames = this.stations.stream().map(Station::name).toList();
    flowNames = this.flows.stream().map(Flow::name).toList();
    reached = this.flows.stream().map(this::reachedBy).toList();
  }

  /** One station, fed by one or more flows. */
  public static Model of(Station station, Flow... flows) {
    return of(Collections.singletonList(station), flows);
  }

  /** A network of named stations; each flow needs a {@link Route}. */
  public static Model of(List<Station> stations, Flow... flows) {
    var model =
        new Model(
            Require.present("Model", "stations", stations),
            Arrays.asList(Require.present("Model", "flows", flows)));
    new ModelCheck(model).run();
    return model;
  }

  public List<Station> stations() {
    return stations;
  }

  /** The flows in the order given, each with a name. */
  public List<Flow> flows() {
    return flows;
  }

  /** The position of the station with this name. */
  public int stationIndex(String name) {
    return indexOf("station", name, stationNames);
  }

  /** The position of the flow with this name. */
  public int flowIndex(String name) {
    return indexOf("flow", name, flowNames);
  }

  /** A flow's route; without one of its own, it visits the only station once. */
  public Route routeOf(Flow flow) {
    return flow.route().orElseGet(() -> Route.startAt(stations.get(0).name()));
  }

  /** Whether a customer can make more than one visit: there are several stations, or feedback. */
  public boolean isNetwork() {
    return stations.size() > 1
        || flows.stream()
            .map(this::routeOf)
            .anyMatch(route -> !route.linksFrom(route.start()).isEmpty());
  }

  /** Whether a flow's customers can enter a station from outside. */
  public boolean startsAt(Flow flow, Station station) {
    Route route = routeOf(flow);
    return route.stationsAt(route.start()).contains(station.name());
  }

  /**
   * The model that this one becomes in the long run, whose steady state gives the plain measures.
   * It starts empty, and each schedule that does not repeat has its last value.
   *
   * @throws UnstableModelException if a flow stops arriving
   */
  public Model longRun() {
    var later =
        new Model(
            stations.stream().map(Station::longRun).toList(),
            flows.stream().map(Flow::longRun).toList());
    return later.equals(this) ? this : later;
  }

  /** The features that this model uses, in the order of their declaration. */
  public Set<Feature> features() {
    var used = EnumSet.allOf(Feature.class);
    used.removeIf(feature -> !feature.isUsedBy(this));
    return Collections.unmodifiableSet(used);
  }

  /** Whether a flow's route can reach a station. */
  public boolean visits(Flow flow, Station station) {
    int index = flowNames.indexOf(flow.name());
    return (index >= 0 && flows.get(index).route().equals(flow.route())
            ? reached.get(index)
            : reachedBy(flow))
        .contains(station.name());
  }

  private Set<String> reachedBy(Flow flow) {
    return routeOf(flow).stations();
  }

  private static int indexOf(String kind, String name, List<String> names) {
    Require.that(
        names.contains(name), "Model: there is no %s \"%s\". Use one of %s.", kind, name, names);
    return names.indexOf(name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Model model
        && stations.equals(model.stations)
        && flows.equals(model.flows);
  }

  @Override
  public int hashCode() {
    return Objects.hash(stations, flows);
  }

  /** The Java expression that builds this model. */
  @Override
  public String toString() {
    return "Model.of("
        + (stations.size() == 1 ? stations.get(0).toString() : "List.of(" + joined(stations) + ")")
        + ", "
        + joined(flows)
        + ")";
  }

  private static String joined(List<?> parts) {
    return parts.stream().map(Object::toString).collect(Collectors.joining(", "));
  }
}
