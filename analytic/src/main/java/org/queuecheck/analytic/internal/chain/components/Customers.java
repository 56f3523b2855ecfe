package org.queuecheck.analytic.internal.chain.components;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.PlainService;

/**
 * The codes that stand for customers at one station. A code holds a kind, a phase of waiting or of
 * service, and the customer's {@link Marks}.
 */
final class Customers {
  private static final int MOST_VOLUMES = 1000;

  /** A timing whose phases are the stages from this one on. */
  record Clock(int firstStage, Timing timing) {}

  /**
   * The customers of one family with one volume, which they have with this chance.
   *
   * @param index its place among the kinds of its flow, which is the same at every station
   */
  record Kind(
      int family,
      int index,
      int priority,
      double volume,
      double chance,
      Clock waiting,
      Clock service,
      Clock overload) {
    /** Whether they are patient, and always served at one exponential rate. */
    boolean isPlain() {
      return waiting.equals(service);
    }
  }

  /** A kind in a phase. A waiting customer whose service has started was preempted. */
  record Stage(Kind kind, Timing timing, int phase, boolean started) {}

  private final Model model;
  private final Station station;
  private final Function<Distribution, Timing> timings;
  private final List<Stage> stages = new ArrayList<>();
  private final List<List<Kind>> kindsOfFlows = new ArrayList<>();
  private int stageCount;

  Customers(
      Model model, Station station, Families families, Function<Distribution, Timing> timings) {
    this.model = model;
    this.station = station;
    this.timings = timings;
    List<Flow> flows = model.flows();
    for (int flow = 0; flow < flows.size(); flow++) {
      int family = families.of(flow);
      kindsOfFlows.add(
          !model.visits(flows.get(flow), station)
              ? List.of()
              : family == flow
                  ? createKinds(families.relatives(model, flow), family, 1)
                  : kindsOfFlows.get(family));
    }
    int tagged = families.tagged();
    if (tagged != State.NONE) {
      var kinds = new ArrayList<>(kindsOfFlows.get(tagged));
      kinds.addAll(
          createKinds(List.of(flows.get(tagged)), families.ofTagged(), Families.TAG_CHANCE));
      kindsOfFlows.set(tagged, kinds);
    }
  }

  /** Where nobody waits, priority and patience mean nothing. */
  static boolean mayWait(Station station) {
    return station.discipline() != Discipline.PROCESSOR_SHARING
        && station.serverCount() < station.capacity();
  }

  /** A flow's service law, if volumes affect neither it nor who is admitted. */
  static Optional<Distribution> volumeFreeService(Station station, Flow flow) {
    return station
        .serviceOf(flow.name())
        .flatMap(PlainService::lawOf)
        .filter(law -> Double.isInfinite(station.memory()));
  }

  /** None, for a flow that never comes here. */
  List<Kind> kindsOf(int flow) {
    return kindsOfFlows.get(flow);
  }

  Stream<Kind> kinds() {
    return kindsOfFlows.stream().flatMap(List::stream).distinct();
  }

  boolean hasTimers() {
    return timers().findAny().isPresent();
  }

  /** The distributions of the service times and patience that have no phases. */
  Stream<Distribution> timers() {
    return stages.stream().flatMap(stage -> stage.timing().timer(stage.phase()).stream());
  }

  int code(Clock clock, int phase, int mark) {
    return mark * stageCount + clock.firstStage() + phase;
  }

  Stage stage(int code) {
    return stages.get(code % stageCount);
  }

  Kind kind(int code) {
    return stage(code).kind();
  }

  int mark(int code) {
    return code / stageCount;
  }

  int withMark(int code, int mark) {
    return mark * stageCount + code % stageCount;
  }

  /** The rate at which some member of a run ends its service or its patience. */
  double exitRate(Runs runs, int run, Trigger trigger) {
    Stage stage = stage(runs.code(run));
    return runs.count(run) * stage.timing().exit(stage.phase(), trigger);
  }

  /** Reports each way in which one member of a run moves to another phase. */
  void changePhase(
      Runs runs, int run, boolean keepsOrder, Trigger trigger, ObjDoubleConsumer<Runs> next) {
    Stage stage = stage(runs.code(run));
    int places = keepsOrder ? runs.count(run) : 1;
    int membersPerPlace = keepsOrder ? 1 : runs.count(run);
    for (int phase = 0; phase < stage.timing().size(); phase++) {
      double rate = membersPerPlace * stage.timing().move(stage.phase(), phase, trigger);
      for (int place = 0; rate != 0 && place < places; place++) {
        next.accept(runs.replace(run, place, runs.code(run) - stage.phase() + phase), rate);
      }
    }
  }

  private List<Kind> createKinds(List<Flow> relatives, int family, double chance) {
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
      return List.of(createKind(flow, family, 0, volume.mean(), chance, Timing.mixture(services)));
    }
    if (!(volume instanceof Discrete atoms)) {
      throw new DeclinedException("it needs discrete volumes");
    }
    Budget.check(atoms.size(), MOST_VOLUMES, "distinct volumes in a flow");
    return IntStream.range(0, atoms.size())
        .mapToObj(
            i ->
                createKind(
                    flow,
                    family,
                    i,
                    atoms.value(i),
                    chance * atoms.probability(i),
                    serviceOf(flow, atoms.value(i))))
        .toList();
  }

  private Timing serviceOf(Flow flow, double volume) {
    return timings.apply(station.serviceOf(flow.name()).orElseThrow().given(volume));
  }

  private Kind createKind(
      Flow flow, int family, int index, double volume, double chance, Timing time) {
    Clock service = createClock(time);
    Clock overload =
        station.overload().map(mode -> createClock(timings.apply(mode.service()))).orElse(service);
    Optional<Timing> patience = flow.patience().filter(law -> mayWait(station)).map(timings);
    // With nothing to draw at its start, a service that is yet to start is as good as preempted.
    boolean plain = patience.isEmpty() && station.overload().isEmpty() && time.isExponential();
    Clock waiting = plain ? service : createClock(patience.orElse(Timing.ENDLESS));
    var kind =
        new Kind(
            family,
            index,
            mayWait(station) ? flow.priority() : 0,
            volume,
            chance,
            waiting,
            service,
            overload);
    for (Clock clock : new LinkedHashSet<>(List.of(service, overload, waiting))) {
      for (int phase = 0; phase < clock.timing().size(); phase++) {
        stages.add(new Stage(kind, clock.timing(), phase, plain || !clock.equals(waiting)));
      }
    }
    return kind;
  }

  private Clock createClock(Timing timing) {
    var clock = new Clock(stageCount, timing);
    stageCount += timing.size();
    return clock;
  }
}
