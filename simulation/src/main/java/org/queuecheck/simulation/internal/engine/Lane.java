package org.queuecheck.simulation.internal.engine;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.LinearService;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.simulation.internal.meter.Meter;
import org.queuecheck.simulation.internal.random.Choice;
import org.queuecheck.simulation.internal.random.Sampler;
import org.queuecheck.simulation.internal.random.Streams;
import umontreal.ssj.rng.RandomStream;

/** One flow at one station: how it is served there, where it goes next, and what is recorded. */
final class Lane {
  private static final double WHOLE_MEMORY = 0x1p60;

  /**
   * The station's memory in the units of {@link #units}, with room for the rounding of decimals.
   */
  static final long MEMORY = (long) (WHOLE_MEMORY * (1 + 1e-12));

  final int index;
  final int flow;
  final Node node;
  final Meter meter;

  /** 0 for the highest priority at the station, then 1 and so on. */
  final int rank;

  final @Nullable Sampler patience;

  private final double unitsPerVolume;
  private final ServiceTime serviceTime;
  private final @Nullable Sampler service;
  private final RandomStream serviceStream;
  private final int[] targets;
  private final Choice target;

  Lane(Layout layout, int index, Node node, Meter meter, Streams replication) {
    Model model = layout.model();
    this.index = index;
    this.flow = layout.flowOf(index);
    this.node = node;
    this.meter = meter;
    Flow described = model.flows().get(flow);
    Station station = model.stations().get(layout.stationOf(index));
    Streams streams = replication.child(described.name()).child(station.name());
    rank = layout.priorities().indexOf(described.priority());
    patience =
        described.patience().map(law -> Sampler.of(law, streams.child("patience"))).orElse(null);
    unitsPerVolume = WHOLE_MEMORY / station.memory();
    serviceTime = station.serviceOf(described.name()).orElseThrow();
    service =
        PlainService.lawOf(serviceTime)
            .map(law -> Sampler.of(law, streams.child("service")))
            .orElse(null);
    serviceStream = streams.child("service").stream();
    Route route = model.routeOf(described);
    List<Route.Link> links = route.linksFrom(station.name());
    targets =
        IntStream.concat(
                links.stream().mapToInt(link -> layout.lane(model.stationIndex(link.to()), flow)),
                IntStream.of(Customer.NONE))
            .toArray();
    target =
        new Choice(
            DoubleStream.concat(
                    links.stream().mapToDouble(Route.Link::probability),
                    DoubleStream.of(route.exitProbability(station.name())))
                .toArray(),
            streams.child("route").bits());
  }

  double drawService(double volume) {
    if (service != null) {
      return service.next();
    }
    return serviceTime instanceof LinearService linear
        ? linear.at(volume)
        : Sampler.checkedDraw(serviceTime.given(volume), serviceStream);
  }

  /** What remains of a service that has had this much, drawn afresh. */
  double redrawService(double volume, double age, double remaining) {
    return serviceTime instanceof LinearService
        ? remaining
        : node.time.redraw(serviceTime.given(volume), () -> drawService(volume), age, remaining);
  }

  /** The lane that a served customer joins next, or NONE if it exits. */
  int drawNext() {
    return targets[target.next()];
  }

  /** A volume in whole units of memory, whose sums are exact and so cannot drift. */
  long units(double volume) {
    return (long) Math.min(volume * unitsPerVolume, 2 * WHOLE_MEMORY);
  }
}
