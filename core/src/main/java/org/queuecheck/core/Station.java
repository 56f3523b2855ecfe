package org.queuecheck.core;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Copies;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** Servers with a waiting room. Immutable: each setting returns a changed copy. */
public final class Station implements Serializable, Cloneable {
  /** The server count and the capacity that stand for no limit. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /**
   * A second service law, used for services that start while a switch is on.
   *
   * @param control the switch, looked at only when a service starts
   * @param service the service time while it is on
   */
  public record Overload(Hysteresis control, Distribution service) implements Serializable {}

  private final int servers;
  // Assigned only on a fresh copy, before anyone else sees it.
  private String name = "station";
  private int capacity = UNLIMITED;
  private double memory = Double.POSITIVE_INFINITY;
  private Discipline discipline = Discipline.FIFO;
  private @Nullable ServiceTime service;
  private SortedMap<String, ServiceTime> serviceByFlow = new TreeMap<>();
  private @Nullable Overload overload;

  private Station(int servers) {
    this.servers = servers;
  }

  /** A FIFO station with so many servers and unlimited room. It still needs a service time. */
  public static Station servers(int count) {
    return new Station(Require.atLeast("Station", "servers", count, 1));
  }

  /** A station with a server for every customer. */
  public static Station infiniteServers() {
    return new Station(UNLIMITED);
  }

  /**
   * Sets the name by which routes and measures refer to it; the default is "station". It has no
   * square brackets, and no spaces at its ends.
   */
  public Station named(String name) {
    return with(copy -> copy.name = Require.stationName("Station", name));
  }

  /** Limits the number of customers present, those in service included. */
  public Station capacity(int places) {
    return with(copy -> copy.capacity = Require.atLeast("Station", "capacity", places, 1));
  }

  /** The most customers present, or {@link #UNLIMITED}. */
  public int capacity() {
    return capacity;
  }

  /** Limits the total volume present. Volumes that sum to the limit fit, to a relative 1e-12. */
  public Station memory(double volume) {
    return with(copy -> copy.memory = Require.positive("Station", "memory", volume));
  }

  /** The most volume present, infinite without a limit. */
  public double memory() {
    return memory;
  }

  /** Sets the order of service. */
  public Station discipline(Discipline order) {
    return with(copy -> copy.discipline = Require.present("Station", "discipline", order));
  }

  public Discipline discipline() {
    return discipline;
  }

  /** Sets the service time of every flow that has none of its own. */
  public Station service(Distribution law) {
    return service(ServiceTime.of(law));
  }

  /** Sets a service time that depends on the volume, for every flow that has none of its own. */
  public Station service(ServiceTime time) {
    return with(copy -> copy.service = Require.present("Station", "service", time));
  }

  /** Sets the service time of the flow with this name. */
  public Station service(String flow, Distribution law) {
    return service(flow, ServiceTime.of(law));
  }

  /** Sets a service time that depends on the volume, for the flow with this name. */
  public Station service(String flow, ServiceTime time) {
    var times = new TreeMap<>(serviceByFlow);
    times.put(Require.name("Station.service", flow), Require.present("Station", "service", time));
    return with(copy -> copy.serviceByFlow = times);
  }

  /**
   * Serves every flow by another law while a switch is on. The switch is looked at only when a
   * service starts, with the starting customer counted, so with offAt(0) it never turns off again.
   */
  public Station overloadService(Hysteresis control, Distribution law) {
    return with(
        copy ->
            copy.overload =
                new Overload(
                    Require.present("Station", "hysteresis", control),
                    Laws.checked("Station", "overloadService", law)));
  }

  public String name() {
    return name;
  }

  /** The number of servers, or {@link #UNLIMITED}. */
  public int serverCount() {
    return servers;
  }

  /** The service time of the flow with this name, if it has one here. */
  public Optional<ServiceTime> serviceOf(String flow) {
    return Optional.ofNullable(serviceByFlow.getOrDefault(flow, service));
  }

  public Optional<Overload> overload() {
    return Optional.ofNullable(overload);
  }

  Set<String> flowsWithOwnService() {
    return serviceByFlow.keySet();
  }

  private Station with(Consumer<Station> change) {
    return Copies.changed(() -> (Station) clone(), change);
  }

  private List<Object> settings() {
    return List.of(
        servers,
        name,
        capacity,
        memory,
        discipline,
        Optional.ofNullable(service),
        serviceByFlow,
        overload());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Station station && settings().equals(station.settings());
  }

  @Override
  public int hashCode() {
    return settings().hashCode();
  }

  /** The Java expression that builds this station. */
  @Override
  public String toString() {
    var text =
        new StringBuilder(
            servers == UNLIMITED
                ? "Station.infiniteServers()"
                : "Station.servers(" + servers + ")");
    text.append(name.equals("station") ? "" : ".named(" + Text.quoted(name) + ")");
    text.append(capacity == UNLIMITED ? "" : Text.call(".capacity", capacity));
    text.append(Double.isInfinite(memory) ? "" : Text.call(".memory", memory));
    text.append(discipline == Discipline.FIFO ? "" : ".discipline(Discipline." + discipline + ")");
    text.append(service == null ? "" : ".service(" + service + ")");
    serviceByFlow.forEach(
        (flow, time) -> text.append(".service(" + Text.quoted(flow) + ", " + time + ")"));
    text.append(
        overload == null
            ? ""
            : ".overloadService(" + overload.control() + ", " + overload.service() + ")");
    return text.toString();
  }
}
