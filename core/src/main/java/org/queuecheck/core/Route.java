package org.queuecheck.core;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** A flow's way through the stations. What a station's links leave over exits the network. */
public final class Route implements Serializable {
  private static final double ROUNDING = 1e-12;

  /**
   * The chance of going from one station to another after service.
   *
   * @param from the station just left
   * @param to the next station, which may be the same
   * @param probability the chance of this step
   */
  public record Link(String from, String to, double probability) implements Serializable {}

  /**
   * A named place on a route that stands for several stations.
   *
   * @param isFork true if a copy goes to each, and false if the customer goes to the one with the
   *     fewest present
   */
  public record Junction(String name, boolean isFork, List<String> stations)
      implements Serializable {
    public Junction {
      stations = List.copyOf(stations);
    }
  }

  private final String start;
  private final List<Junction> junctions;
  private final List<Link> links;
  private final Map<String, List<Link>> linksByOrigin;

  private Route(String start, List<Link> links, List<Junction> junctions) {
    this.junctions = junctions;
    this.start = start;
    this.links = links;
    linksByOrigin =
        links.stream()
            .filter(link -> link.probability() > 0)
            .collect(Collectors.groupingBy(Link::from, Collectors.toUnmodifiableList()));
  }

  /** A route that visits this station and exits. */
  public static Route startAt(String station) {
    return new Route(Require.name("Route.startAt", station), List.of(), List.of());
  }

  /** A copy in which a customer served at one station goes on to another with this probability. */
  public Route link(String from, String to, double probability) {
    var link =
        new Link(
            Require.name("Route.link", from),
            Require.name("Route.link", to),
            Require.probability("Route.link", "probability", probability));
    Require.that(
        linksFrom(from).stream().noneMatch(other -> other.to().equals(to)),
        "Route: \"%s\" is linked to \"%s\" twice. Give one link with the whole probability.",
        from,
        to);
    var longer =
        new Route(start, Stream.concat(links.stream(), Stream.of(link)).toList(), junctions);
    double sum = longer.onward(from);
    Require.that(
        sum <= 1 + ROUNDING,
        "Route: the links from \"%s\" sum to %s. Lower them to 1 or less in all.",
        from,
        Text.rounded(sum, 12));
    return longer;
  }

  /**
   * A copy in which a name stands for the station with the fewest present, with ties decided by
   * chance. The name can be the start or the end of a link.
   */
  public Route shortestOf(String name, String... stations) {
    return with("Route.shortestOf", name, false, stations);
  }

  /**
   * A copy in which a name stands for a fork and its join: a copy of the customer goes to each
   * station, and when all have been served the customer goes on by the links from that name.
   */
  public Route allOf(String name, String... stations) {
    return with("Route.allOf", name, true, stations);
  }

  public List<Junction> junctions() {
    return junctions;
  }

  /** The junction of this name, if the name is not a station's. */
  public Optional<Junction> junction(String name) {
    return junctions.stream().filter(junction -> junction.name().equals(name)).findFirst();
  }

  /** The stations that a name stands for: those of a junction, or else the one of that name. */
  public List<String> stationsAt(String name) {
    return junction(name).map(Junction::stations).orElseGet(() -> List.of(name));
  }

  private Route with(String owner, String name, boolean isFork, String... stations) {
    List<String> names =
        Stream.of(Require.present(owner, "stations", stations))
            .map(station -> Require.name(owner, station))
            .toList();
    Require.that(
        names.size() >= 2 && Set.copyOf(names).size() == names.size(),
        "%s: \"%s\" has the stations %s. Give two or more different ones.",
        owner,
        name,
        names);
    Require.that(
        junction(Require.name(owner, name)).isEmpty(),
        "%s: \"%s\" is defined twice. Give each junction its own name.",
        owner,
        name);
    return new Route(
        start,
        links,
        Stream.concat(junctions.stream(), Stream.of(new Junction(name, isFork, names))).toList());
  }

  /** The name of the first station or junction. */
  public String start() {
    return start;
  }

  public List<Link> links() {
    return links;
  }

  /** The links that can be taken from a station. */
  public List<Link> linksFrom(String station) {
    return linksByOrigin.getOrDefault(station, List.of());
  }

  /** The chance of leaving the network after service at a station. */
  public double exitProbability(String station) {
    double rest = 1 - onward(station);
    return rest > ROUNDING ? rest : 0;
  }

  /**
   * The stations and junctions that a customer can go to from one, itself included. A fork hides
   * its stations.
   */
  Set<String> placesFrom(String place) {
    var found = new LinkedHashSet<>(List.of(place));
    var open = new ArrayDeque<>(found);
    while (!open.isEmpty()) {
      String here = open.remove();
      (isChoice(here) ? stationsAt(here).stream() : linksFrom(here).stream().map(Link::to))
          .filter(found::add)
          .forEach(open::add);
    }
    return found;
  }

  /** The stations at which a customer, or a copy of it, can be served. */
  Set<String> stations() {
    return placesFrom(start).stream()
        .flatMap(place -> stationsAt(place).stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  boolean isChoice(String place) {
    return junction(place).filter(junction -> !junction.isFork()).isPresent();
  }

  private double onward(String station) {
    return linksFrom(station).stream().mapToDouble(Link::probability).sum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route route
        && start.equals(route.start)
        && links.equals(route.links)
        && junctions.equals(route.junctions);
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, links, junctions);
  }

  /** The Java expression that builds this route. */
  @Override
  public String toString() {
    return "Route.startAt("
        + Text.quoted(start)
        + ")"
        + junctions.stream()
            .map(
                junction ->
                    (junction.isFork() ? ".allOf(" : ".shortestOf(")
                        + Stream.concat(Stream.of(junction.name()), junction.stations().stream())
                            .map(Text::quoted)
                            .collect(Collectors.joining(", "))
                        + ")")
            .collect(Collectors.joining())
        + links.stream()
            .map(
                link ->
                    ".link("
                        + Text.quoted(link.from())
                        + ", "
                        + Text.quoted(link.to())
                        + ", "
                        + Text.number(link.probability())
                        + ")")
            .collect(Collectors.joining());
  }
}
