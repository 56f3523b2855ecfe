package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;

/** How much a validation works out, and in what order. The false-alarm rate is below 1e-4. */
class EffortTest {
  private static final Model CENTRE =
      Model.of(Station.servers(14).service(Exponential.withMean(3)), Flow.poisson(10 / 3.0));

  // By the Erlang B recurrence.
  private static final Validation PLAN =
      Validation.of(
          () -> List.of(Case.of("c", CENTRE).printed("table", Measure.meanWait(), "0.13059895")));

  @Test
  void aSolvedCaseGetsAFewSecondsOfEventsAndStillAgrees() {
    var order = new LinkedHashSet<String>();
    Listener listener =
        new Listener() {
          @Override
          public void solved(CaseResult answers) {
            order.add("solved by " + answers.rows().get(0).source());
          }

          @Override
          public void simulating(String scenario, String name, String stage) {
            order.add("simulating");
          }

          @Override
          public void finished(CaseResult result) {
            order.add("finished");
          }
        };
    CaseResult result = PLAN.asNeeded(true).listener(listener).run().cases().get(0);
    assertThat(order).containsExactly("solved by erlang-c", "simulating", "finished");
    assertThat(result.run().events()).isLessThan(50_000_000);
    assertThat(result.warnings()).isEmpty();
    assertThat(result.rows())
        .filteredOn(row -> row.measure().startsWith("mean"))
        .allMatch(row -> row.verdict().equals(Optional.of(Verdict.AGREES)));
  }

  @Test
  void theSolversAloneJudgeClaims() {
    CaseResult result = PLAN.only(Results.Sides.ANALYTIC).run().cases().get(0);
    assertThat(result.run()).isNull();
    assertThat(result.rows())
        .noneMatch(row -> row.kind() == Row.Kind.SIMULATION)
        .anyMatch(row -> row.measure().equals("p(10)"));
    assertThat(result.count(Verdict.AGREES)).isEqualTo(1);
  }

  @Test
  void theSimulationAloneJudgesClaims() {
    CaseResult result = PLAN.only(Results.Sides.SIMULATION).precision(0.04).run().cases().get(0);
    assertThat(result.rows()).noneMatch(row -> row.kind() == Row.Kind.SOLVER);
    assertThat(result.count(Verdict.AGREES)).isEqualTo(2);
  }
}
