package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuecheck.simulation.Trace.arrivalsAt;
import static org.queuecheck.simulation.Trace.script;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Deterministic;

/** A total of meanNumber is the sum of the stays, and one of meanQueue the sum of the waits. */
class ServerTraceTest {
  private static final Station ONE = Station.servers(1).service(Deterministic.of(4));
  private static final Station TWO = Station.servers(2).service(Deterministic.of(4));
  private static final Breakdowns AT_THREE = Breakdowns.of(script(3, 99), Deterministic.of(2));

  @Test
  void speedChangesInMidService() {
    // The first has 2 left at time 3 and ends at 4; the second is then alone until 8.
    Trace.of(ONE.speed(Steps.of(1).from(2, 2)), arrivalsAt(1, 3)).has(20, "meanNumber", 3 + 5);
    // The switch stays on until the station is empty, at 6.
    Trace.of(ONE.speed(Hysteresis.onAt(2).offAt(0), 2), arrivalsAt(1, 3))
        .has(20, "meanNumber", 3 + 3)
        .has(20, "overloadShare", 3);
  }

  @Test
  void aVeryBriefServiceDoesNotEndAtTheSpeedZero() {
    // The first is served over 2-6. The second then starts alone, at the speed 0, and stays.
    Station station = Station.servers(1).service(script(4, 1e-30)).speed(Steps.of(0).from(2, 1));
    Trace.of(station, arrivalsAt(1, 2, 30)).has(20, "meanNumber", 5 + 18);
  }

  @Test
  void sharedServersFollowTheSpeed() {
    // From 3 each gets the speed 1, until the first ends at 5. The second ends at 7.
    Station shared = ONE.discipline(Discipline.PROCESSOR_SHARING).speed(k -> k);
    Trace.of(shared, arrivalsAt(1).named("early"), arrivalsAt(3))
        .has(20, "meanNumber", 4 + 4)
        .has(20, "utilization[early]", 2 + 1);
  }

  @Test
  void aServiceFollowsTheNumberAtItsStart() {
    // They start with 1, 2 and 1 present, and are served over 1-3, 3-7 and 7-9.
    Station station = Station.servers(1).serviceByNumber(k -> Deterministic.of(2 * k));
    Trace.of(station, arrivalsAt(1, 2, 2.5)).has(20, "meanNumber", 2 + 5 + 6.5);
  }

  @Test
  void anExtraServerFinishesItsService() {
    // The extra one serves over 3-7. The switch goes off at 5, so the third waits until 7.
    Trace.of(ONE.extraServers(Hysteresis.onAt(3).offAt(2), 1), arrivalsAt(1, 2, 3))
        .has(20, "meanQueue", 1 + 4)
        .has(20, "serverUtilization(2)", 4)
        .has(20, "utilization", 12 / 2.0);
  }

  @Test
  void aCustomerTakesTheFastestFreeServerAndStays() {
    Trace.of(Station.serversWithSpeeds(1, 2).service(Deterministic.of(4)), arrivalsAt(1, 2, 7))
        .has(20, "serverUtilization(1)", 4)
        .has(20, "serverUtilization(2)", 2 + 2);
    Trace.of(TWO, arrivalsAt(1, 2, 7)).has(20, "serverUtilization(1)", 8);
  }

  @Test
  void groupsHaveALeastAndAMost() {
    // Two are served over 2-6 and three over 6-10. The last waits from 5.5 to the end.
    Trace.of(ONE.groupService(2, 3), arrivalsAt(1, 2, 3, 4, 5, 5.5))
        .has(20, "meanQueue", 1 + 3 + 2 + 1 + 14.5)
        .has(20, "throughput", 5)
        .has(20, "utilization", 8);
  }

  @Test
  void nobodyOvertakesAHeadThatDoesNotFit() {
    // The wide one waits from 2 to 5, and the one behind it from 3 to 9.
    Trace.of(TWO, arrivalsAt(1, 3), arrivalsAt(2).serversNeeded(2).named("wide"))
        .has(20, "meanQueue", 3 + 6)
        .has(20, "utilization[wide]", 4);
  }

  @Test
  void aBreakdownInterruptsAService() {
    // The server is broken over 3-5, and with whileBusy over 4-6.
    Flow flow = arrivalsAt(1).patience(Deterministic.of(1));
    Trace.of(ONE.breakdowns(AT_THREE), flow)
        .has(20, "meanNumber", 6)
        .has(20, "meanQueue", 2)
        .has(20, "availability", 18);
    Trace.of(ONE.breakdowns(AT_THREE.restarting()), flow).has(20, "meanNumber", 2 + 2 + 4);
    Trace.of(ONE.breakdowns(AT_THREE.whileBusy().losing()), flow)
        .has(20, "meanNumber", 3)
        .has(20, "loss", 20);
  }

  @Test
  void anInterruptedGroupStaysTogether() {
    // Two are served over 2-3 and 5-8. The third, who came during the repair, is left waiting.
    Trace.of(ONE.groupService(2, 3).breakdowns(AT_THREE), arrivalsAt(1, 2, 4))
        .has(20, "meanQueue", 1 + 2 * 2 + 16);
  }

  @Test
  void serversGoOnVacation() {
    // Vacations run over 0-3 and 7-10. Multiple ones go on over 10-13 and 17-20.
    Flow flow = arrivalsAt(1, 11);
    Trace.of(ONE.vacations(Vacations.multiple(Deterministic.of(3))), flow)
        .has(20, "meanQueue", 2 + 2)
        .has(20, "vacationShare", 12);
    Trace.of(ONE.vacations(Vacations.single(Deterministic.of(3))), flow).has(20, "meanQueue", 2);
    Trace.of(ONE.vacations(Vacations.untilPresent(2)), flow).has(20, "meanQueue", 10 + 4);
    // One unit of work is done by time 3, and the rest by 6.
    Trace.of(ONE.vacations(Vacations.single(Deterministic.of(3)).workingAt(0.5)), arrivalsAt(1))
        .has(20, "meanNumber", 5);
  }

  @Test
  void aSetupIsDroppedWhenTheStationIsIdleAgain() {
    // The first gives up at 2. The second starts a new setup over 2.5-4.5, and the third needs
    // none.
    Trace.of(ONE.setup(Deterministic.of(2)), arrivalsAt(1, 2.5, 5).patience(script(1, 99)))
        .has(20, "meanQueue", 1 + 2 + 3.5)
        .has(20, "utilization", 8);
  }

  @Test
  void theShortestGoesFirst() {
    Station station = ONE.service(script(5, 3, 1));
    // Served over 1-6, 7-10 and 6-7.
    Trace.of(station.discipline(Discipline.SHORTEST_FIRST), arrivalsAt(1, 2, 3))
        .has(20, "meanNumber", 5 + 8 + 4);
    // Each interrupts the one before, and they end at 10, 6 and 4.
    Trace.of(station.discipline(Discipline.SHORTEST_REMAINING), arrivalsAt(1, 2, 3))
        .has(20, "meanNumber", 9 + 4 + 1);
  }

  @Test
  void aStationThatStopsForEverHasNoSteadyState() {
    Station stopping = ONE.capacity(2).speed(Steps.of(1).from(2, 0));
    Flow shy = Flow.poisson(1).joining(Steps.of(1).from(2, 0));
    for (Model model :
        List.of(
            Model.of(stopping, Flow.poisson(1)),
            Model.of(stopping, Flow.closed(2, Deterministic.of(1))),
            Model.of(ONE.groupService(3, 3), shy))) {
      assertThatThrownBy(() -> Simulation.of(model).run())
          .isInstanceOf(UnstableModelException.class);
    }
  }
}
