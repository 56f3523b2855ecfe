package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuecheck.simulation.Trace.arrivalsAt;
import static org.queuecheck.simulation.Trace.script;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.distribution.Deterministic;

/** A total of meanNumber is the sum of the stays, and one of meanQueue the sum of the waits. */
class FlowTraceTest {
  private static final Station ONE = Station.servers(1).service(Deterministic.of(4));
  private static final Station A = ONE.named("a").service(Deterministic.of(1));
  private static final Station B = ONE.named("b");
  private static final Route LINE = Route.startAt("a").link("a", "b", 1);

  @Test
  void joiningFollowsItsSwitch() {
    // The switch is on from 2 until the station empties at 9, so the third and fourth are refused.
    Flow flow = arrivalsAt(1, 2, 3, 6, 10).volume(script(1, 2, 3, 4, 10));
    Trace trace = Trace.of(ONE, flow.joining(Hysteresis.onAt(2).offAt(0), Steps.of(0)));
    trace.has(20, "overloadShare", 7).has(20, "volumeTail(2)", 3 + 4);
    assertThat(trace.until(20, "loss")).isEqualTo(0.4);
    assertThat(trace.until(20, "volumeLoss")).isEqualTo(7 / 20.0);
    assertThat(trace.until(20, "pAtArrival(1)")).isEqualTo(0.4);
  }

  @Test
  void theRefusedTryAgain() {
    Retrial retrial = Retrial.after(Deterministic.of(2));
    Flow flow = arrivalsAt(1, 2, 2.5);
    // The second enters at 6. The third tries at 4.5, 6.5 and 8.5, and enters at 10.5.
    Trace.of(ONE.capacity(1), flow.retrying(retrial))
        .has(20, "meanOrbit", 4 + 8)
        .has(20, "loss", 0);
    // As the head from 6 on, it tries at 8 and enters at 10.
    Trace.of(ONE.capacity(1), flow.retrying(retrial.oneAtATime())).has(20, "meanOrbit", 4 + 7.5);
    Trace.of(ONE.capacity(1), flow.retrying(retrial.persistence(1, 0)))
        .has(20, "meanOrbit", 2 + 2)
        .has(20, "loss", 20 * 2 / 3.0);
  }

  @Test
  void aBlockedCustomerHoldsItsServer() {
    // The second is blocked over 3-6. The third is served over 6-7, and is blocked until 10.
    new Trace(Model.of(List.of(A, B.capacity(1).blocking()), arrivalsAt(1, 2, 3).route(LINE)))
        .has(20, "blockedShare@a", 3 + 3)
        .has(20, "utilization@a", 3)
        .has(20, "meanQueue@a", 3)
        .has(20, "meanNumber", 5 + 8 + 11);
  }

  @Test
  void aGroupHoldsItsServerUntilAllHaveGone() {
    // Served over 2-3, the members enter b at 3 and 7.
    new Trace(
            Model.of(
                List.of(A.groupService(2, 2), B.capacity(1).blocking()),
                arrivalsAt(1, 2).route(LINE)))
        .has(20, "blockedShare@a", 4)
        .has(20, "meanNumber@a", 2 + 5);
  }

  @Test
  void aCycleOfFullStationsIsADeadlock() {
    Model model =
        Model.of(
            List.of(A.capacity(1).blocking(), B.capacity(1).blocking()),
            Flow.poisson(1).route(LINE.link("b", "a", 0.5)));
    assertThatThrownBy(() -> Simulation.of(model).run())
        .isInstanceOf(UnstableModelException.class)
        .hasMessageContaining("deadlock");
  }

  @Test
  void aCustomerJoinsTheShortestQueue() {
    // One is at b over 1-5, so those who come at 2 and 4 both go to a.
    Route choice = Route.startAt("either").shortestOf("either", "a", "b");
    new Trace(
            Model.of(
                List.of(A, B),
                arrivalsAt(1).route(Route.startAt("b")),
                arrivalsAt(2, 4).route(choice)))
        .has(20, "throughput@a", 2);
  }

  @Test
  void copiesWaitForEachOther() {
    // The copies at b end at 5 and 9. The third customer finds b full, so a gets no copy either.
    Route fork = Route.startAt("both").allOf("both", "a", "b");
    new Trace(
            Model.of(
                List.of(A, B.capacity(2)),
                arrivalsAt(1, 2, 3).volume(Deterministic.of(1)).route(fork)))
        .has(20, "meanNumber", 4 + 7)
        .has(20, "meanVolume", 2 + 4 + 7)
        .has(20, "throughput", 2)
        .has(20, "loss@a", 20 / 3.0);
  }
}
