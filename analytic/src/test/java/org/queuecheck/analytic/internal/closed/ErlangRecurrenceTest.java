package org.queuecheck.analytic.internal.closed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.PhaseType;

class ErlangRecurrenceTest {
  private static final Map<Integer, Solution> PAPER = new HashMap<>();

  private static Solution solve(int servers, int sources, double rate, Distribution service) {
    return new ErlangRecurrence()
        .solve(
            Model.of(
                Station.servers(servers).service(service),
                Flow.closed(sources, Exponential.withRate(rate))));
  }

  private static void check(Solution solution, String measure, double expected) {
    assertThat(solution.get(Measure.parse(measure)).value())
        .as(measure)
        .isCloseTo(expected, within(1e-11 * expected + 1e-300));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "erlang-service.csv")
  void matchesThePapersTables(int sources, String measure, double expected) {
    check(
        PAPER.computeIfAbsent(sources, m -> solve(20, m, 1, PhaseType.series(1, 2))),
        measure,
        expected);
  }

  /** The values are from the full chain, solved at 40 digits. */
  @Test
  void solvesALargerSystem() {
    Solution solution = solve(30, 90, 0.4, PhaseType.series(1, 3));
    check(solution, "meanWait", 0.2536704855004);
    check(solution, "p(0)", 9.370249008123e-18);
    check(solution, "p(90)", 8.458111991567e-28);
  }

  /** With a server each, the sources are independent. */
  @ParameterizedTest
  @CsvSource({"1,1,1", "5,5,1", "9,4,0.5", "2147483647,12,1e-20", "12,12,1e20"})
  void isBinomialWithoutWaiting(int servers, int sources, double rate) {
    Solution solution = solve(servers, sources, rate, PhaseType.series(2, 2));
    check(solution, "p(0)", Math.pow(1 + rate, -sources));
    check(solution, "p(" + sources + ")", Math.pow(rate / (1 + rate), sources));
    check(solution, "meanNumber", sources * rate / (1 + rate));
  }

  /** Takács's formula for the busy period of the closed M/G/1 system. */
  @Property(tries = 20, seed = "1")
  void matchesTakacsOnOneServer(
      @ForAll @IntRange(min = 1, max = 40) int sources,
      @ForAll @DoubleRange(min = 0.01, max = 3) double rate,
      @ForAll @IntRange(min = 1, max = 4) int second) {
    double sum = 0;
    double term = 1;
    for (int k = 1; k <= sources; k++) {
      sum += term;
      term *= (sources - k) / (double) k * ((1 + k * rate / 2) * (1 + k * rate / second) - 1);
    }
    check(
        solve(1, sources, rate, PhaseType.series(2, second)),
        "meanBusyPeriod",
        sum * (0.5 + 1.0 / second));
  }

  @Test
  void declinesOtherLawsAndLargeSystems() {
    for (Distribution law :
        List.of(
            Exponential.withRate(1),
            PhaseType.series(1, 2, 3),
            PhaseType.mixture(new double[] {0.5, 0.5}, new double[] {1, 2}))) {
      assertThatThrownBy(() -> solve(2, 5, 1, law))
          .isInstanceOf(DeclinedException.class)
          .hasMessageContaining("in series");
    }
    assertThatThrownBy(() -> solve(100, 1000, 1, PhaseType.series(1, 2)))
        .hasMessageContaining("at most 300 sources");
    assertThatThrownBy(() -> solve(100, 200, 1, PhaseType.series(1, 2)))
        .hasMessageContaining("at most 125,000");
  }
}
