package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.queuecheck.simulation.Intervals.assertCovers;
import static org.queuecheck.simulation.Trace.arrivalsAt;
import static org.queuecheck.simulation.Trace.script;

import java.util.List;
import java.util.function.Function;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Gamma;

class DisciplineTraceTest {
  private static final Offset<Double> EXACT = within(1e-9);

  private static Station preemptive(int servers) {
    return Station.servers(servers)
        .discipline(Discipline.PREEMPTIVE_RESUME)
        .service(Deterministic.of(10))
        .service("urgent", Deterministic.of(2));
  }

  private static Flow urgentAt(double... times) {
    return arrivalsAt(times).named("urgent").priority(5);
  }

  @Test
  void theLastToStartOfTheLowestPriorityIsPreempted() {
    Trace trace =
        Trace.of(
            preemptive(3),
            arrivalsAt(1).named("early"),
            arrivalsAt(2).named("late"),
            arrivalsAt(3).named("middle").priority(1),
            urgentAt(4));
    assertThat(trace.until(50, "meanResponse[early]")).isCloseTo(10, EXACT);
    assertThat(trace.until(50, "meanResponse[middle]")).isCloseTo(10, EXACT);
    assertThat(trace.until(50, "meanResponse[late]")).isCloseTo(12, EXACT);
    assertThat(trace.until(50, "meanWait[urgent]")).isZero();
  }

  @Test
  void aPreemptedCustomerResumesItsRemainingWorkAheadOfItsLine() {
    Trace trace =
        Trace.of(
            preemptive(1),
            arrivalsAt(1).named("first"),
            arrivalsAt(2).named("second"),
            urgentAt(4, 8));
    assertThat(trace.until(50, "meanResponse[first]")).isCloseTo(14, EXACT);
    assertThat(trace.until(50, "meanWait[first]")).isCloseTo(4, EXACT);
    assertThat(trace.until(50, "meanWait[second]")).isCloseTo(13, EXACT);
    assertThat(trace.total(50, "p(1,1,1)")).isCloseTo(4, EXACT);
  }

  @Test
  void aServiceThatEndsAsTheUrgentOneArrivesIsNotPreempted() {
    assertThat(
            Trace.of(preemptive(1), arrivalsAt(1).named("bulk"), urgentAt(11))
                .until(50, "meanResponse[bulk]"))
        .isCloseTo(10, EXACT);
  }

  @Test
  void aPreemptedCustomerKeepsItsMemoryAndItsPlace() {
    Distribution one = Deterministic.of(1);
    for (Station station : List.of(preemptive(1).memory(2), preemptive(1).capacity(2))) {
      assertThat(
              Trace.of(station, arrivalsAt(1).volume(one), urgentAt(2, 3).volume(one))
                  .until(50, "loss[urgent]"))
          .isEqualTo(0.5);
    }
  }

  @ParameterizedTest
  @CsvSource({"FIFO, 19", "LIFO, 29"})
  void withoutPreemptionPriorityOrdersTheLine(Discipline discipline, double secondWaits) {
    Trace trace =
        Trace.of(
            Station.servers(1).discipline(discipline).service(Deterministic.of(10)),
            arrivalsAt(1, 3),
            arrivalsAt(2).named("second"),
            urgentAt(4));
    assertThat(trace.until(50, "meanWait[urgent]")).isCloseTo(7, EXACT);
    assertThat(trace.until(50, "meanWait[second]")).isCloseTo(secondWaits, EXACT);
  }

  @Test
  void sharedServersSlowDownOnlyPastTheirNumber() {
    // From 2 on, three share two servers: the last needs 1.5 for its 1, and then the others have 4
    // and 5 left.
    Station station =
        Station.servers(2)
            .discipline(Discipline.PROCESSOR_SHARING)
            .service(Deterministic.of(6))
            .service("short", Deterministic.of(1));
    Trace trace = Trace.of(station, arrivalsAt(1, 2), arrivalsAt(2).named("short"));
    assertThat(trace.until(50, "meanResponse[short]")).isCloseTo(1.5, EXACT);
    assertThat(trace.until(50, "meanResponse[flow1]")).isCloseTo(6.5, EXACT);
    assertThat(trace.total(50, "utilization")).isCloseTo(13 / 2.0, EXACT);
  }

  @Test
  void sharingDependsOnServiceOnlyThroughItsMean() {
    Model model =
        Model.of(
            Station.servers(1)
                .discipline(Discipline.PROCESSOR_SHARING)
                .service(Gamma.withMeanAndCv(1, 2)),
            Flow.poisson(0.5));
    assertCovers(Simulation.of(model).precision(0.01).run(), "meanResponse", 2);
  }

  @Test
  void randomOrderFavoursNoPlaceInLine() {
    // Each cycle, three wait behind one: every one of them waits 1, 2 or 3 with equal chance.
    Function<String, Flow> cyclic = name -> Flow.open(Deterministic.of(10)).named(name);
    Model model =
        Model.of(
            Station.servers(1).discipline(Discipline.RANDOM).service(script(1)),
            cyclic.apply("a"),
            cyclic.apply("b"),
            cyclic.apply("c"),
            cyclic.apply("d"));
    SimulationResult result = Simulation.of(model).threads(1).warmUp(0).horizon(10_005).run();
    assertCovers(result, "meanWait[b]", 2);
    assertCovers(result, "meanWait[d]", 2);
  }
}
