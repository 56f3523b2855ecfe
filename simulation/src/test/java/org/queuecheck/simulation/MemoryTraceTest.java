package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.queuecheck.simulation.Trace.arrivalsAt;
import static org.queuecheck.simulation.Trace.script;

import java.util.function.BiFunction;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Flow;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;

class MemoryTraceTest {
  private static final Offset<Double> EXACT = within(1e-9);
  private static final Station BUFFER =
      Station.infiniteServers().memory(0.3).service(Deterministic.of(10));

  @Test
  void volumesThatSumToTheMemoryFit() {
    Trace trace = Trace.of(BUFFER, arrivalsAt(1, 2, 3).volume(script(0.1, 0.2, 1e-9)));
    assertThat(trace.until(20, "loss")).isCloseTo(1.0 / 3, EXACT);
    assertThat(trace.total(20, "meanVolume")).isCloseTo(3, EXACT);
  }

  @Test
  void aSmallMemberOfACutBatchPassesALargeOne() {
    Flow batch = arrivalsAt(1).batches(Deterministic.of(3)).volume(script(0.2, 0.2, 0.1));
    assertThat(Trace.of(BUFFER, batch).until(20, "loss")).isCloseTo(1.0 / 3, EXACT);
    assertThat(Trace.of(BUFFER, batch.wholeBatches()).until(20, "loss")).isEqualTo(1);
  }

  @Test
  void occupiedMemoryDoesNotDrift() {
    // The station never empties, and the three fill its memory exactly.
    Station station = Station.infiniteServers().memory(1).service(Deterministic.of(3));
    BiFunction<Integer, Double, Flow> from =
        (first, size) -> Flow.open(script(first, 3)).volume(Deterministic.of(size));
    Trace trace = Trace.of(station, from.apply(1, 0.1), from.apply(2, 0.2), from.apply(3, 0.7));
    assertThat(trace.until(3e6, "loss")).isZero();
    // An area summed over a million terms may be off by as many roundings: 1e-10.
    assertThat(trace.until(3e6, "meanVolume"))
        .isCloseTo(1 - (0.1 + 0.4 + 2.1) / 3e6, within(1e-10));
  }

  @Test
  void serviceFollowsVolume() {
    Trace trace =
        Trace.of(
            Station.infiniteServers().service(ServiceTime.linearInVolume(1, 2)),
            arrivalsAt(1, 2).volume(script(1, 3)));
    assertThat(trace.until(20, "meanResponse")).isCloseTo((3 + 7) / 2.0, EXACT);
    assertThat(trace.total(20, "meanVolume")).isCloseTo(1 * 3 + 3 * 7, EXACT);
  }
}
