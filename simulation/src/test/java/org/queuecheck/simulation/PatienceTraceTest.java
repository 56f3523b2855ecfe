package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.queuecheck.simulation.Trace.arrivalsAt;
import static org.queuecheck.simulation.Trace.script;

import org.junit.jupiter.api.Test;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;

class PatienceTraceTest {
  private static final Station SERVER = Station.servers(1).service(Deterministic.of(10));

  @Test
  void aCustomerGivesUpFromTheMiddleOfTheLine() {
    Trace trace = Trace.of(SERVER, arrivalsAt(1, 2, 3, 4).patience(script(99, 5, 99)));
    assertThat(trace.until(50, "abandonment")).isEqualTo(0.25);
    assertThat(trace.until(50, "meanWait")).isEqualTo((0 + 9 + 5 + 17) / 4.0);
    assertThat(trace.total(50, "throughput")).isEqualTo(3);
  }

  @Test
  void serviceThatStartsAsPatienceEndsWins() {
    assertThat(
            Trace.of(SERVER, arrivalsAt(1, 2).patience(Deterministic.of(9)))
                .until(50, "abandonment"))
        .isZero();
  }

  @Test
  void aPreemptedCustomerDoesNotGiveUp() {
    Trace trace =
        Trace.of(
            SERVER.discipline(Discipline.PREEMPTIVE_RESUME),
            arrivalsAt(1).patience(Deterministic.of(1)),
            arrivalsAt(1.5).priority(1));
    assertThat(trace.until(50, "abandonment")).isZero();
  }

  @Test
  void aSourceThinksAgainWhenItsCustomerGivesUp() {
    // The second source arrives at 2, 5 and 8 and gives up at 3, 6 and 9.
    Trace trace =
        Trace.of(
            SERVER,
            arrivalsAt(1),
            Flow.closed(1, Deterministic.of(2)).named("hasty").patience(Deterministic.of(1)));
    assertThat(trace.until(9.5, "abandonment[hasty]")).isEqualTo(1);
    assertThat(trace.total(9.5, "meanQueue")).isCloseTo(3, within(1e-9));
  }
}
