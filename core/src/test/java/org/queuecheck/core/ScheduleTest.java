package org.queuecheck.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.internal.Measures;

class ScheduleTest {
  private static final Station SERVER = Station.servers(1).service(Exponential.withRate(1));

  @Test
  void aStepHoldsFromItsTimeOnAndACycleStartsAgain() {
    Schedule day = Schedule.of(4).from(3, 9).from(6, 0);
    assertThat(DoubleStream.of(0, 2.9, 3, 6, 99).map(day::at))
        .containsExactly(4.0, 4.0, 9.0, 0.0, 0.0);
    assertThat(DoubleStream.of(8, 11, 15.9).map(day.repeatingEvery(8)::at))
        .containsExactly(4.0, 9.0, 0.0);
    assertThat(day.repeatingEvery(8))
        .hasToString("Schedule.of(4).from(3, 9).from(6, 0).repeatingEvery(8)");
  }

  static Stream<Arguments> mistakes() {
    Flow sources = Flow.closed(2, Exponential.withRate(1));
    return Stream.of(
        mistake(() -> Schedule.of(1).from(3, 2).from(3, 1), "from (3)", "rising order"),
        mistake(() -> Schedule.of(1).from(3, -2), "from time 3", "-2"),
        mistake(() -> Schedule.of(1).from(Double.NaN, 2), "NaN", "rising order"),
        mistake(
            () -> Schedule.of(1).from(3, 2).repeatingEvery(3),
            "repeatingEvery (3)",
            "longer cycle"),
        mistake(
            () -> Station.servers(Schedule.of(2).from(8, 0)),
            "0 servers for ever, from time 8",
            "repeatingEvery"),
        mistake(
            () -> Station.servers(Schedule.of(0).repeatingEvery(2)),
            "0 servers for ever",
            "1 server or more"),
        mistake(() -> Station.servers(Schedule.of(2).from(1, 2.5)), "2.5 servers", "whole number"),
        mistake(
            () -> Model.of(SERVER.capacity(2).startingWith(3), Flow.poisson(1)),
            "startingWith (3)",
            "raise the capacity"),
        mistake(() -> Model.of(SERVER.startingWith(3), sources), "3 customers", "2 sources"),
        mistake(
            () -> Model.of(SERVER, every(1), every(Math.PI)),
            "repeat every 1 and 3.14",
            "same repeatingEvery"),
        mistake(() -> Measure.meanQueue().between(6, 3), "from (6)", "Swap"),
        mistake(() -> Measure.meanQueue().atTime(-1), "time", "-1"),
        mistake(() -> Measure.meanBusyPeriod().atTime(1), "meanBusyPeriod", "Leave the time out"),
        mistake(
            () ->
                Measures.resolve(Model.of(SERVER, sources, sources), Measure.meanWait().atTime(1)),
            "needs its flow",
            "[flow1]"));
  }

  private static Flow every(double cycle) {
    return Flow.poisson(Schedule.of(0.1).from(0.5, 0.2).repeatingEvery(cycle));
  }

  private static Arguments mistake(ThrowingCallable call, String cause, String remedy) {
    return Arguments.of(call, cause, remedy);
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsNamedWithItsRemedy(ThrowingCallable call, String cause, String remedy) {
    assertThatThrownBy(call)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(cause, remedy);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "meanQueue{4.5}",
        "waitTail(0.1){3..6}",
        "meanTimeUntil(10)",
        "p(2){0..1e-5}[a]@cpu"
      })
  void aMeasureInTimeReadsItsOwnText(String text) {
    assertThat(Measure.parse(text)).hasToString(text).matches(Measure::isInTime);
  }

  @Test
  void roundingDoesNotMoveAStepOfALaterCycle() {
    Schedule tenths = Schedule.of(1).from(0.05, 0).repeatingEvery(0.1);
    for (int step = 0; step < 2000; step++) {
      assertThat(tenths.at(step / 20.0)).as("step %s", step).isEqualTo(1 - step % 2);
    }
  }

  @Test
  void aTimeMayAlsoComeLast() {
    Model model = Model.of(SERVER.named("cpu"), Flow.poisson(1).named("a"));
    assertThat(Measures.resolve(model, Measure.parse("meanQueue[a]@cpu{2}")))
        .isEqualTo(Measure.parse("meanQueue[a]{2}"));
  }

  @Test
  void aCurveHasRoundTimes() {
    assertThat(Measure.meanQueue().over(0, 0.4, 5))
        .extracting(Measure::toString)
        .contains("meanQueue{0}", "meanQueue{0.3}", "meanQueue{0.4}")
        .hasSize(5);
  }

  @Test
  void theLongRunHasTheLastValuesAndStartsEmpty() {
    Station staffed = Station.servers(Schedule.of(5).from(3, 1)).service(Exponential.withRate(1));
    assertThat(
            Model.of(staffed.startingWith(4), Flow.poisson(Schedule.of(4).from(6, 0.5))).longRun())
        .isEqualTo(Model.of(SERVER, Flow.poisson(0.5)));
  }
}
