package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;

/** The chance of a false alarm is below 1%. */
class CasesInTimeTest {
  private static final Distribution UNIT = Exponential.withRate(1);
  private static final Model FILLING =
      Model.of(Station.servers(1).service(UNIT).startingWith(3), Flow.poisson(1.2));

  private static CaseResult run(Case subject) {
    return Validation.of(() -> List.of(subject)).precision(0.02).run().cases().get(0);
  }

  private static void assertAgrees(CaseResult result, String... measures) {
    assertThat(result.failure()).isNull();
    assertThat(result.count(Verdict.DISAGREES)).isZero();
    assertThat(result.rows())
        .filteredOn(
            row ->
                row.kind() == Row.Kind.SIMULATION
                    && row.verdict().equals(Optional.of(Verdict.AGREES)))
        .extracting(Row::measure)
        .contains(measures);
  }

  @Test
  void aModelWithoutASteadyStateStillGivesItsFiguresInTime() {
    CaseResult result =
        run(
            Case.of("filling", FILLING)
                .measures(
                    Measure.p(2).atTime(6.5),
                    Measure.meanTimeUntil(10),
                    Measure.throughput().atTime(1))
                .printed("reference", Measure.meanNumber().between(1, 6.5), "3.956028"));
    assertAgrees(result, "p(2){6.5}", "meanTimeUntil(10)", "meanNumber{1..6.5}", "throughput{1}");
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("Only figures in time", "load is 1.2");
  }

  @Test
  void aClaimOnTheMissingSteadyStateFailsTheCaseAndLosesNoFigure() {
    CaseResult result =
        run(
            Case.of("filling", FILLING)
                .measures(Measure.meanNumber().atTime(1))
                .claim("mine", Measure.meanNumber(), 3));
    assertThat(result.failure()).contains("no steady state");
    assertThat(result.rows()).extracting(Row::measure).containsOnly("meanNumber{1}");
  }

  @Test
  void theSimulationAloneRefutesAWrongPointOfACurve() {
    Model constant = Model.of(Station.servers(1).service(Deterministic.of(1)), Flow.poisson(1));
    // Nobody can have left by time 0.9.
    CaseResult result =
        run(
            Case.of("M/D/1", constant)
                .claim("right", Measure.meanNumber().atTime(0.5), 0.5)
                .claim("wrong", Measure.meanNumber().atTime(0.9), 0.8));
    assertThat(result.rows())
        .filteredOn(row -> row.kind() == Row.Kind.CLAIM)
        .extracting(row -> row.verdict().orElseThrow())
        .containsExactly(Verdict.AGREES, Verdict.DISAGREES);
  }

  @Test
  void aRepeatingScheduleHasAPeriodicSteadyState() {
    Model day =
        Model.of(
            Station.servers(Schedule.of(0).from(2, 6).from(5, 3).repeatingEvery(8)).service(UNIT),
            Flow.poisson(Schedule.of(0.5).from(3, 4).from(6, 0).repeatingEvery(8)));
    assertAgrees(
        run(Case.of("day", day).measures(Measure.waitTail(0.5))),
        "meanWait",
        "utilization",
        "waitTail(0.5)",
        "p(2)");
  }

  @Test
  void aSolverThatKnowsNothingOfTimeGetsOnlyTheLongRun() {
    Solver old =
        new Solver() {
          @Override
          public String name() {
            return "old";
          }

          @Override
          public Solution solve(Model model) {
            double load = 1 / model.flows().get(0).gaps().mean();
            return measure ->
                Optional.of(Answer.exact("old", load / (1 - load), 1e-12))
                    .filter(any -> measure.kind() == Measure.Kind.MEAN_NUMBER);
          }
        };
    Model model =
        Model.of(Station.servers(1).service(UNIT), Flow.poisson(Schedule.of(3).from(1, 0.5)));
    CaseResult result =
        run(Case.of("rush", model).solver(old).measures(Measure.meanNumber().atTime(1)));
    assertAgrees(result, "meanNumber", "meanNumber{1}");
    assertThat(result.rows())
        .filteredOn(row -> row.source().equals("old"))
        .extracting(Row::measure)
        .containsExactly("meanNumber");
  }

  @Test
  void aStateModelThatEndsHasCurvesAndPassages() {
    StateModel<Integer> dying =
        StateModel.<Integer>of(4, (k, events) -> events.atRate("die", k).to(Math.max(0, k - 1)))
            .average("alive", k -> k)
            .frequency("deaths", "die")
            .ratio("life", "alive", "deaths")
            .meanTimeUntil("end", k -> k == 0);
    CaseResult result =
        run(
            Case.of("dying", dying)
                .claim("decay", Measure.custom("alive").atTime(1), 4 * Math.exp(-1))
                .claim("rate", Measure.custom("deaths").atTime(1), 4 * Math.exp(-1))
                .claim("memoryless", Measure.custom("life").between(0.5, 2), 1)
                .claim("harmonic", Measure.custom("end"), 25 / 12.0));
    assertAgrees(result, "alive{1}", "deaths{1}", "life{0.5..2}", "end");
  }

  @Test
  void aSearchFindsTheLeastStaffOfAPeriod() {
    // With n servers and none busy, the first n who wait start at once. So four who wait need four.
    Search search =
        Search.of(
                point ->
                    Model.of(
                        Station.servers(Schedule.of(0).from(1, point.get("staff")))
                            .service(UNIT)
                            .startingWith(4),
                        Flow.poisson(Schedule.of(0))))
            .over("staff", 1, 6)
            .atMost(Measure.meanQueue().between(1, 2), 1e-9);
    assertThat(search.bestCase().name()).contains("staff=4");
  }
}
