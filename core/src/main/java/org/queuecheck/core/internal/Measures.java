package org.queuecheck.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Measure.Kind;
import org.queuecheck.core.Model;
import org.queuecheck.core.Policy;
import org.queuecheck.core.Station;
import org.queuecheck.core.TimeSpan;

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

  private static final Set<Kind> OF_CUSTOMERS =
      EnumSet.of(
          Kind.MEAN_WAIT,
          Kind.MEAN_RESPONSE,
          Kind.WAIT_TAIL,
          Kind.WAIT_QUANTILE,
          Kind.RESPONSE_QUANTILE,
          Kind.LOSS,
          Kind.ABANDONMENT,
          Kind.PROBABILITY_AT_ARRIVAL,
          Kind.VOLUME_LOSS);
  private static final int MOST_SERVERS_SHOWN = 8;

  /** A time that is written after a station is read as a part of its name. */
  private static final Pattern TIME_LAST = Pattern.compile("(.+)(\\{[^{}]+})");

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
    Matcher timeLast = TIME_LAST.matcher(measure.station().orElse(""));
    if (timeLast.matches()
        && model.stations().stream().noneMatch(at -> at.name().equals(timeLast.group()))) {
      return resolve(
          model, Measure.parse(measure.overall() + timeLast.group(2)).at(timeLast.group(1)));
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
    Measure spelt =
        !model.isNetwork()
            ? measure.overall()
            : OF_A_STATION.contains(kind) ? measure.at(station.name()) : measure;
    if (isOfCustomers(spelt) && spelt.time().filter(TimeSpan::isInstant).isPresent()) {
      newcomer(model, spelt);
    }
    return spelt;
  }

  /** Whether a measure is an average over customers, and not over time. */
  public static boolean isOfCustomers(Measure measure) {
    return OF_CUSTOMERS.contains(measure.kind());
  }

  /**
   * For a measure of a customer who would arrive at an instant, the probability that it belongs to
   * each flow. It refuses a measure for which the model does not say.
   */
  public static double[] newcomer(Model model, Measure measure) {
    Optional<Station> station =
        measure.station().map(name -> model.stations().get(model.stationIndex(name)));
    List<Flow> flows =
        model.flows().stream()
            .filter(flow -> measure.flow().map(flow.name()::equals).orElse(true))
            .filter(flow -> station.stream().allMatch(at -> model.visits(flow, at)))
            .toList();
    Require.that(
        flows.size() == 1 || (station.isEmpty() && flows.stream().noneMatch(Flow::isClosed)),
        "Measure: %s is about one customer who would arrive then, and needs its flow. Write it as"
            + " %s.",
        measure,
        measure.forFlow(flows.get(0).name()));
    double time = measure.time().orElseThrow().from();
    double[] rates =
        model.flows().stream()
            .mapToDouble(
                flow ->
                    !flows.contains(flow)
                        ? 0
                        : flow.isClosed()
                            ? 1
                            : flow.schedule()
                                .map(each -> each.at(time) * flow.batchSize().mean())
                                .orElseGet(() -> Traffic.offeredRate(flow)))
            .toArray();
    double total = Arrays.stream(rates).sum();
    return IntStream.range(0, rates.length)
        .mapToDouble(
            i ->
                total > 0
                    ? rates[i] / total
                    : flows.contains(model.flows().get(i)) ? 1.0 / flows.size() : 0)
        .toArray();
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
