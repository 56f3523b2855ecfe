package org.queuecheck.core.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;

/** What follows from a model's routes and means alone: visits, loads and bounds. */
public final class Traffic {
  private final Model model;
  private final Visits visits;
  private final Refusals refusals;
  private final Stability stability;

  public Traffic(Model model) {
    this.model = model;
    refusals = new Refusals(model);
    visits = new Visits(model, refusals);
    stability = new Stability(model, refusals, visits);
  }

  /**
   * The mean number of visits that one customer of a flow pays each station, if none is lost. Each
   * copy at a fork is a visit. A choice of the shortest queue counts as an even split, which is
   * exact only by symmetry.
   */
  public double[] visits(Flow flow) {
    return visits.nominal(flow);
  }

  /** The long-run rate at which an open flow offers customers. */
  public static double offeredRate(Flow flow) {
    return flow.schedule()
        .map(rates -> flow.batchSize().mean() * Schedules.longRunMean(rates))
        .orElseGet(() -> flow.batchSize().mean() / flow.gaps().mean());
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
    return refusals.population(station);
  }

  /** Whether a station may turn a customer of this flow away, even if only until it retries. */
  public boolean canRefuse(Station station, Flow flow) {
    return refusals.canRefuse(station, flow);
  }

  /**
   * Whether a customer of this flow can be lost at a station: refused for good, or in a breakdown.
   */
  public boolean canLose(Station station, Flow flow) {
    return refusals.canLose(station, flow);
  }

  /** Whether a customer who comes to a station from another may be refused there, and so lost. */
  public boolean canRefuseOnTheWay(Station station, Flow flow) {
    return refusals.origins(station, flow).anyMatch(from -> !from.equals(station.name()))
        && !station.isBlocking()
        && refusals.canLackRoom(station, flow);
  }

  /** Whether a link leads from a station to another that blocks. */
  public boolean canBeBlocked(Station station) {
    return refusals.blockers(station).findAny().isPresent();
  }

  /** Whether a customer can find no server of a station ready for it, and wait. */
  public boolean canWait(Station station) {
    return station.discipline() != Discipline.PROCESSOR_SHARING
        && (station.serverCount() < Math.min(station.capacity(), population(station))
            || station.groups().filter(sizes -> sizes.least() > 1).isPresent()
            || station.breakdowns().isPresent()
            || station.vacations().filter(how -> how.speed() == 0).isPresent()
            || station.setup().isPresent()
            || (station.serverCount() != Station.UNLIMITED
                && visitors(model, station).anyMatch(flow -> flow.serversNeeded() > 1)));
  }

  /** Whether every station and orbit is sure to have a steady state. */
  public boolean isSurelyStable() {
    return stability.isSure();
  }

  /** Refuses a model in which some queue or orbit is sure to grow without bound. */
  public void requireNoOverload() {
    new Overloads(model, refusals, visits).requireNone();
  }

  /** The load per server that a long queue at this station, or before it, could not shed. */
  public double sureLoad(Station station) {
    return new Overloads(model, refusals, visits).load(station);
  }

  /**
   * Whether nothing is known to bound the number of this flow's customers who wait for a station,
   * in its queue or in an orbit before it.
   */
  public boolean canPileUp(Station station, Flow flow) {
    return refusals.canQueueWithoutBound(station, flow)
        || (model.startsAt(flow, station)
            && refusals.canRefuse(station, flow)
            && !flow.isClosed()
            && flow.retrial()
                .filter(how -> how.firstPersistence() > 0)
                .filter(how -> how.laterPersistence() == 1 || how.isOneAtATime())
                .isPresent());
  }

  static Stream<Flow> visitors(Model model, Station station) {
    return model.flows().stream().filter(flow -> model.visits(flow, station));
  }

  static Stream<Station> stationsAt(Model model, Flow flow, String place) {
    return model.routeOf(flow).stationsAt(place).stream()
        .map(name -> model.stations().get(model.stationIndex(name)));
  }
}
