package org.queuecheck.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Erlang;

/** A model that only QueueCheck runs, to show what one feature of the engine costs. */
public enum Feature {
  /** Model a, the yardstick of the others. */
  FIFO,
  /** Model a under processor sharing. */
  SHARING,
  /** Model a with half of its customers preempting the others. */
  PREEMPTION,
  /** Ten of model a's stations in a row. */
  NETWORK,
  /** Model d with Erlang think times, which need a clock for each source. */
  SOURCES_10K,
  /** The same load from ten times the sources. */
  SOURCES_100K,
  /** The same load from a hundred times the sources. */
  SOURCES_1M;

  private static final int STATIONS = 10;

  Model model() {
    Station single = Workload.A.model().stations().get(0);
    Flow arrivals = Workload.A.flow();
    return switch (this) {
      case FIFO -> Workload.A.model();
      case SHARING -> Model.of(single.discipline(Discipline.PROCESSOR_SHARING), arrivals);
      case PREEMPTION ->
          Model.of(
              single.discipline(Discipline.PREEMPTIVE_RESUME),
              Flow.poisson(0.45).named("urgent").priority(1),
              Flow.poisson(0.45).named("ordinary"));
      case NETWORK -> tandem(single, arrivals);
      case SOURCES_10K -> withSources(10_000);
      case SOURCES_100K -> withSources(100_000);
      case SOURCES_1M -> withSources(1_000_000);
    };
  }

  /** The time for about four million events. */
  double horizon() {
    return switch (this) {
      case FIFO, SHARING, PREEMPTION -> Workload.A.horizon(Workload.CUSTOMERS);
      case NETWORK -> Workload.A.horizon(2 * Workload.CUSTOMERS / (STATIONS + 1));
      case SOURCES_10K, SOURCES_100K, SOURCES_1M -> Workload.D.horizon(Workload.CUSTOMERS);
    };
  }

  private static Model withSources(int sources) {
    return Model.of(
        Workload.D.model().stations().get(0),
        Flow.closed(sources, Erlang.withMean(2, sources / 10.0)));
  }

  private static Model tandem(Station station, Flow arrivals) {
    List<Station> stations =
        IntStream.range(0, STATIONS).mapToObj(i -> station.named("stage" + i)).toList();
    Route route = Route.startAt(stations.get(0).name());
    for (int i = 1; i < STATIONS; i++) {
      route = route.link(stations.get(i - 1).name(), stations.get(i).name(), 1);
    }
    return Model.of(stations, arrivals.route(route));
  }
}
