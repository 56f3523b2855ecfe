package org.queuecheck.analytic;

import static org.queuecheck.analytic.Agreement.agree;
import static org.queuecheck.analytic.Agreement.contains;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Uniform;

class NoWaitingTest {
  @Test
  void batchesAtInfinitelyManyServers() {
    Solution found =
        Analytic.solve(
            Model.of(
                Station.infiniteServers().service(Lognormal.withMeanAndCv(3, 2)),
                Flow.open(Uniform.between(0, 1)).batches(0.5, 0.5)));
    contains(found, "meanNumber", 9, 0, 1e-9);
    contains(found, "meanResponse", 3, 0, 1e-9);
    contains(found, "meanWait", 0, 0, 0);
  }

  @Test
  void agreesWithProductFormInANetwork() {
    Model model =
        Model.of(
            List.of(
                Station.servers(4).named("a").service(Uniform.between(0, 1)),
                Station.infiniteServers().named("b").service(Deterministic.of(2))),
            Flow.closed(4, Exponential.withMean(3))
                .route(Route.startAt("a").link("a", "b", 0.6).link("b", "a", 1)));
    agree(
        Analytic.solver("no-waiting").solve(model),
        Analytic.solver("convolution").solve(model),
        1e-9,
        "meanNumber meanResponse throughput meanNumber@b meanResponse@a throughput@b"
            + " utilization@a");
  }
}
