package org.queuecheck.simulation.internal.engine;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.simulation.internal.random.Choice;
import org.queuecheck.simulation.internal.random.Streams;

/** One row of the routing matrix: where the customers of one flow go from a station or a join. */
final class Routing {
  private final int[] targets;
  private final Choice choice;

  Routing(ClassNumbering numbering, int flow, String from, Streams streams) {
    Model model = numbering.model();
    Route route = model.routeOf(model.flows().get(flow));
    List<Route.Link> links = route.linksFrom(from);
    targets =
        IntStream.concat(
                links.stream().mapToInt(link -> numbering.placeOf(link.to(), flow)),
                IntStream.of(Customer.NONE))
            .toArray();
    choice =
        new Choice(
            DoubleStream.concat(
                    links.stream().mapToDouble(Route.Link::probability),
                    DoubleStream.of(route.exitProbability(from)))
                .toArray(),
            streams.bits());
  }

  /** The class or junction that a served customer joins next, or NONE if it leaves the network. */
  int drawNext() {
    return targets[choice.next()];
  }
}
