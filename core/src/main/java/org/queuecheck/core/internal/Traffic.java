package org.queuecheck.core.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Geometric;

/** What follows from a model's routes and means alone: visits, loads and bounds. */
public final class Traffic {
  private static final double ROUNDING = 1e-12;

  private final Model model;

  /** Each flow's visits by its name, with and without those that a loss upstream may prevent. */
  private final Map<List<Object>, double[]> knownVisits = new ConcurrentHashMap<>();

  public Traffic(Model model) {
    this.model = model;
  }

  /** The mean number of visits that one customer of a flow pays each station, if none is lost. */
  public double[] visits(Flow flow) {
    return visits(flow, false).clone();
  }

  private double[] visits(Flow flow, boolean lossesUpstream) {
    return knownVisits.computeIfAbsent(
        List.of(flow.name(), lossesUpstream),
        key ->
            visits(
                flow,
                passed ->
                    !lossesUpstream || !(canRefuse(passed, flow) || canGiveUp(passed, flow))));
  }

  private double[] visits(Flow flow, Predicate<Station> passes) {
    int size = model.stations().size();
    Route route = model.routeOf(flow);
    RealMatrix balance = MatrixUtils.createRealIdentityMatrix(size);
    for (Route.Link link : route.links()) {
      int from = model.stationIndex(link.from());
      Station station = model.stations().get(from);
      if (model.visits(flow, station) && passes.test(station)) {
        balance.addToEntry(model.stationIndex(link.to()), from, -link.probability());
      }
    }
    RealVector entry = new ArrayRealVector(size);
    entry.setEntry(model.stationIndex(route.start()), 1);
    return new LUDecomposition(balance, 0).getSolver().solve(entry).toArray();
  }

  /** The rate at which an open flow offers customers. */
  public static double offeredRate(Flow flow) {
    return flow.batchSize().mean() / flow.gaps().mean();
  }

  /** A moment of a flow's service time at a station, outside overload and over all volumes. */
  public static double serviceMoment(Station station, Flow flow, int order) {
    ServiceTime service = station.serviceOf(flow.name()).orElseThrow();
    if (service instanceof PlainService plain) {
      return order == 1 ? plain.law().mean() : plain.law().moment(order);
    }
    Distribution volume = flow.volume().orElseThrow();
    if (service instanceof LinearService linear) {
      return linear.moment(volume, order);
    }
    DoubleUnaryOperator given =
        size -> order == 1 ? service.given(size).mean() : service.given(size).moment(order);
    if (volume instanceof Discrete atoms) {
      return IntStream.range(0, atoms.size())
          .mapToDouble(i -> atoms.probability(i) * given.applyAsDouble(atoms.value(i)))
          .sum();
    }
    return Quadrature.of(
        p -> given.applyAsDouble(volume.quantile(p)),
        new double[] {1e-14, 1e-7, 0.5, 1 - 1e-7, 1 - 1e-14});
  }

  /**
   * The most customers that closed sources can have at a station; infinite if an open flow visits
   * or batches have no largest size.
   */
  public double population(Station station) {
    return visitors(station)
        .mapToDouble(
            flow ->
                flow.isClosed() ? flow.sources() * largestBatch(flow) : Double.POSITIVE_INFINITY)
        .sum();
  }

  private static double largestBatch(Flow flow) {
    // A geometric tail underflows to 0 at some size, but does not end there.
    return flow.batchSize() instanceof Geometric sizes && sizes.probability() < 1
        ? Double.POSITIVE_INFINITY
        : Laws.exceededWith(flow.batchSize(), 0);
  }

  /** Whether a station may turn a customer of this flow away. */
  public boolean canRefuse(Station station, Flow flow) {
    return isGated(station, flow)
        || (flow.joining().isPresent() && model.startsAt(flow, station))
        || usesMemory(station, flow)
        || (station.capacity() != Station.UNLIMITED && station.capacity() < population(station));
  }

  /**
   * Whether a customer of this flow can be lost at a station: refused for good, or in a breakdown.
   */
  public boolean canLose(Station station, Flow flow) {
    return canRefuse(station, flow)
        || station
            .breakdowns()
            .filter(how -> how.interruption() == Breakdowns.Interruption.LOSE)
            .isPresent();
  }

  /** Whether a link leads from a station to another that blocks. */
  public boolean canBeBlocked(Station station) {
    return model.stations().stream().anyMatch(Station::isBlocking)
        && visitors(station)
            .map(model::routeOf)
            .flatMap(
                route ->
                    route.linksFrom(station.name()).stream()
                        .flatMap(link -> route.stationsAt(link.to()).stream()))
            .anyMatch(
                name ->
                    !name.equals(station.name())
                        && model.stations().get(model.stationIndex(name)).isBlocking());
  }

  /** Whether a customer can find every server of a station busy, and wait. */
  public boolean canWait(Station station) {
    return station.discipline() != Discipline.PROCESSOR_SHARING
        && (station.serverCount() < Math.min(station.capacity(), population(station))
            || station.groups().isPresent()
            || station.breakdowns().isPresent()
            || station.vacations().isPresent()
            || station.setup().isPresent()
            || (station.serverCount() != Station.UNLIMITED
                && visitors(station).anyMatch(flow -> flow.serversNeeded() > 1)));
  }

  /** Whether every station is sure to have a steady state. */
  public boolean isSurelyStable() {
    return isClassic() && model.stations().stream().allMatch(this::isSurelyStable);
  }

  private boolean isSurelyStable(Station station) {
    if (visitors(station).noneMatch(flow -> canPileUp(station, flow))) {
      return true;
    }
    // A flow that limits itself can still starve the others if it overtakes them.
    boolean overtaking =
        station.discipline() == Discipline.LIFO
            || visitors(station).mapToInt(Flow::priority).distinct().count() > 1;
    if (overtaking && visitors(station).anyMatch(flow -> limitsItself(station, flow))) {
      return false;
    }
    // Where flows differ in service time, a network can be unstable with every load below 1.
    if (model.stations().size() > 1
        && visitors(station).mapToDouble(flow -> serviceMoment(station, flow, 1)).distinct().count()
            > 1) {
      return false;
    }
    return load(station, flow -> !limitsItself(station, flow), false) < 1 - ROUNDING;
  }

  /** Refuses a model in which some station is sure to be overloaded. */
  public void requireNoOverload() {
    for (Station station : model.stations()) {
      double load = canGrow(station) ? sureLoad(station) : 0;
      if (load > 1 + ROUNDING || (load >= 1 - ROUNDING && !isClockwork(station))) {
        throw new UnstableModelException(
            "Station \""
                + station.name()
                + "\" has no steady state: its load is "
                + Text.rounded(load, 6)
                + ", and must be below 1. Lower the arrival rate, add servers, shorten service, or"
                + " limit the queue with capacity(...).");
      }
    }
  }

  /** The load per server that a long queue at this station could not shed. */
  public double sureLoad(Station station) {
    // A full memory admits only the customers of volume 0, so their flow's load is not a sure one.
    return isClassic()
        ? load(station, flow -> !limitsItself(station, flow) && !usesMemory(station, flow), true)
        : 0;
  }

  private boolean isClassic() {
    return model.features().stream()
        .allMatch(feature -> feature.compareTo(Feature.PROCESSOR_SHARING) <= 0);
  }

  private double load(Station station, Predicate<Flow> counts, boolean lossesUpstream) {
    int index = model.stationIndex(station.name());
    return visitors(station)
        .filter(flow -> !flow.isClosed() && counts.test(flow))
        .mapToDouble(
            flow -> {
              if (lossesUpstream && flow.gate().isPresent() && !isGated(station, flow)) {
                return 0;
              }
              double visits = visits(flow, lossesUpstream)[index];
              double service =
                  station
                      .overload()
                      .map(overload -> overload.service().mean())
                      .orElseGet(() -> serviceMoment(station, flow, 1));
              return offeredRate(flow) * visits * service / station.serverCount();
            })
        .sum();
  }

  /** Whether nothing bounds the number of this flow's customers waiting at a station. */
  public boolean canPileUp(Station station, Flow flow) {
    return model.visits(flow, station) && canGrow(station) && !limitsItself(station, flow);
  }

  private boolean limitsItself(Station station, Flow flow) {
    return flow.isClosed()
        || isGated(station, flow)
        || canGiveUp(station, flow)
        || (usesMemory(station, flow) && flow.volume().orElseThrow().cdf(0) == 0);
  }

  private boolean isClockwork(Station station) {
    return !model.isNetwork()
        && station.overload().isEmpty()
        && visitors(station)
            .allMatch(
                flow ->
                    Laws.isConstant(flow.gaps())
                        && Laws.isConstant(flow.batchSize())
                        && station
                            .serviceOf(flow.name())
                            .flatMap(PlainService::lawOf)
                            .filter(Laws::isConstant)
                            .isPresent());
  }

  private boolean isGated(Station station, Flow flow) {
    return flow.gate().isPresent() && model.startsAt(flow, station);
  }

  private static boolean canGrow(Station station) {
    return station.capacity() == Station.UNLIMITED && station.serverCount() != Station.UNLIMITED;
  }

  private static boolean canGiveUp(Station station, Flow flow) {
    return flow.patience().isPresent() && station.discipline() != Discipline.PROCESSOR_SHARING;
  }

  private static boolean usesMemory(Station station, Flow flow) {
    return Double.isFinite(station.memory()) && flow.volume().isPresent();
  }

  private Stream<Flow> visitors(Station station) {
    return model.flows().stream().filter(flow -> model.visits(flow, station));
  }
}
