package org.queuecheck.simulation.internal;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.StationTimes;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.engine.Times;

/** What the tails of a model's laws mean for a simulation of it. */
record Tails(Model model) {
  static final Set<Measure.Kind> QUEUE_MEANS =
      EnumSet.of(
          Measure.Kind.MEAN_NUMBER,
          Measure.Kind.SD_NUMBER,
          Measure.Kind.MEAN_QUEUE,
          Measure.Kind.MEAN_WAIT,
          Measure.Kind.MEAN_RESPONSE,
          Measure.Kind.MEAN_VOLUME,
          Measure.Kind.MEAN_ORBIT);

  /** With these, a long service may be cut short or passed by, or those behind it turned away. */
  private static final Set<Feature> RELIEF =
      EnumSet.of(
          Feature.JOINING,
          Feature.RETRIALS,
          Feature.VARIABLE_SPEED,
          Feature.SERVICE_BY_NUMBER,
          Feature.EXTRA_SERVERS,
          Feature.GROUP_SERVICE,
          Feature.BREAKDOWNS,
          Feature.SHORTEST_REMAINING,
          Feature.PROCESSOR_SHARING);

  /**
   * The longest mean residual life of a service, think time or gap: a start is not forgotten
   * sooner.
   */
  double longestMemory() {
    Stream<IntToDoubleFunction> gaps =
        model.flows().stream()
            .filter(flow -> flow.isClosed() || !(flow.gaps() instanceof Exponential))
            .map(flow -> moments(flow.gaps()));
    return Math.max(
        longestResidual(services()) / new Times(model).lowestSpeed(), longestResidual(gaps));
  }

  /** The mean residual life of a time, or its mean where that is infinite. */
  static double residual(Distribution law) {
    return longestResidual(Stream.of(moments(law)));
  }

  private static double longestResidual(Stream<IntToDoubleFunction> laws) {
    return laws.mapToDouble(
            law -> {
              double mean = law.applyAsDouble(1);
              double residual = law.applyAsDouble(2) / (2 * mean);
              return Double.isFinite(residual) ? residual : mean;
            })
        .max()
        .orElse(0);
  }

  /**
   * Whether some time or batch has infinite variance, so that no mean obeys the central limit
   * theorem.
   */
  boolean haveInfiniteVariance() {
    return Stream.concat(
            Stream.concat(services(), new Times(model).ofServers().map(Tails::moments)),
            model.flows().stream()
                .flatMap(
                    flow ->
                        Stream.concat(
                            Stream.of(flow.gaps(), flow.batchSize()),
                            flow.retrial().map(Retrial::delay).stream()))
                .map(Tails::moments))
        .anyMatch(law -> Double.isInfinite(law.applyAsDouble(2)));
  }

  /**
   * Whether a measure is a mean over an unbounded queue, whose estimate needs a fourth moment that
   * a service or a pause of the servers lacks.
   */
  boolean areTooHeavyFor(Measure measure) {
    var traffic = new Traffic(model);
    int order = measure.kind() == Measure.Kind.SD_NUMBER ? 6 : 4;
    return QUEUE_MEANS.contains(measure.kind())
        && model.stations().stream()
            .anyMatch(
                station ->
                    model.flows().stream().anyMatch(flow -> traffic.canPileUp(station, flow)))
        && Stream.concat(
                services(),
                model.stations().stream().flatMap(StationTimes::pauses).map(Tails::moments))
            .anyMatch(law -> Double.isInfinite(law.applyAsDouble(order)));
  }

  /**
   * Whether a mean is infinite. At a single server with an unlimited queue, arrivals pile up behind
   * a long service, and their total wait grows as the square of its length.
   */
  boolean makeInfinite(Measure measure) {
    Station station = model.stations().get(0);
    var traffic = new Traffic(model);
    int order = measure.kind() == Measure.Kind.SD_NUMBER ? 3 : 2;
    Predicate<Flow> inScope = flow -> measure.flow().map(flow.name()::equals).orElse(true);
    return QUEUE_MEANS.contains(measure.kind())
        && measure.kind() != Measure.Kind.MEAN_VOLUME
        && measure.kind() != Measure.Kind.MEAN_ORBIT
        && !model.isNetwork()
        && station.serverCount() == 1
        && station.schedule().isEmpty()
        && Collections.disjoint(model.features(), RELIEF)
        && station.overload().isEmpty()
        && Double.isInfinite(station.memory())
        && model.flows().stream()
            .filter(
                flow ->
                    traffic.canPileUp(station, flow)
                        && Double.isInfinite(serviceMoment(station, flow, order)))
            .anyMatch(
                slow ->
                    model.flows().stream()
                        .anyMatch(
                            flow ->
                                inScope.test(flow)
                                    && traffic.canPileUp(station, flow)
                                    && (station.discipline() != Discipline.PREEMPTIVE_RESUME
                                        || flow.priority() <= slow.priority())));
  }

  private Stream<IntToDoubleFunction> services() {
    return model.stations().stream()
        .flatMap(
            station ->
                Stream.concat(
                    Stream.concat(
                            station.overload().stream().map(Station.Overload::service),
                            StationTimes.byNumber(station))
                        .map(Tails::moments),
                    model.flows().stream()
                        .filter(flow -> model.visits(flow, station))
                        .map(flow -> order -> serviceMoment(station, flow, order))));
  }

  /** Limited memory cuts off the tail of a service that grows with volume. */
  private static double serviceMoment(Station station, Flow flow, int order) {
    ServiceTime service = station.serviceOf(flow.name()).orElseThrow();
    double moment =
        PlainService.lawOf(service)
            .map(law -> moments(law).applyAsDouble(order))
            .orElseGet(() -> Traffic.serviceMoment(station, flow, order));
    return Double.isInfinite(moment) && Double.isFinite(station.memory())
        ? service.given(station.memory()).moment(order)
        : moment;
  }

  private static IntToDoubleFunction moments(Distribution law) {
    return order -> {
      double moment = order == 1 ? law.mean() : law.moment(order);
      // In a very small unit of time a finite moment overflows, so the tail's slope decides.
      boolean overflows =
          Double.isInfinite(moment)
              && Math.pow(law.mean(), order) > 1e200
              && Laws.exceededWith(law, 1e-14) / Laws.exceededWith(law, 1e-11)
                  < Math.pow(0.999e3, 1.0 / order);
      return overflows ? Double.MAX_VALUE : moment;
    };
  }
}
