package org.queuecheck.analytic.internal.chain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.chain.Customers.Kind;
import org.queuecheck.analytic.internal.chain.Tally.Door;
import org.queuecheck.analytic.internal.chain.Tally.Presence;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;

/** Turns a chain's tally into measures, for the station and for each flow that it can tell. */
final class StationFigures {
  private final Layout layout;
  private final Tally tally;
  private final Figures figures;

  private StationFigures(Layout layout, Tally tally) {
    this.layout = layout;
    this.tally = tally;
    figures = new Figures(MarkovChain.NAME, layout.model(), tally.relativeError);
  }

  static Figures of(Layout layout, Tally tally) {
    return new StationFigures(layout, tally).fill();
  }

  private Figures fill() {
    figures
        .occupancy(tally.p, tally.anyDoor.admitted)
        .busyPeriod(tally.p, tally.busyPeriods / tally.p[0]);
    var all = new Presence();
    tally.families.forEach(family -> all.add(family, 1));
    putDoor(measure -> measure, tally.anyDoor);
    putPresence(measure -> measure, tally.anyDoor, all);
    List<Flow> flows = layout.model().flows();
    for (int flow = 0; flow < flows.size(); flow++) {
      String name = flows.get(flow).name();
      Door door = tally.doors.get(flow);
      putDoor(measure -> measure.forFlow(name), door);
      if (flows.get(flow).patience().isEmpty()) {
        figures.put(Measure.throughput().forFlow(name), door.admitted);
      }
      presence(flow).ifPresent(own -> putPresence(measure -> measure.forFlow(name), door, own));
    }
    tally.flowP.forEach((flow, p) -> putLaw(flows.get(flow).name(), p));
    return figures.onDemand(this::jointProbability);
  }

  private void putDoor(UnaryOperator<Measure> scope, Door door) {
    figures
        .put(scope.apply(Measure.loss()), door.refused / (door.refused + door.admitted))
        .put(scope.apply(Measure.overloadShare()), door.switchedOn)
        .put(scope.apply(Measure.switchRate()), door.onsets);
  }

  private void putPresence(UnaryOperator<Measure> scope, Door door, Presence presence) {
    double number = presence.waiting + presence.serving;
    figures
        .put(scope.apply(Measure.meanNumber()), number)
        .put(scope.apply(Measure.meanResponse()), number / door.admitted)
        .put(scope.apply(Measure.meanQueue()), presence.waiting)
        .put(scope.apply(Measure.meanWait()), presence.waiting / door.admitted)
        .put(scope.apply(Measure.throughput()), presence.served)
        .put(
            scope.apply(Measure.utilization()),
            presence.busyServers / layout.station().serverCount())
        .put(
            scope.apply(Measure.abandonment()), presence.abandoned / (door.refused + door.admitted))
        .put(scope.apply(Measure.meanVolume()), presence.volume);
  }

  private void putLaw(String flow, double[] p) {
    double mean = Figures.expectation(p, k -> k);
    figures.put(
        Measure.sdNumber().forFlow(flow),
        Math.sqrt(Figures.expectation(p, k -> (k - mean) * (k - mean))));
    figures.onDemand(
        measure -> {
          if (measure.kind() != Measure.Kind.PROBABILITY
              || !measure.flow().equals(Optional.of(flow))) {
            return Optional.empty();
          }
          double number = measure.arguments()[0];
          return Optional.of(figures.answer(number < p.length ? p[(int) number] : 0));
        });
  }

  private Optional<Answer> jointProbability(Measure measure) {
    if (measure.kind() != Measure.Kind.PROBABILITY
        || measure.arguments().length < 2
        || !layout.families().areSeparate()) {
      return Optional.empty();
    }
    List<Integer> numbers =
        Arrays.stream(measure.arguments()).mapToObj(number -> (int) number).toList();
    return Optional.of(figures.answer(tally.jointP.getOrDefault(numbers, 0.0)));
  }

  /** A flow's part of its family's presence, where this chain determines it. */
  private Optional<Presence> presence(int flow) {
    Families families = layout.families();
    if (flow == families.tagged()) {
      return Optional.of(
          new Presence().add(tally.families.get(families.ofTagged()), 1 / Families.TAG_CHANCE));
    }
    int[] relatives = families.relatives(flow);
    if (relatives.length == 1 || Families.arriveAlike(families.relatives(layout.model(), flow))) {
      double admitted =
          Arrays.stream(relatives).mapToDouble(other -> tally.doors.get(other).admitted).sum();
      double share = admitted == 0 ? 0 : tally.doors.get(flow).admitted / admitted;
      return withOwnService(flow, new Presence().add(tally.families.get(families.of(flow)), share));
    }
    return relatives.length == tally.doors.size() ? fromPlacesInLine(flow) : Optional.empty();
  }

  /** Corrects a flow's share of a family that mixes service laws, if all wait alike. */
  private Optional<Presence> withOwnService(int flow, Presence share) {
    Station station = layout.station();
    if (layout.families().relatives(layout.model(), flow).stream()
            .map(other -> station.serviceOf(other.name()))
            .distinct()
            .count()
        == 1) {
      return Optional.of(share);
    }
    boolean interrupts =
        station.discipline() == Discipline.PREEMPTIVE_RESUME
            || station.discipline() == Discipline.PROCESSOR_SHARING;
    if (interrupts || station.overload().isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        servedFor(
            Traffic.serviceMoment(station, layout.model().flows().get(flow), 1), flow, share));
  }

  /** Completes the presence of a flow of one kind from its queue and its throughput. */
  private Presence servedFor(double meanService, int flow, Presence own) {
    own.serving = own.served * meanService;
    own.busyServers = own.serving;
    own.volume = (own.waiting + own.serving) * layout.customers().kindsOf(flow).get(0).volume();
    return own;
  }

  /** If patient customers of one kind are served in turn at one rate, a place tells its wait. */
  private Optional<Presence> fromPlacesInLine(int flow) {
    List<Kind> kinds = layout.customers().kindsOf(flow);
    Kind kind = kinds.get(0);
    Discipline discipline = layout.station().discipline();
    boolean inTurn = discipline == Discipline.FIFO || discipline == Discipline.PREEMPTIVE_RESUME;
    if (!inTurn || kinds.size() > 1 || !kind.isPlain()) {
      return Optional.empty();
    }
    double rate = kind.service().phases().exit(0);
    Door door = tally.doors.get(flow);
    var own = new Presence();
    own.waiting = door.placesInLine / (rate * layout.station().serverCount());
    own.served = door.admitted;
    return Optional.of(servedFor(1 / rate, flow, own));
  }
}
