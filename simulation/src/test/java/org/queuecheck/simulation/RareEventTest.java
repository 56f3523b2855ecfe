package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.queuecheck.simulation.Intervals.assertCovers;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.distribution.Weibull;

/** Each check has a false-alarm rate of 1e-5. */
class RareEventTest {
  private static final Distribution UNIT = Exponential.withRate(1);
  private static final Station SERVER = Station.servers(1).service(UNIT);

  private static void assertFinds(Model model, String measure, double exact) {
    SimulationResult result =
        Simulation.of(model).precision(0.02).rare(true).measures(Measure.parse(measure)).run();
    assertCovers(result, measure, exact);
    assertThat(result.get(Measure.parse(measure)).doubt()).isEmpty();
  }

  @Test
  void findsALossOfOneInATrillion() {
    assertFinds(Model.of(SERVER.capacity(39), Flow.poisson(0.5)), "loss", 0x1p-40 / (1 - 0x1p-40));
  }

  @Test
  @Tag("slow")
  void findsBothTailsWhateverTheLaws() {
    // Each of 24 sources is at the station half of the time, apart from the others.
    Model model =
        Model.of(
            Station.infiniteServers().service(Gamma.withMeanAndCv(1, 0.8)),
            Flow.closed(24, Weibull.withMeanAndCv(1, 1.2)));
    assertFinds(model, "p(0)", 0x1p-24);
    assertFinds(model, "p(23)", 24 * 0x1p-24);
  }

  @Test
  void followsSharedServersAndMemory() {
    Station shared =
        SERVER.service(Uniform.between(0, 2)).discipline(Discipline.PROCESSOR_SHARING).memory(1.5);
    assertFinds(
        Model.of(shared, Flow.poisson(0.25).volume(Deterministic.of(0.1))),
        "loss",
        0.75 * 0x1p-30 / (1 - 0x1p-32));
  }

  @Test
  @Tag("slow")
  void followsPreemptionAndPatience() {
    // As patient as service is long, all leave at rate 1: the number is Poisson with mean 1.
    Flow flow = Flow.poisson(0.5).patience(UNIT);
    assertFinds(Model.of(SERVER, flow, flow.priority(1)), "p(13)", Math.exp(-1) / 6_227_020_800.0);
    Flow patient = Flow.poisson(0.125);
    assertFinds(
        Model.of(SERVER.discipline(Discipline.PREEMPTIVE_RESUME), patient, patient.priority(1)),
        "p(15)",
        0.75 * 0x1p-30);
  }

  @Test
  @Tag("slow")
  void followsSpeedsJoiningAndVacations() {
    // Vacations at full speed change nothing, so this is M/M/1/15 with the load 1/4.
    Station station =
        SERVER
            .capacity(15)
            .speed(k -> 2)
            .vacations(Vacations.multiple(Uniform.between(0, 2)).workingAt(1));
    assertFinds(
        Model.of(station, Flow.poisson(1).joining(k -> 0.5)),
        "p(15)",
        0.75 * 0x1p-30 / (1 - 0x1p-32));
  }

  @Test
  @Tag("slow")
  void followsBreakdowns() {
    // Each failure takes a customer away and is repaired at once, so they leave at the rate 2.
    Breakdowns failures = Breakdowns.of(UNIT, Deterministic.of(1e-6)).whileBusy().losing();
    assertFinds(Model.of(SERVER.breakdowns(failures), Flow.poisson(0.5)), "p(12)", 0.75 * 0x1p-24);
  }

  @Test
  @Tag("slow")
  void takesStepsTooSteepToBeSeen() {
    assertFinds(Model.of(SERVER.capacity(2), Flow.poisson(1e-4)), "p(2)", 1e-8 / (1 + 1e-4 + 1e-8));
  }

  @Test
  void givesUpOnAStateThatCannotBeReached() {
    Model gated = Model.of(SERVER, Flow.poisson(0.5).blockedBy(Hysteresis.onAt(5).offAt(2)));
    assertThat(
            Simulation.of(gated)
                .precision(0.02)
                .effort(50_000_000)
                .rare(true)
                .run()
                .get(Measure.p(9))
                .doubt())
        .contains("the run never saw it");
  }
}
