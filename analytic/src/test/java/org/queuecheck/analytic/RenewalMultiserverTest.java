package org.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.queuecheck.analytic.Agreement.agree;
import static org.queuecheck.analytic.Agreement.contains;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.Uniform;

class RenewalMultiserverTest {
  private static Model model(int servers, Distribution gaps) {
    return Model.of(Station.servers(servers).service(Exponential.withRate(1)), Flow.open(gaps));
  }

  private static Solution solve(int servers, Distribution gaps) {
    return Analytic.solver("gi-m-n").solve(model(servers, gaps));
  }

  @Test
  void uniformArrivalsAtThreeServers() {
    Solution found = Analytic.solve(model(3, Uniform.between(0.1, 0.7)));
    contains(found, "meanNumber", 4.3084625354, 5e-11, 1e-9);
    contains(found, "p(1)", 0.11513611473, 5e-12, 1e-9);
  }

  /** The values are from src/test/python/renewal_multiserver.py. */
  @Test
  void hundredsOfServers() {
    contains(solve(500, Deterministic.of(1.0 / 490)), "meanWait", 0.02053907127015856, 0, 1e-8);
    contains(solve(500, Deterministic.of(1.0 / 300)), "meanWait", 2.75256379196983e-56, 0, 1e-7);
    contains(
        solve(200, Gamma.withMeanAndCv(1.0 / 190, 2)), "meanWait", 0.1376733743666071, 0, 1e-7);
  }

  /** The shift by 0 hides from the solver that the arrivals are Poisson. */
  @ParameterizedTest
  @CsvSource({"2, 0.001", "2, 1.998", "30, 20", "300, 295", "400, 2"})
  void poissonArrivalsGiveErlangC(int servers, double rate) {
    Distribution gaps = Exponential.withRate(rate);
    agree(
        solve(servers, gaps.shifted(0)),
        Analytic.solve(model(servers, gaps)),
        1e-5,
        "meanNumber sdNumber meanWait meanBusyPeriod p(0) p(1) p(40) waitTail(0.1)"
            + " waitQuantile(0.99) responseQuantile(0.9)");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.01, 1.5, 3})
  void theProbabilitiesSumToOneUnderLongTails(double shape) {
    Solution found = solve(4, Pareto.withMeanAndShape(shape < 1.1 ? 50 : 0.7, shape));
    assertThat(IntStream.range(0, 2000).mapToDouble(k -> found.get(Measure.p(k)).value()).sum())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void declinesPastItsLimits() {
    assertThatThrownBy(() -> solve(100_000, Deterministic.of(1))).hasMessageContaining("servers");
  }
}
