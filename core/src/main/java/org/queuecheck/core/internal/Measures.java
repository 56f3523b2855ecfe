package org.queuecheck.core.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Measure.Kind;
import org.queuecheck.core.Model;
import org.queuecheck.core.Policy;
import org.queuecheck.core.Station;

/** Which measures make sense for a model, and which it gets unasked. */
public final class Measures {

  private static final Set<Kind> OF_A_STATION =
      EnumSet.of(
          Kind.UTILIZATION,
          Kind.MEAN_BUSY_PERIOD,
          Kind.BUSY_PERIOD_TAIL,
          Kind.OVERLOAD_SHARE,
          Kind.SWITCH_RATE,
          Kind.AVAILABILITY,
          Kind.VACATION_SHARE,
          Kind.BLOCKED_SHARE,
          Kind.SERVER_UTILIZATION,
          Kind.PROBABILITY_AT_ARRIVAL,
          Kind.VOLUME_TAIL);

  private static final Set<Kind> OF_NO_FLOW =
      EnumSet.of(
          Kind.MEAN_BUSY_PERIOD,
          Kind.BUSY_PERIOD_TAIL,
          Kind.AVAILABILITY,
          Kind.VACATION_SHARE,
          Kind.BLOCKED_SHARE,
          Kind.SERVER_UTILIZATION,
          Kind.VOLUME_TAIL);

  private static final Set<Kind> PER_SERVER =
      EnumSet.of(Kind.UTILIZATION, Kind.AVAILABILITY, Kind.BLOCKED_SHARE, Kind.SERVER_UTILIZATION);

  private static final int MOST_SERVERS_SHOWN = 8;

  private Measures() {}

  /**
   * Refuses a measure that means nothing for the model, and otherwise returns its one spelling:
   * without a station outside networks, and with one where it needs one.
   */
  public static Measure resolve(Model model, Measure measure) {
    Kind kind = Require.present("Measure", "measure", measure).kind();
    if (kind == Kind.CUSTOM) {
      return measure;
    }
    Optional<Flow> flow = measure.flow().map(name -> model.flows().get(model.flowIndex(name)));
    Station station = model.stations().get(measure.station().map(model::stationIndex).orElse(0));
    Require.that(
        measure.station().isPresent()
            || model.stations().size() == 1
            || !OF_A_STATION.contains(kind),
        "Measure: %s belongs to one station. Write it as %s.",
        measure,
        measure.at(station.name()));
    Require.that(
        flow.isEmpty() || measure.station().isEmpty() || model.visits(flow.orElseThrow(), station),
        "Measure: the flow of %s never visits that station. Name another flow or station.",
        measure);
    Require.that(
        flow.isEmpty() || !OF_NO_FLOW.contains(kind),
        "Measure: %s names a flow, but it belongs to the whole station. Leave the flow" + " out.",
        measure);
    Require.that(
        !PER_SERVER.contains(kind) || station.serverCount() != Station.UNLIMITED,
        "Measure: %s means nothing with infinitely many servers. Use meanNumber.",
        measure);
    if (kind == Kind.SERVER_UTILIZATION) {
      Require.that(
          measure.arguments()[0] <= station.mostServers()
              && station.discipline() != Discipline.PROCESSOR_SHARING,
          "Measure: %s needs a server of its own, from 1 to %d, and no processor sharing. Name"
              + " another server, or use utilization.",
          measure,
          station.mostServers());
    }
    int numbers = measure.arguments().length;
    Require.that(
        numbers < 2 || (numbers == model.flows().size() && flow.isEmpty()),
        "Measure: %s does not fit a model of %d flows. Give one number for each flow and no flow"
            + " name, or one number in all.",
        measure,
        model.flows().size());
    Require.that(
        kind != Kind.MEAN_ORBIT || !model.isNetwork() || measure.station().isEmpty(),
        "Measure: %s names a station, but an orbit belongs to a flow. Leave the station out.",
        measure);
    if (!model.isNetwork()) {
      return measure.overall();
    }
    return OF_A_STATION.contains(kind) ? measure.at(station.name()) : measure;
  }

  /** The means that a simulation's precision refers to. */
  public static List<Measure> mainMeans(Model model) {
    var means =
        new ArrayList<>(
            List.of(Measure.meanNumber(), Measure.meanResponse(), Measure.throughput()));
    if (model.stations().stream().anyMatch(station -> canWait(model, station))) {
      means.addAll(1, List.of(Measure.meanQueue(), Measure.meanWait()));
    }
    addIf(
        means,
        model.flows().stream().anyMatch(flow -> flow.retrial().isPresent()),
        Measure.meanOrbit());
    return means;
  }

  /** The measures that every case reports. They leave out what is 0 by construction. */
  public static List<Measure> standard(Model model) {
    var traffic = new Traffic(model);
    var all = new LinkedHashSet<>(mainMeans(model));
    for (Station station : model.stations()) {
      ofStation(model, station)
          .forEach(measure -> all.add(resolve(model, measure.at(station.name()))));
    }
    for (Flow flow : model.flows()) {
      List<Station> visited =
          model.stations().stream().filter(station -> model.visits(flow, station)).toList();
      boolean waits = visited.stream().anyMatch(station -> canWait(model, station));
      var shares = new ArrayList<Measure>();
      addIf(
          shares,
          visited.stream().anyMatch(station -> traffic.canLose(station, flow)),
          Measure.loss());
      addIf(shares, waits && flow.patience().isPresent(), Measure.abandonment());
      all.addAll(shares);
      if (model.flows().size() > 1) {
        var own =
            new ArrayList<>(
                List.of(Measure.meanNumber(), Measure.meanResponse(), Measure.throughput()));
        addIf(own, waits, Measure.meanWait());
        addIf(own, flow.retrial().isPresent(), Measure.meanOrbit());
        own.addAll(shares);
        own.forEach(measure -> all.add(measure.forFlow(flow.name())));
      }
    }
    return all.stream()
        .sorted(
            Comparator.comparing(
                    (Measure measure) -> measure.station().map(model::stationIndex).orElse(-1))
                .thenComparing(measure -> measure.flow().map(model::flowIndex).orElse(-1))
                .thenComparing(Measure::kind))
        .toList();
  }

  private static List<Measure> ofStation(Model model, Station station) {
    var measures =
        new ArrayList<>(
            List.of(
                Measure.meanNumber(),
                Measure.sdNumber(),
                Measure.meanResponse(),
                Measure.throughput()));
    addIf(measures, canWait(model, station), Measure.meanQueue(), Measure.meanWait());
    addIf(measures, station.serverCount() != Station.UNLIMITED, Measure.utilization());
    boolean gated =
        model.flows().stream()
            .anyMatch(
                flow ->
                    model.startsAt(flow, station)
                        && (flow.gate().isPresent()
                            || flow.joining().map(Policy::control).isPresent()));
    addIf(
        measures,
        gated
            || station.overload().isPresent()
            || station.extraServers().isPresent()
            || station.speed().map(Policy::control).isPresent(),
        Measure.overloadShare(),
        Measure.switchRate());
    addIf(measures, station.breakdowns().isPresent(), Measure.availability());
    addIf(measures, station.vacations().isPresent(), Measure.vacationShare());
    addIf(
        measures,
        station.serverCount() != Station.UNLIMITED && new Traffic(model).canBeBlocked(station),
        Measure.blockedShare());
    IntStream.rangeClosed(1, Math.min(MOST_SERVERS_SHOWN, station.serverSpeeds().size()))
        .mapToObj(Measure::serverUtilization)
        .forEach(measures::add);
    addIf(
        measures,
        model.flows().stream()
            .anyMatch(flow -> flow.volume().isPresent() && model.visits(flow, station)),
        Measure.meanVolume());
    return measures;
  }

  private static boolean canWait(Model model, Station station) {
    return new Traffic(model).canWait(station);
  }

  private static void addIf(List<Measure> list, boolean condition, Measure... measures) {
    if (condition) {
      list.addAll(List.of(measures));
    }
  }
}
