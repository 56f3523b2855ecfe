package org.queuecheck.analytic.internal.closed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuecheck.analytic.internal.closed.SingleServers.assertHolds;
import static org.queuecheck.analytic.internal.closed.SingleServers.plain;
import static org.queuecheck.analytic.internal.closed.SingleServers.switching;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.distribution.Weibull;

class PotentialsTest {
  private final Solver solver = new Potentials();

  @ParameterizedTest
  @CsvSource({"0, 1", "0.5, 0.611256351048069", "10, 0.16115868036537"})
  void invertsASmoothTail(double time, double truth) {
    // From mpmath: Talbot's inversion of a dense solve of equations (8) to (10).
    Solution solution =
        solver.solve(switching(6, 2, Exponential.withRate(4), 5, 2, Exponential.withRate(8)));
    assertHolds(solution.get(Measure.busyPeriodTail(time)), truth, 1e-8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.999, 1, 1.001, 2, 3.5, 30.01, 400.99})
  void ownsUpToTheStepsOfConstantService(double time) {
    // With two sources, each service is followed by another if the other source sends meanwhile.
    double truth = Math.pow(1 - Math.exp(-5), Math.floor(time));
    assertHolds(
        solver.solve(plain(2, 5, Deterministic.of(1))).get(Measure.busyPeriodTail(time)),
        truth,
        0.05);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1, 1.5, 1.99, 2, 7})
  void ownsUpToTheKinksOfUniformService(double time) {
    // With one source, a busy period is one service.
    Distribution law = Uniform.between(1, 2);
    assertHolds(
        solver.solve(plain(1, 1, law)).get(Measure.busyPeriodTail(time)), law.survival(time), 0.05);
  }

  @ParameterizedTest
  @CsvSource({"4, 0", "4, 3", "7, 2"})
  void declinesThresholdsThatThePaperExcludes(int onAt, int offAt) {
    Model model = switching(6, 2, Exponential.withRate(4), onAt, offAt, Exponential.withRate(8));
    assertThatThrownBy(() -> solver.solve(model))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining("h1 < h2");
  }

  @Test
  void callsAStandInApproximate() {
    assertThat(
            solver
                .solve(plain(3, 1, Weibull.withMeanAndCv(1, 2)))
                .get(Measure.p(1))
                .isApproximate())
        .isTrue();
    assertThat(
            solver.solve(plain(3, 1, Gamma.withMeanAndCv(1, 2))).get(Measure.p(1)).isApproximate())
        .isFalse();
  }
}
