package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Exponential;

/** Figures in time of systems without chance, worked out by hand. */
class TimeTraceTest {
  private static final Flow EVERY_SECOND = Flow.open(Deterministic.of(2));

  private static void assertTrace(Simulation plan, Map<Measure, Double> expected) {
    SimulationResult run =
        plan.replications(3).measures(expected.keySet().toArray(Measure[]::new)).run();
    expected.forEach(
        (measure, value) ->
            assertThat(run.get(measure).value()).as("%s", measure).isCloseTo(value, within(1e-8)));
  }

  private static void assertTrace(Model model, Map<String, Double> expected) {
    assertTrace(
        Simulation.of(model),
        expected.entrySet().stream()
            .collect(
                Collectors.toMap(entry -> Measure.parse(entry.getKey()), Map.Entry::getValue)));
  }

  @Test
  void anOverloadedQueueFillsFromItsStart() {
    // Services end at 3, 6, 9, ... Two are there at 0, and others come at 2, 4, 6, ...
    assertTrace(
        Model.of(Station.servers(1).service(Deterministic.of(3)).startingWith(2), EVERY_SECOND),
        Map.of(
            "meanNumber{0}",
            2.0,
            "meanNumber{3}",
            2.0,
            "meanNumber{0..4}",
            9 / 4.0,
            "throughput{0..6}",
            2 / 6.0,
            "meanWait{2..6}",
            (4 + 5) / 2.0,
            "waitTail(4){2..6}",
            0.5,
            "meanWait{5}",
            7.0,
            "meanResponse{1}",
            8.0,
            "meanTimeUntil(4)",
            8.0));
  }

  @Test
  void aServerWhoGoesOffDutyFinishesFirst() {
    // The arrivals of 2 and 4 are served until 7 and 9. Nobody is on duty from 5 to 10.
    Station station =
        Station.servers(Schedule.of(2).from(5, 0).from(10, 1)).service(Deterministic.of(5));
    assertTrace(
        Model.of(station, EVERY_SECOND),
        Map.of(
            "meanQueue{9.5}",
            2.0,
            "meanQueue{10}",
            2.0,
            "meanWait{6..7}",
            4.0,
            "utilization{0..10}",
            10 / 16.0));
  }

  @Test
  void aServiceThatEndsWithItsShiftIsNotFollowedByAnother() {
    Station station =
        Station.servers(Schedule.of(1).from(1, 0).repeatingEvery(4)).service(Deterministic.of(1));
    assertTrace(
        Model.of(station.startingWith(3), Flow.poisson(Schedule.of(0))),
        Map.of("meanQueue{1}", 2.0, "meanNumber{8.5}", 1.0, "meanNumber{9}", 0.0));
  }

  @Test
  void aCustomerInANetworkBelongsToTheWindowOfItsArrivalThere() {
    Station first = Station.servers(1).named("a").service(Deterministic.of(1));
    Station second = Station.servers(1).named("b").capacity(1).service(Deterministic.of(3));
    // Every other customer is lost at b: those who come there at 5, 9, ...
    assertTrace(
        Model.of(List.of(first, second), EVERY_SECOND.route(Route.startAt("a").link("a", "b", 1))),
        Map.of(
            "loss{4..4.5}",
            1.0,
            "loss{2..4.5}@b",
            0.0,
            "meanResponse{2..3}",
            4.0,
            "loss{3.5}@b",
            1.0,
            "meanNumber{4.5}",
            2.0));
  }

  @Test
  void aStateModelMayComeToAnEnd() {
    StateModel<Integer> countdown =
        StateModel.<Integer>of(
                3,
                (k, events) -> {
                  if (k > 0) {
                    events.after("tick", Deterministic.of(0.1)).to(k - 1);
                  }
                })
            .average("left", k -> k)
            .frequency("ticks", "tick");
    Measure left = Measure.custom("left");
    assertTrace(
        Simulation.of(countdown),
        Map.of(
            left.atTime(0.3),
            0.0,
            left.atTime(0.1),
            2.0,
            left.between(0, 1),
            0.6,
            Measure.custom("ticks").between(0.1, 0.5),
            5.0));
  }

  @Test
  void theFiguresDoNotDependOnTheThreads() {
    Measure queue = Measure.meanQueue().atTime(3);
    Simulation plan =
        Simulation.of(
                Model.of(Station.servers(1).service(Exponential.withRate(1)), Flow.poisson(2)))
            .precision(0.02)
            .measures(queue);
    assertThat(plan.threads(1).run().get(queue))
        .hasToString(plan.threads(3).run().get(queue).toString());
  }

  @Test
  void aTimeOutOfReachIsLeftOutWithAWarning() {
    Model model = Model.of(Station.servers(1).service(Deterministic.of(1)), EVERY_SECOND);
    Measure far = Measure.meanNumber().atTime(1e12);
    SimulationResult run =
        Simulation.of(model)
            .effort(1_000_000)
            .measures(Measure.meanNumber().atTime(2.5), far)
            .run();
    assertThat(run.find(far)).isEmpty();
    assertThat(run.get(Measure.meanNumber().atTime(2.5)).value()).isEqualTo(1);
    assertThat(run.warnings()).singleElement().asString().contains("cannot reach meanNumber{1e12}");
  }

  @Test
  void aFixedHorizonHoldsWholeCycles() {
    // In each cycle, only the customer who comes at 2 waits, until 4.
    Schedule staff = Schedule.of(4).from(1, 0).from(4, 4).repeatingEvery(8);
    Model model = Model.of(Station.servers(staff).service(Deterministic.of(0.5)), EVERY_SECOND);
    assertTrace(Simulation.of(model).warmUp(8).horizon(12), Map.of(Measure.meanQueue(), 2 / 8.0));
  }

  @Test
  void aCycleThatNoEffortCoversIsRefused() {
    Model model =
        Model.of(
            Station.servers(1).service(Exponential.withRate(1)),
            Flow.poisson(Schedule.of(0.1).from(5e8, 0.8).repeatingEvery(1e9)));
    assertThatThrownBy(() -> Simulation.of(model).effort(1_000_000).run())
        .hasMessageContaining("one cycle of the schedules");
  }
}
