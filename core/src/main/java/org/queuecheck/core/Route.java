package org.queuecheck.core;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  private final String start;
  private final List<Link> links;
  private final Map<String, List<Link>> linksByOrigin;

  private Route(String start, List<Link> links) {
    this.start = start;
    this.links = links;
    linksByOrigin =
        links.stream()
            .filter(link -> link.probability() > 0)
            .collect(Collectors.groupingBy(Link::from, Collectors.toUnmodifiableList()));
  }

  /** A route that visits this station and exits. */
  public static Route startAt(String station) {
    return new Route(Require.name("Route.startAt", station), List.of());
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
    var longer = new Route(start, Stream.concat(links.stream(), Stream.of(link)).toList());
    double sum = longer.onward(from);
    Require.that(
        sum <= 1 + ROUNDING,
        "Route: the links from \"%s\" sum to %s. Lower them to 1 or less in all.",
        from,
        Text.rounded(sum, 12));
    return longer;
  }

  /** The name of the first station. */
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

  /** The stations that can be reached from one, itself included. */
  Set<String> reachableFrom(String station) {
    var found = new LinkedHashSet<>(List.of(station));
    var open = new ArrayDeque<>(found);
    while (!open.isEmpty()) {
      linksFrom(open.remove()).stream().map(Link::to).filter(found::add).forEach(open::add);
    }
    return found;
  }

  private double onward(String station) {
    return linksFrom(station).stream().mapToDouble(Link::probability).sum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route route && start.equals(route.start) && links.equals(route.links);
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, links);
  }

  /** The Java expression that builds this route. */
  @Override
  public String toString() {
    return "Route.startAt("
        + Text.quoted(start)
        + ")"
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
