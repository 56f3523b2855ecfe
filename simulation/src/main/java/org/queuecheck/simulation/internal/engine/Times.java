package org.queuecheck.simulation.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.StationTimes;

/** The distributions of the times in a model, as far as planning a run needs to know them. */
public record Times(Model model) {
  private static final int VOLUME_STRATA = 40;

  /** Every distribution of a time. Service times are those at the speed 1. */
  public Stream<Distribution> all() {
    return Stream.of(services(), ofServers(), ofFlows()).flatMap(laws -> laws);
  }

  /** Every interarrival time, think time, patience and retrial delay. */
  public Stream<Distribution> ofFlows() {
    return model.flows().stream()
        .flatMap(
            flow ->
                Stream.of(
                    Optional.of(flow.gaps()), flow.patience(), flow.retrial().map(Retrial::delay)))
        .flatMap(Optional::stream);
  }

  /** Every uptime, repair time, vacation and setup time. */
  public Stream<Distribution> ofServers() {
    return model.stations().stream().flatMap(StationTimes::ofServers);
  }

  /** The most by which a speed shortens a service, and at least 1. */
  double highestSpeed() {
    return model.stations().stream()
        .mapToDouble(
            station ->
                StationTimes.speeds(station).getMax()
                    * Math.max(1, station.vacations().map(Vacations::speed).orElse(1.0)))
        .max()
        .orElseThrow();
  }

  /** The lowest speed above 0 outside vacations, and at most 1. */
  public double lowestSpeed() {
    return model.stations().stream()
        .mapToDouble(station -> StationTimes.speeds(station).getMin())
        .min()
        .orElseThrow();
  }

  public Stream<Distribution> services() {
    return model.stations().stream()
        .flatMap(
            station ->
                model.flows().stream()
                    .filter(flow -> model.visits(flow, station))
                    .flatMap(flow -> services(station, flow)));
  }

  /** A flow's service time at a station, and then any in overload or for other numbers present. */
  public static Stream<Distribution> services(Station station, Flow flow) {
    ServiceTime service = station.serviceOf(flow.name()).orElseThrow();
    return Stream.concat(
        Stream.of(PlainService.lawOf(service).orElseGet(() -> overVolumes(station, flow, service))),
        Stream.concat(
            station.overload().stream().map(Station.Overload::service),
            station.servesByNumber(flow.name()) ? StationTimes.byNumber(station) : Stream.empty()));
  }

  /** A rough mixture, in which each stratum of volumes is half as likely as the one below. */
  private static Distribution overVolumes(Station station, Flow flow, ServiceTime service) {
    Distribution volume = flow.volume().orElseThrow();
    return new Mixture(
        IntStream.rangeClosed(1, VOLUME_STRATA)
            .mapToDouble(i -> Laws.exceededWith(volume, Math.scalb(1.5, -i)))
            .mapToObj(size -> service.given(Math.min(size, station.memory())))
            .toList());
  }

  private record Mixture(List<Distribution> strata) implements Distribution {
    @Override
    public double cdf(double x) {
      return 1 - survival(x);
    }

    @Override
    public double survival(double x) {
      return average(law -> law.survival(x));
    }

    @Override
    public double mean() {
      return average(Distribution::mean);
    }

    @Override
    public double moment(int order) {
      return average(law -> law.moment(order));
    }

    private double average(ToDoubleFunction<Distribution> value) {
      return IntStream.range(0, strata.size())
          .mapToDouble(i -> Math.scalb(value.applyAsDouble(strata.get(i)), -i - 1))
          .sum();
    }
  }
}
