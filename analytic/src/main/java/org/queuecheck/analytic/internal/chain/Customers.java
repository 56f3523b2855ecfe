package org.queuecheck.analytic.internal.chain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.PlainService;

/**
 * The codes that stand for customers. A code holds a kind, a phase of waiting or of service and,
 * for a closed source, a label that the members of a batch share.
 */
final class Customers {
  /** The label of a customer whose source waits for no one else. */
  static final int ALONE = 0;

  /** The label of the batch that is being admitted. */
  static final int ARRIVING = 1;

  private static final Phases ENDLESS =
      new Phases(new double[] {1}, new double[][] {{0}}, new double[] {0});

  /** A law whose phases are the stages from this one on. */
  record Clock(int firstStage, Phases phases) {}

  /** The customers of one family with one volume, which they have with this chance. */
  record Kind(
      int family,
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
  record Stage(Kind kind, Phases phases, int phase, boolean started) {}

  private final Station station;
  private final Function<Distribution, Phases> phasesOf;
  private final List<Stage> stages = new ArrayList<>();
  private final List<List<Kind>> kindsOfFlows = new ArrayList<>();
  private int stageCount;

  Customers(Model model, Families families, Function<Distribution, Phases> phasesOf) {
    this.station = model.stations().get(0);
    this.phasesOf = phasesOf;
    List<Flow> flows = model.flows();
    for (int flow = 0; flow < flows.size(); flow++) {
      int family = families.of(flow);
      kindsOfFlows.add(
          family == flow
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

  List<Kind> kindsOf(int flow) {
    return kindsOfFlows.get(flow);
  }

  int code(Clock clock, int phase, int label) {
    return label * stageCount + clock.firstStage() + phase;
  }

  Stage stage(int code) {
    return stages.get(code % stageCount);
  }

  Kind kind(int code) {
    return stage(code).kind();
  }

  int label(int code) {
    return code / stageCount;
  }

  int inPhase(int code, int phase) {
    return code - stage(code).phase() + phase;
  }

  double volume(State state) {
    return volume(state.serving()) + volume(state.line());
  }

  private double volume(Runs runs) {
    double volume = 0;
    for (int run = 0; run < runs.runs(); run++) {
      volume += runs.count(run) * kind(runs.code(run)).volume();
    }
    return volume;
  }

  /** Labels batches in order of appearance, so that states which differ only in labels merge. */
  State relabel(State state) {
    var labels = new HashMap<Integer, Integer>();
    IntUnaryOperator change =
        code -> {
          int old = label(code);
          if (old == ALONE || state.countWhere(other -> label(other) == old) == 1) {
            return code % stageCount;
          }
          labels.putIfAbsent(old, ARRIVING + 1 + labels.size());
          return labels.getOrDefault(old, ALONE) * stageCount + code % stageCount;
        };
    return state.withLine(state.line().map(change)).withServing(state.serving().map(change));
  }

  private List<Kind> createKinds(List<Flow> relatives, int family, double chance) {
    Flow flow = relatives.get(0);
    Distribution volume = flow.volume().orElse(Deterministic.of(0));
    if (volumeFreeService(station, flow).isPresent()) {
      var mixture = new Mixture();
      relatives.forEach(other -> mixture.add(serviceOf(other, 0), 1 / other.gaps().mean()));
      return List.of(createKind(flow, family, volume.mean(), chance, mixture.phases()));
    }
    if (!(volume instanceof Discrete atoms)) {
      throw new DeclinedException("it needs discrete volumes");
    }
    Budget.VOLUMES.check(atoms.size());
    return IntStream.range(0, atoms.size())
        .mapToObj(
            i ->
                createKind(
                    flow,
                    family,
                    atoms.value(i),
                    chance * atoms.probability(i),
                    serviceOf(flow, atoms.value(i))))
        .toList();
  }

  private Phases serviceOf(Flow flow, double volume) {
    return phasesOf.apply(station.serviceOf(flow.name()).orElseThrow().given(volume));
  }

  private Kind createKind(Flow flow, int family, double volume, double chance, Phases time) {
    Clock service = createClock(time);
    Clock overload =
        station.overload().map(mode -> createClock(phasesOf.apply(mode.service()))).orElse(service);
    Optional<Phases> patience = flow.patience().filter(law -> mayWait(station)).map(phasesOf);
    // With nothing to draw at its start, a service that is yet to start is as good as preempted.
    boolean plain =
        patience.isEmpty() && station.overload().isEmpty() && service.phases().size() == 1;
    Clock waiting = plain ? service : createClock(patience.orElse(ENDLESS));
    var kind =
        new Kind(
            family,
            mayWait(station) ? flow.priority() : 0,
            volume,
            chance,
            waiting,
            service,
            overload);
    for (Clock clock : new LinkedHashSet<>(List.of(service, overload, waiting))) {
      for (int phase = 0; phase < clock.phases().size(); phase++) {
        stages.add(new Stage(kind, clock.phases(), phase, plain || !clock.equals(waiting)));
      }
    }
    return kind;
  }

  private Clock createClock(Phases phases) {
    var clock = new Clock(stageCount, phases);
    stageCount += phases.size();
    return clock;
  }
}
