package org.queuecheck.analytic.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.BuiltIn;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.LinearService;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.Traffic;

/**
 * The means and deviations that long tails make infinite. It answers no other measure.
 *
 * <p>A service or a batch of size x that holds up a queue keeps about x customers there for a time
 * of about x. So the r-th moment of the number present needs the moment r + 1 of both (Kiefer and
 * Wolfowitz). With several servers, the queue grows only while m of them are held at once, and a
 * tail of index &alpha; makes the moment infinite if m (&alpha; - 1) &le; r (Scheller-Wolf and
 * Vesilo).
 */
public final class InfiniteMeans implements Solution {
  private static final double ROUNDING = 1e-9;

  private final String method;
  private final Model model;
  private final Traffic traffic;
  private final boolean applies;

  /** By station, flow and order, as the moments of some laws cost a quadrature. */
  private final Map<List<Object>, Boolean> heavyService = new HashMap<>();

  public InfiniteMeans(String method, Model model) {
    this.method = method;
    this.model = model;
    traffic = new Traffic(model);
    applies = model.features().stream().allMatch(this::keepsQueuesLong);
  }

  /** Other features can cut a long service short, or let the queue behind it drain. */
  private boolean keepsQueuesLong(Feature feature) {
    return switch (feature) {
      case JOINING, RETRIALS, MARKOVIAN_ARRIVALS, VACATIONS, SETUP -> true;
      case BREAKDOWNS ->
          model.stations().stream()
              .flatMap(station -> station.breakdowns().stream())
              .allMatch(how -> how.interruption() == Breakdowns.Interruption.RESUME);
      case SHORTEST_FIRST ->
          model.stations().stream().allMatch(station -> station.serverCount() == 1)
              && !model.features().contains(Feature.BATCHES);
      default -> Features.ORIGINAL.contains(feature);
    };
  }

  @Override
  public synchronized Optional<Answer> find(Measure asked) {
    Measure measure = Measures.resolve(model, asked);
    boolean infinite =
        applies
            && model.stations().stream()
                .filter(station -> measure.station().map(station.name()::equals).orElse(true))
                .anyMatch(
                    station ->
                        model.flows().stream()
                            .filter(flow -> measure.flow().map(flow.name()::equals).orElse(true))
                            .anyMatch(flow -> isInfinite(measure.kind(), station, flow)));
    return infinite
        ? Optional.of(Answer.exact(method, Double.POSITIVE_INFINITY, 0))
        : Optional.empty();
  }

  private boolean isInfinite(Measure.Kind kind, Station station, Flow flow) {
    return switch (kind) {
      case MEAN_NUMBER, MEAN_RESPONSE -> pilesUp(station, flow, 1);
      case MEAN_QUEUE, MEAN_WAIT ->
          station.discipline() != Discipline.PROCESSOR_SHARING && pilesUp(station, flow, 1);
      case SD_NUMBER -> pilesUp(station, flow, 2) || floods(station, flow);
      case MEAN_VOLUME ->
          flow.volume().filter(volume -> volume.mean() > 0).isPresent()
              && (pilesUp(station, flow, 1) || holdsLargeVolumesLong(station, flow));
      default -> false;
    };
  }

  /** Whether this moment of a flow's number at a station is infinite. */
  private boolean pilesUp(Station station, Flow flow, int order) {
    return isUnlimited(station, flow)
        && visitors(station)
            .anyMatch(
                cause ->
                    delaysByBatches(station, cause, flow, order)
                        || delaysByService(station, cause, flow, order));
  }

  private boolean delaysByBatches(Station station, Flow cause, Flow flow, int order) {
    boolean ahead =
        cause.equals(flow)
            || station.discipline() == Discipline.PROCESSOR_SHARING
            || cause.priority() > flow.priority()
            || (cause.priority() == flow.priority() && station.discipline() != Discipline.LIFO);
    return ahead
        && entersWhole(station, cause)
        && isUnlimited(station, cause)
        && Double.isInfinite(cause.batchSize().moment(order + 1));
  }

  private boolean delaysByService(Station station, Flow cause, Flow flow, int order) {
    if (station.discipline() == Discipline.PROCESSOR_SHARING
        || (station.discipline() == Discipline.PREEMPTIVE_RESUME
            && cause.priority() < flow.priority())) {
      return false;
    }
    Optional<Station.Overload> overload = station.overload();
    // A switch that is off only at 0 never goes off again.
    boolean ordinary =
        overload.map(each -> each.control().onAt() > 1 && each.control().offAt() > 0).orElse(true)
            && tailOf(station, cause).map(InfiniteMeans::mayLackMoments).orElse(true)
            && heavyService.computeIfAbsent(
                List.of(station.name(), cause.name(), order),
                key -> Double.isInfinite(Traffic.serviceMoment(station, cause, order + 1)));
    // Poisson arrivals are sure to reach the threshold of the overload.
    Optional<Distribution> inOverload =
        overload
            .map(Station.Overload::service)
            .filter(law -> Phases.exponentialRate(flow.gaps()).isPresent())
            .filter(law -> mayLackMoments(law) && Double.isInfinite(law.moment(order + 1)));
    if ((!ordinary && inOverload.isEmpty())
        || !(isUnlimited(station, cause) || traffic.isSurelyStable())) {
      return false;
    }
    int held = serversToHold(station, flow);
    return held == 1
        || (!cause.isClosed()
            && Stream.concat(
                    inOverload.stream(), tailOf(station, cause).filter(x -> ordinary).stream())
                .anyMatch(law -> held * (Laws.tailIndex(law) - 1) <= order + ROUNDING));
  }

  /** A moment of the other built-in laws is finite, even where it overflows a double. */
  private static boolean mayLackMoments(Distribution law) {
    return law instanceof Pareto || !(law instanceof BuiltIn);
  }

  /** A law whose tail falls as that of a flow's service time. */
  private static Optional<Distribution> tailOf(Station station, Flow flow) {
    return station
        .serviceOf(flow.name())
        .flatMap(time -> time instanceof LinearService ? flow.volume() : PlainService.lawOf(time));
  }

  /** How many servers must be held before the others surely fall behind a flow's queue. */
  private int serversToHold(Station station, Flow flow) {
    int servers = station.serverCount();
    if (servers == 1 || station.overload().isPresent()) {
      return servers;
    }
    int index = model.stations().indexOf(station);
    double load =
        visitors(station)
            .filter(each -> each.priority() >= flow.priority() && isNeverLost(each))
            .mapToDouble(
                each ->
                    Traffic.offeredRate(each)
                        * traffic.visits(each)[index]
                        * Traffic.serviceMoment(station, each, 1))
            .sum();
    return Math.max(1, Math.min(servers, servers + 1 - (int) Math.ceil(load - ROUNDING)));
  }

  /** Even with a server for each, the variance of the number present needs that of a batch. */
  private boolean floods(Station station, Flow flow) {
    return entersWhole(station, flow)
        && !traffic.canRefuse(station, flow)
        && flow.patience().map(law -> law.mean() > 0).orElse(true)
        && Double.isInfinite(flow.batchSize().moment(2));
  }

  private boolean holdsLargeVolumesLong(Station station, Flow flow) {
    return model.visits(flow, station)
        && Double.isInfinite(station.memory())
        && station.overload().isEmpty()
        && station.serviceOf(flow.name()).orElseThrow() instanceof LinearService linear
        && linear.slope() > 0
        && Double.isInfinite(flow.volume().orElseThrow().moment(2));
  }

  /** Whether a flow's batches come to a station at one instant, and bring work. */
  private boolean entersWhole(Station station, Flow flow) {
    return flow.hasBatches()
        && model.routeOf(flow).start().equals(station.name())
        && Traffic.serviceMoment(station, flow, 1) > 0;
  }

  private boolean isUnlimited(Station station, Flow flow) {
    return traffic.canPileUp(station, flow) && !traffic.canRefuse(station, flow);
  }

  private boolean isNeverLost(Flow flow) {
    return !flow.isClosed()
        && flow.patience().isEmpty()
        && model.stations().stream()
            .noneMatch(station -> traffic.canRefuse(station, flow) && model.visits(flow, station));
  }

  private Stream<Flow> visitors(Station station) {
    return model.flows().stream().filter(flow -> model.visits(flow, station));
  }
}
