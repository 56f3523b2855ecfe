package org.queuecheck.analytic.internal.chain.components;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.StationTimes;
import org.queuecheck.core.internal.Traffic;

/** The kinds of customers at one station, and the clocks of each. */
final class Kinds {
  private static final int MOST_VOLUMES = 1000;

  /**
   * The clocks of a kind.
   *
   * @param waiting its patience; or its service, if that is exponential and nothing is drawn at its
   *     start
   * @param idle never ends: for one who waits without abandoning, is blocked, or is served with
   *     another
   * @param byNumber whether its service follows the number present
   */
  record Clocks(Clock waiting, Clock service, Clock idle, boolean byNumber) {
    /** Whether they are patient, and always served at one exponential rate. */
    boolean isPlain() {
      return waiting.equals(service);
    }
  }

  private final Model model;
  private final Station station;
  private final Function<Distribution, Timing> timings;
  private final boolean mayWait;
  private final List<List<Kind>> kindsOfFlows = new ArrayList<>();
  private final Map<Kind, Clocks> clocks = new HashMap<>();
  private final Map<List<Object>, Clock> otherServices = new HashMap<>();

  Kinds(Model model, Station station, Families families, Function<Distribution, Timing> timings) {
    this.model = model;
    this.station = station;
    this.timings = timings;
    mayWait = new Traffic(model).canWait(station);
    List<Flow> flows = model.flows();
    for (int flow = 0; flow < flows.size(); flow++) {
      int family = families.of(flow);
      kindsOfFlows.add(
          !model.visits(flows.get(flow), station)
              ? List.of()
              : family == flow
                  ? create(families.relatives(model, flow), family, 1)
                  : kindsOfFlows.get(family));
    }
    int tagged = families.tagged();
    if (tagged != State.NONE) {
      var kinds = new ArrayList<>(kindsOfFlows.get(tagged));
      kinds.addAll(create(List.of(flows.get(tagged)), families.ofTagged(), Families.TAG_CHANCE));
      kindsOfFlows.set(tagged, kinds);
    }
  }

  /** A flow's service law, if volumes affect neither it nor who is admitted. */
  static Optional<Distribution> volumeFreeService(Station station, Flow flow) {
    return station
        .serviceOf(flow.name())
        .flatMap(PlainService::lawOf)
        .filter(law -> Double.isInfinite(station.memory()));
  }

  /** Where nobody waits, priority and patience mean nothing. */
  boolean mayWait() {
    return mayWait;
  }

  /** None, for a flow that never comes here. */
  List<Kind> of(int flow) {
    return kindsOfFlows.get(flow);
  }

  Stream<Kind> all() {
    return kindsOfFlows.stream().flatMap(List::stream).distinct();
  }

  Clocks clocks(Kind kind) {
    return Objects.requireNonNull(clocks.get(kind));
  }

  /** The clock of a kind's service by another distribution than its usual one. */
  Clock service(Kind kind, Distribution law) {
    return otherServices.computeIfAbsent(
        List.of(kind, law), key -> new Clock(kind, timings.apply(law), true));
  }

  /** The timings of service and patience, as far as they are known beforehand. */
  Stream<Timing> timings() {
    return Stream.concat(
        all()
            .map(this::clocks)
            .flatMap(own -> Stream.of(own.waiting().timing, own.service().timing)),
        Stream.concat(
                station.overload().map(Station.Overload::service).stream(),
                StationTimes.byNumber(station))
            .map(timings));
  }

  private List<Kind> create(List<Flow> relatives, int family, double chance) {
    Flow flow = relatives.get(0);
    Distribution volume = flow.volume().orElse(Deterministic.of(0));
    if (model.stations().stream()
        .allMatch(any -> !model.visits(flow, any) || volumeFreeService(any, flow).isPresent())) {
      var services = new LinkedHashMap<Timing, Double>();
      relatives.forEach(
          other ->
              services.merge(
                  serviceOf(other, 0),
                  relatives.size() == 1 ? 1 : 1 / other.gaps().mean(),
                  Double::sum));
      return List.of(create(flow, family, 0, volume.mean(), chance, Timing.mixture(services)));
    }
    if (!(volume instanceof Discrete atoms)) {
      throw new DeclinedException("it needs discrete volumes");
    }
    Budget.check(atoms.size(), MOST_VOLUMES, "distinct volumes in a flow");
    return IntStream.range(0, atoms.size())
        .mapToObj(
            i ->
                create(
                    flow,
                    family,
                    i,
                    atoms.value(i),
                    chance * atoms.probability(i),
                    serviceOf(flow, atoms.value(i))))
        .toList();
  }

  private Kind create(Flow flow, int family, int index, double volume, double chance, Timing time) {
    var kind =
        new Kind(
            family, index, mayWait ? flow.priority() : 0, volume, chance, flow.serversNeeded());
    var service = new Clock(kind, time, true);
    Optional<Timing> patience = flow.patience().filter(law -> mayWait).map(timings);
    boolean byNumber = station.servesByNumber(flow.name());
    // With nothing to draw at its start, a service that is yet to start is as good as preempted.
    boolean plain =
        patience.isEmpty()
            && station.overload().isEmpty()
            && !byNumber
            && time.isExponential()
            && (station.groups().isEmpty() || station.breakdowns().isEmpty());
    clocks.put(
        kind,
        new Clocks(
            plain ? service : new Clock(kind, patience.orElse(Timing.ENDLESS), false),
            service,
            new Clock(kind, Timing.ENDLESS, false),
            byNumber));
    return kind;
  }

  private Timing serviceOf(Flow flow, double volume) {
    return timings.apply(station.serviceOf(flow.name()).orElseThrow().given(volume));
  }
}
