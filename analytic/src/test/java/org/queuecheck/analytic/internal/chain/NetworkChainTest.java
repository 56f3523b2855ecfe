package org.queuecheck.analytic.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;

class NetworkChainTest {
  @Test
  void solvesTwoStationsInLineWithoutWaitingRoom() {
    // By hand, with all rates 1: the states 00, 10, 01 and 11 have weights 2, 3, 2 and 1.
    Station single = Station.servers(1).capacity(1).service(Exponential.withRate(1));
    Solution solution =
        new NetworkChain()
            .solve(
                Model.of(
                    List.of(single.named("a"), single.named("b")),
                    Flow.poisson(1).route(Route.startAt("a").link("a", "b", 1))));
    Map.of(
            "p(0)",
            2 / 8.0,
            "p(1)@b",
            3 / 8.0,
            "throughput",
            3 / 8.0,
            "loss",
            5 / 8.0,
            "loss@b",
            1 / 4.0,
            "meanResponse",
            7 / 4.0)
        .forEach(
            (measure, exact) ->
                assertThat(solution.get(Measure.parse(measure)).value())
                    .as(measure)
                    .isCloseTo(exact, within(1e-12)));
  }
}
