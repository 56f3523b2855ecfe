package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.queuecheck.simulation.Intervals.assertCovers;
import static org.queuecheck.simulation.Trace.arrivalsAt;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Exponential;

class NetworkTraceTest {
  private static final Route IN_LINE = Route.startAt("a").link("a", "b", 1);

  private static Station station(String name, double service) {
    return Station.servers(1).named(name).service(Deterministic.of(service));
  }

  @Test
  void timesAddUpFromEndToEnd() {
    // Both pass a from 1 to 3 and 3 to 5, and b from 3 to 8 and 8 to 13.
    var trace =
        new Trace(
            Model.of(List.of(station("a", 2), station("b", 5)), arrivalsAt(1, 2).route(IN_LINE)));
    assertThat(trace.until(20, "meanWait@a")).isEqualTo(0.5);
    assertThat(trace.until(20, "meanWait@b")).isEqualTo(1.5);
    assertThat(trace.until(20, "meanWait")).isEqualTo(2);
    assertThat(trace.until(20, "meanResponse")).isEqualTo(9);
    assertThat(trace.total(20, "p(2)")).isEqualTo(6);
    assertThat(trace.until(20, "waitTail(3)")).isEqualTo(0.5);
    assertThat(trace.until(20, "waitTail(4)")).isZero();
  }

  @Test
  void aCustomerRefusedOnTheWayIsLostAndItsSourceThinksAgain() {
    // The source returns to a at 4 and 7, since b is taken from 0.5 on.
    Flow blocker = arrivalsAt(0.5).named("blocker").route(Route.startAt("b"));
    var trace =
        new Trace(
            Model.of(
                List.of(station("a", 2), station("b", 99).capacity(1)),
                blocker,
                Flow.closed(1, Deterministic.of(1)).named("user").route(IN_LINE)));
    assertThat(trace.until(9.5, "loss[user]")).isEqualTo(1);
    assertThat(trace.until(9.5, "loss[user]@a")).isZero();
    assertThat(trace.total(9.5, "throughput@a")).isCloseTo(3, within(1e-12));
    assertThat(trace.until(9.5, "throughput")).isZero();
  }

  @Test
  void aCustomerMovesOnOnlyAfterAllDeparturesOfThatInstant() {
    // At 7 the service at a, scheduled first, ends as b frees its only place.
    Flow other = arrivalsAt(2).route(Route.startAt("b"));
    assertThat(
            new Trace(
                    Model.of(
                        List.of(station("a", 6), station("b", 5).capacity(1)),
                        arrivalsAt(1).route(IN_LINE),
                        other))
                .until(20, "loss"))
        .isZero();
  }

  @Test
  void feedbackMultipliesTheLoad() {
    Station server = Station.servers(1).named("a").service(Exponential.withRate(4));
    Route twice = Route.startAt("a").link("a", "a", 0.5);
    SimulationResult result =
        Simulation.of(Model.of(server, Flow.poisson(1).route(twice))).precision(0.01).run();
    assertCovers(result, "meanResponse@a", 0.5);
    assertCovers(result, "meanResponse", 1);
    assertThatThrownBy(() -> Simulation.of(Model.of(server, Flow.poisson(3).route(twice))).run())
        .hasMessageContaining("\"a\"")
        .hasMessageContaining("1.5");
  }

  @Test
  void quantilesAndTailsAreFoundWithoutBeingAnnounced() {
    // In M/M/1 at load 0.5 the response is exponential with mean 2, and half of the customers do
    // not wait.
    SimulationResult result =
        Simulation.of(
                Model.of(Station.servers(1).service(Exponential.withRate(1)), Flow.poisson(0.5)))
            .precision(0.01)
            .run();
    assertCovers(result, "responseQuantile(0.99)", 2 * Math.log(100));
    assertCovers(result, "waitQuantile(0.9)", 2 * Math.log(5));
    assertCovers(result, "waitTail(2)", 0.5 / Math.E);
    assertThat(result.get(Measure.waitQuantile(0.4)).high()).isZero();
  }

  @Test
  void aQuantileOnAnAtomHoldsItInItsInterval() {
    assertCovers(
        Simulation.of(Model.of(station("a", 0.3), Flow.poisson(1))).precision(0.02).run(),
        "responseQuantile(0.5)",
        0.3);
  }
}
