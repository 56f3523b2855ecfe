package org.queuecheck.core.internal;

import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Uniform;

/**
 * The time for which one customer keeps a whole station busy. A flow's load is its rate of visits
 * times this. Vacations and setup times do not count, since a long queue has none.
 *
 * @param longQueue whether so many are present that every switch is on, and every step function has
 *     reached its end
 */
record Work(Model model, Station station, boolean longQueue) {
  Range of(Flow flow) {
    // A group has the service time of its first member, who may be of any flow.
    Range time =
        station
            .groups()
            .map(
                sizes ->
                    Traffic.visitors(model, station)
                        .map(this::timeInService)
                        .reduce(Range::or)
                        .orElseThrow()
                        .over(Range.of(sizes.most())))
            .orElseGet(() -> timeInService(flow));
    return time.over(servers().over(Range.of(flow.serversNeeded())));
  }

  /** The sum of the speeds of the servers that work while customers wait. */
  private Range servers() {
    int count = station.mostServers();
    double speeds = count + station.serverSpeeds().stream().mapToDouble(speed -> speed - 1).sum();
    double available =
        station
            .breakdowns()
            .map(how -> how.uptime().mean() / (how.uptime().mean() + how.repair().mean()))
            .orElse(1.0);
    IntSummaryStatistics needs =
        Traffic.visitors(model, station).mapToInt(Flow::serversNeeded).summaryStatistics();
    if (station.schedule().isPresent()) {
      Range staff = scheduledServers(station.schedule().get());
      return needs.getMax() == 1 && available == 1 ? staff : new Range(0, staff.most());
    }
    if (needs.getMax() == 1) {
      return Range.of(speeds * available);
    }
    // A head of the queue that does not fit leaves servers unused.
    Range used =
        needs.getMin() == needs.getMax()
            ? Range.of(count - count % needs.getMax())
            : new Range(count - needs.getMax() + 1, count);
    return new Range(
        station.breakdowns().isPresent() ? 0 : used.least(),
        Math.min(used.most(), count * available));
  }

  /** Servers that go off duty finish their services first, which adds to the scheduled time. */
  private Range scheduledServers(Schedule staff) {
    double scheduled =
        Schedules.longRunMean(staff)
            + station.extraServers().map(Station.ExtraServers::count).orElse(0);
    double longestRest =
        Traffic.visitors(model, station)
            .mapToDouble(
                flow ->
                    onlyService(flow).map(Work::longestMeanRest).orElse(Double.POSITIVE_INFINITY))
            .max()
            .orElseThrow();
    boolean plain =
        station.speed().isEmpty()
            && station.discipline() != Discipline.PREEMPTIVE_RESUME
            && station.discipline() != Discipline.SHORTEST_REMAINING;
    double overtime =
        station.discipline() == Discipline.PROCESSOR_SHARING || staff.cycle().isEmpty()
            ? 0
            : plain ? Schedules.rateOfFalls(staff) * longestRest : Double.POSITIVE_INFINITY;
    return new Range(scheduled, Math.min(station.mostServers(), scheduled + overtime));
  }

  /** The most that can remain of a service on average, whatever its age. */
  private static double longestMeanRest(Distribution law) {
    return law instanceof Exponential
            || law instanceof Uniform
            || Laws.isConstant(law)
            || (law instanceof Gamma gamma && gamma.shape() >= 1)
        ? law.mean()
        : Double.POSITIVE_INFINITY;
  }

  /** The mean time that a server of speed 1 spends on a customer, over all attempts. */
  private Range timeInService(Flow flow) {
    Range speed =
        station
            .speed()
            .map(policy -> longQueue ? Range.atEnd(policy) : Range.from(1, policy))
            .orElse(Range.of(1));
    if (!longQueue && station.vacations().filter(how -> how.speed() > 1).isPresent()) {
      return Range.UNKNOWN;
    }
    Range time = service(flow).over(speed);
    return station
        .breakdowns()
        .filter(how -> how.interruption() != Breakdowns.Interruption.RESUME)
        .map(how -> interrupted(flow, how, speed, time))
        .orElse(time);
  }

  private Range service(Flow flow) {
    Optional<Range> inOverload = station.overload().map(how -> Range.of(how.service().mean()));
    if (longQueue && inOverload.isPresent()) {
      return inOverload.get();
    }
    Range usual = Range.UNKNOWN;
    if (!station.servesByNumber(flow.name())) {
      usual = Range.of(Traffic.serviceMoment(station, flow, 1));
    } else if (station.serviceByNumber().orElseThrow() instanceof Steps.OfTimes steps) {
      usual =
          (longQueue ? Stream.of(Integer.MAX_VALUE) : steps.starts().stream())
              .map(number -> Range.of(steps.at(number).mean()))
              .reduce(Range::or)
              .orElseThrow();
    }
    return inOverload.map(usual::or).orElse(usual);
  }

  /** The time in service where a breakdown ends an attempt, given the time without breakdowns. */
  private Range interrupted(Flow flow, Breakdowns how, Range speed, Range unbroken) {
    boolean restarts = how.interruption() == Breakdowns.Interruption.RESTART;
    Range unknown = restarts ? Range.UNKNOWN : new Range(0, unbroken.most());
    Optional<Distribution> only = onlyService(flow);
    if (only.isEmpty()) {
      return unknown;
    }
    Distribution law = only.get();
    boolean bySize =
        station.discipline() == Discipline.SHORTEST_FIRST
            || station.discipline() == Discipline.SHORTEST_REMAINING;
    if (restarts && law instanceof Exponential && !bySize) {
      return unbroken;
    }
    if (!(how.uptime() instanceof Exponential uptime)
        || !station.serverSpeeds().isEmpty()
        || speed.least() != speed.most()
        || speed.least() == 0
        || (!longQueue && station.vacations().isPresent())) {
      return unknown;
    }
    // An attempt lasts min(S, U), and a breakdown ends it with the chance rate * E[min(S, U)].
    double rate = uptime.rate() * flow.serversNeeded() / speed.least();
    double attempt =
        law instanceof Exponential service
            ? 1 / (service.rate() + rate)
            : Quadrature.of(
                x -> law.survival(x) * Math.exp(-rate * x), Laws.cuts(law, 1 / rate, 40 / rate));
    double success = restarts ? 1 - rate * attempt : 1;
    // The quadrature does not tell a smaller chance from 0.
    return new Range(
            attempt / Math.max(success, 1e-6), success < 1e-6 ? unknown.most() : attempt / success)
        .over(speed);
  }

  /** The distribution of every service of a flow, if there is just one. */
  private Optional<Distribution> onlyService(Flow flow) {
    if (station.overload().isPresent()) {
      return station.overload().map(Station.Overload::service).filter(law -> longQueue);
    }
    if (station.servesByNumber(flow.name())) {
      return station
          .serviceByNumber()
          .filter(function -> longQueue && function instanceof Steps.OfTimes)
          .map(steps -> steps.at(Integer.MAX_VALUE));
    }
    return station.serviceOf(flow.name()).flatMap(PlainService::lawOf);
  }
}
