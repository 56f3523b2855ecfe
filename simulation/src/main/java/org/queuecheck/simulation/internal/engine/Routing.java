package org.queuecheck.simulation.internal.engine;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.random.Choice;
import org.queuecheck.simulation.internal.random.Streams;

/** One row of the routing matrix: where the customers of one class go after their service. */
final class Routing {
  private final int[] targets;
  private final Choice choice;

  Routing(ClassNumbering numbering, int flow, Station from, Streams streams) {
    Model model = numbering.model();
    Route route = model.routeOf(model.flows().get(flow));
    List<Route.Link> links = route.linksFrom(from.name());
    targets =
        IntStream.concat(
                links.stream()
                    .mapToInt(link -> numbering.indexOf(model.stationIndex(link.to()), flow)),
                IntStream.of(Customer.NONE))
            .toArray();
    choice =
        new Choice(
            DoubleStream.concat(
                    links.stream().mapToDouble(Route.Link::probability),
                    DoubleStream.of(route.exitProbability(from.name())))
                .toArray(),
            streams.bits());
  }

  /** The class that a served customer joins next, or NONE if it leaves the network. */
  int drawNext() {
    return targets[choice.next()];
  }
}
