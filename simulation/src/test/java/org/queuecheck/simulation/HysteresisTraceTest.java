package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.queuecheck.simulation.Trace.arrivalsAt;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;

class HysteresisTraceTest {
  private static final Offset<Double> EXACT = within(1e-9);

  @Test
  void serviceModeChangesOnlyWhenAServiceStarts() {
    // Starts: 1 (alone, until 11), 11 (4 present: on), 12, 13 (2 present: off, until 23), 23.
    Trace trace =
        Trace.of(
            Station.servers(1)
                .service(Deterministic.of(10))
                .overloadService(Hysteresis.onAt(4).offAt(2), Deterministic.of(1)),
            arrivalsAt(1, 2, 3, 4, 5));
    assertThat(trace.total(11, "overloadShare")).isZero();
    assertThat(trace.total(11.5, "overloadShare")).isCloseTo(0.5, EXACT);
    assertThat(trace.total(40, "overloadShare")).isCloseTo(2, EXACT);
    assertThat(trace.total(40, "switchRate")).isCloseTo(1, EXACT);
    assertThat(trace.until(40, "meanBusyPeriod")).isCloseTo(32, EXACT);
  }

  @Test
  void aPeakBetweenTwoStartsDoesNotSwitchTheMode() {
    Trace trace =
        Trace.of(
            Station.servers(1)
                .service(Deterministic.of(10))
                .overloadService(Hysteresis.onAt(4).offAt(2), Deterministic.of(1)),
            arrivalsAt(1, 2, 3, 4));
    assertThat(trace.total(50, "switchRate")).isZero();
  }

  @Test
  void aGateShutsAtTheArrivalAndOpensAtTheDeparture() {
    // Shut at 3; the departures at 11 and 21 leave 2 and then 1, which opens it for the arrival at
    // 21.
    Trace trace =
        Trace.of(
            Station.servers(1).service(Deterministic.of(10)),
            arrivalsAt(1, 2, 3, 4, 12, 21).blockedBy(Hysteresis.onAt(3).offAt(1)));
    assertThat(trace.total(3.5, "overloadShare")).isCloseTo(0.5, EXACT);
    assertThat(trace.total(50, "overloadShare")).isCloseTo(18, EXACT);
    assertThat(trace.until(50, "loss")).isCloseTo(2.0 / 6, EXACT);
  }

  @Test
  void aBatchIsCutWhereTheGateShuts() {
    Flow gated =
        arrivalsAt(2)
            .named("second")
            .batches(Deterministic.of(5))
            .blockedBy(Hysteresis.onAt(4).offAt(1));
    Station station = Station.servers(1).service(Deterministic.of(10));
    Flow free = arrivalsAt(1, 3).named("first");
    assertThat(Trace.of(station, free, gated).until(5, "loss[second]")).isCloseTo(2.0 / 5, EXACT);
    assertThat(Trace.of(station, free, gated).total(5, "p(5)")).isCloseTo(2, EXACT);
    assertThat(Trace.of(station, free, gated.wholeBatches()).total(5, "p(7)")).isCloseTo(2, EXACT);
  }

  @Test
  void aWholeBatchNeedsPlacesForAll() {
    Station station = Station.servers(1).capacity(4).service(Deterministic.of(10));
    Flow batches = arrivalsAt(1, 2).batches(Deterministic.of(3));
    assertThat(Trace.of(station, batches).until(5, "loss")).isCloseTo(2.0 / 6, EXACT);
    assertThat(Trace.of(station, batches.wholeBatches()).until(5, "loss"))
        .isCloseTo(3.0 / 6, EXACT);
  }

  @Test
  void aSourceThinksAgainWhenItsWholeBatchHasLeft() {
    Trace trace =
        Trace.of(
            Station.servers(1).service(Deterministic.of(2)),
            Flow.closed(1, Deterministic.of(4)).batches(Deterministic.of(3)));
    assertThat(trace.until(100, "p(0)")).isCloseTo(0.4, EXACT);
    assertThat(trace.until(100, "meanWait")).isCloseTo(2, EXACT);
  }

  @Test
  void departuresComeFirstThoughDecimalsRoundAndTheClockIsRewound() {
    Trace trace =
        Trace.of(
            Station.servers(3).capacity(3).service(Deterministic.of(0.3)),
            Flow.open(Deterministic.of(0.1)));
    assertThat(trace.until(1e5, "loss")).isZero();
    assertThat(trace.until(1e5, "meanResponse")).isCloseTo(0.3, within(1e-11));
  }

  @Test
  void arrivalsAtOneInstantComeInOrderOfScheduling() {
    Trace trace =
        Trace.of(
            Station.servers(1).capacity(1).service(Deterministic.of(0.5)),
            arrivalsAt(1, 4).named("late"),
            arrivalsAt(4).named("early"));
    assertThat(trace.until(9, "loss[early]")).isZero();
    assertThat(trace.until(9, "loss[late]")).isEqualTo(0.5);
  }
}
