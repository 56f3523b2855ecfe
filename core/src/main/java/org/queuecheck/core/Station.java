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
import org.queuecheck.core.internal.ByNumber;
import org.queuecheck.core.internal.Copies;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Require;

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

  /**
   * Further servers, which are on duty while a switch is on.
   *
   * @param control the switch, which follows every change of the number present
   */
  public record ExtraServers(Hysteresis control, int count) implements Serializable {}

  /** The fewest customers for whom a server starts, and the most that it takes at once. */
  public record Groups(int least, int most) implements Serializable {}

  // Assigned only on a fresh copy, before anyone else sees it.
  private Staff staff;
  private int presentAtStart;
  private String name = "station";
  private int capacity = UNLIMITED;
  private double memory = Double.POSITIVE_INFINITY;
  private Discipline discipline = Discipline.FIFO;
  private @Nullable ServiceTime service;
  private SortedMap<String, ServiceTime> serviceByFlow = new TreeMap<>();
  private @Nullable Overload overload;
  private Policy speed = Policy.NEUTRAL;
  private @Nullable ServiceByNumber serviceByNumber;
  private @Nullable ExtraServers extraServers;
  private @Nullable Groups groups;
  private @Nullable Breakdowns breakdowns;
  private @Nullable Vacations vacations;
  private @Nullable Distribution setup;
  private boolean blocking;

  private Station(Staff staff) {
    this.staff = staff;
  }

  /** A FIFO station with so many servers and unlimited room. It still needs a service time. */
  public static Station servers(int count) {
    return new Station(Staff.of(count));
  }

  /** A station whose servers come and go on a schedule, as {@link #extraServers} do. */
  public static Station servers(Schedule onDuty) {
    return new Station(Staff.of(onDuty));
  }

  /**
   * A station with one server for each of these speeds. A customer takes the fastest free server,
   * the first among equals, and stays there.
   */
  public static Station serversWithSpeeds(double... speeds) {
    return new Station(Staff.withSpeeds(speeds));
  }

  /** A station with a server for every customer. */
  public static Station infiniteServers() {
    return servers(UNLIMITED);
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
    return with(
        copy -> {
          copy.service = Require.present("Station", "service", time);
          copy.serviceByNumber = null;
        });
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

  /**
   * Sets the service time of every flow that has none of its own, by the number present when the
   * service starts, the starting customer counted.
   */
  public Station serviceByNumber(ServiceByNumber time) {
    Station changed =
        with(copy -> copy.serviceByNumber = Require.present("Station", "serviceByNumber", time));
    return changed.with(copy -> copy.service = ServiceTime.of(ByNumber.service(changed, 1)));
  }

  public Optional<ServiceByNumber> serviceByNumber() {
    return Optional.ofNullable(serviceByNumber);
  }

  /** Whether the flow with this name is served by {@link #serviceByNumber}. */
  public boolean servesByNumber(String flow) {
    return serviceByNumber != null && !serviceByFlow.containsKey(flow);
  }

  /**
   * Every busy server works at a speed that follows the number present, from the instant of a
   * change.
   */
  public Station speed(NumberFunction factor) {
    return with(copy -> copy.speed = speed.usually(Require.present("Station", "speed", factor)));
  }

  /**
   * Sets that speed for as long as a switch is on. The switch follows every change of the number.
   */
  public Station speed(Hysteresis control, double factor) {
    return with(
        copy ->
            copy.speed =
                speed.switched(
                    Require.present("Station.speed", "hysteresis", control),
                    Steps.of(Require.nonNegative("Station", "speed", factor))));
  }

  /** The speed, unless it is always 1. */
  public Optional<Policy> speed() {
    return Optional.of(speed).filter(policy -> !policy.equals(Policy.NEUTRAL));
  }

  /**
   * Puts more servers on duty while a switch is on. No service starts while as many are busy as are
   * on duty, and none is cut short.
   */
  public Station extraServers(Hysteresis control, int count) {
    Require.that(
        Require.atLeast("Station", "extraServers", count, 1) < UNLIMITED - staff.most(),
        "Station: extraServers (%d) is too many beside %s. Give fewer, or use Station.servers(n).",
        count,
        staff.most() == UNLIMITED ? "infinitely many" : staff.most());
    return with(
        copy ->
            copy.extraServers =
                new ExtraServers(
                    Require.present("Station.extraServers", "hysteresis", control), count));
  }

  public Optional<ExtraServers> extraServers() {
    return Optional.ofNullable(extraServers);
  }

  /**
   * A free server starts once {@code least} customers wait, and takes up to {@code most}, who leave
   * together.
   */
  public Station groupService(int least, int most) {
    Require.atLeast(
        "Station.groupService",
        "most",
        most,
        Require.atLeast("Station.groupService", "least", least, 1));
    return with(copy -> copy.groups = most == 1 ? null : new Groups(least, most));
  }

  public Optional<Groups> groups() {
    return Optional.ofNullable(groups);
  }

  /** Lets each server fail and be repaired on its own. */
  public Station breakdowns(Breakdowns how) {
    return with(copy -> copy.breakdowns = Require.present("Station", "breakdowns", how));
  }

  public Optional<Breakdowns> breakdowns() {
    return Optional.ofNullable(breakdowns);
  }

  /** Lets all servers leave when the station empties. */
  public Station vacations(Vacations how) {
    return with(copy -> copy.vacations = Require.present("Station", "vacations", how));
  }

  public Optional<Vacations> vacations() {
    return Optional.ofNullable(vacations);
  }

  /**
   * Sets a time that passes before the first service after each idle time, once service could
   * start.
   */
  public Station setup(Distribution time) {
    return with(
        copy -> copy.setup = Laws.checked("Station", "setup", time).mean() == 0 ? null : time);
  }

  public Optional<Distribution> setup() {
    return Optional.ofNullable(setup);
  }

  /**
   * A customer from another station who finds this one full holds its server there, and is counted
   * there, until there is room. The first to be blocked is the first to enter.
   */
  public Station blocking() {
    return with(copy -> copy.blocking = true);
  }

  public boolean isBlocking() {
    return blocking;
  }

  /** So many customers of the model's first flow are here at time 0, with all their times ahead. */
  public Station startingWith(int count) {
    return with(copy -> copy.presentAtStart = Require.atLeast("Station", "startingWith", count, 0));
  }

  public int presentAtStart() {
    return presentAtStart;
  }

  /** The servers on duty, if their number changes with time. */
  public Optional<Schedule> schedule() {
    return Optional.ofNullable(staff.schedule());
  }

  /**
   * The speeds given to {@link #serversWithSpeeds}, and otherwise none. Extra servers have the
   * speed 1.
   */
  public List<Double> serverSpeeds() {
    return staff.speeds();
  }

  /** The most servers on duty, the extra ones included, or {@link #UNLIMITED}. */
  public int mostServers() {
    return staff.most() + (extraServers == null ? 0 : extraServers.count());
  }

  public String name() {
    return name;
  }

  /** The servers that are always on duty, or {@link #UNLIMITED}. */
  public int serverCount() {
    return staff.fewest();
  }

  /**
   * The service time of the flow with this name, if it has one here. Where it {@link
   * #servesByNumber depends on the number present}, this is the one for a customer who is alone.
   */
  public Optional<ServiceTime> serviceOf(String flow) {
    return Optional.ofNullable(serviceByFlow.getOrDefault(flow, service));
  }

  public Optional<Overload> overload() {
    return Optional.ofNullable(overload);
  }

  Set<String> flowsWithOwnService() {
    return serviceByFlow.keySet();
  }

  Station longRun() {
    return startingWith(0).with(copy -> copy.staff = staff.longRun());
  }

  private Station with(Consumer<Station> change) {
    return Copies.changed(() -> (Station) clone(), change);
  }

  private List<Object> settings() {
    return List.of(
        staff,
        name,
        capacity,
        memory,
        discipline,
        Optional.ofNullable(serviceByNumber == null ? service : serviceByNumber),
        serviceByFlow,
        overload(),
        speed,
        extraServers(),
        groups(),
        breakdowns(),
        vacations(),
        setup(),
        blocking,
        presentAtStart);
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
    return StationText.of(this, service, serviceByFlow);
  }
}
