package org.queuecheck.simulation.internal.engine;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.PlainService;

/** The distributions of the times in a model, as far as planning a run needs to know them. */
public record Times(Model model) {
  private static final int VOLUME_STRATA = 40;

  /** Every service time, interarrival time, think time and patience. */
  public Stream<Distribution> all() {
    return Stream.concat(
        services(),
        model.flows().stream()
            .flatMap(flow -> Stream.concat(Stream.of(flow.gaps()), flow.patience().stream())));
  }

  public Stream<Distribution> services() {
    return model.stations().stream()
        .flatMap(
            station ->
                model.flows().stream()
                    .filter(flow -> model.visits(flow, station))
                    .flatMap(flow -> services(station, flow)));
  }

  /** A flow's service time at a station, and then the one in overload if there is one. */
  public static Stream<Distribution> services(Station station, Flow flow) {
    ServiceTime service = station.serviceOf(flow.name()).orElseThrow();
    return Stream.concat(
        Stream.of(PlainService.lawOf(service).orElseGet(() -> overVolumes(station, flow, service))),
        station.overload().stream().map(Station.Overload::service));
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
