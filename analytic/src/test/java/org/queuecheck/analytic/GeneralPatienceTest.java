package org.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuecheck.analytic.Agreement.agree;
import static org.queuecheck.analytic.Agreement.contains;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Uniform;

class GeneralPatienceTest {
  private static final Solver SOLVER = Analytic.solver("m-m-n-g");
  private static final Distribution UNIT = Exponential.withRate(1);

  private static Solution solve(int servers, double service, double rate, Distribution patience) {
    return Analytic.solve(
        Model.of(
            Station.servers(servers).service(Exponential.withMean(service)),
            Flow.poisson(rate).patience(patience)));
  }

  /** With a fixed patience the offered wait is piecewise exponential, and integrates by hand. */
  @Test
  void fixedPatience() {
    Solution small = solve(14, 646, 44.34 / 1800, Deterministic.of(120));
    contains(small, "abandonment", 0.18909088, 5e-9, 1e-9);
    contains(small, "meanWait", 48.990617, 5e-7, 1e-9);
    contains(small, "meanQueue", 1.2068022, 5e-8, 1e-9);
    contains(small, "waitTail(20)", 0.54377661, 5e-9, 1e-9);
    contains(small, "waitTail(120)", 0, 0, 0);
    contains(small, "waitQuantile(0.9)", 120, 0, 1e-15);
    Solution large = solve(500, 300, 520.0 / 300, Deterministic.of(30));
    contains(large, "abandonment", 0.04050970, 5e-9, 1e-9);
    contains(large, "meanWait", 18.462325, 5e-7, 1e-9);
    contains(large, "waitTail(20)", 0.53329285, 5e-9, 1e-9);
  }

  /** The lognormal values are from validation/src/test/python/long_patience.py. */
  @Test
  void continuousPatience() {
    Solution uniform = solve(10, 1, 10.5, Uniform.between(0.2, 1.5));
    contains(uniform, "abandonment", 0.12057212636, 5e-12, 1e-9);
    contains(uniform, "meanWait", 0.25098724256, 5e-12, 1e-9);
    Solution lognormal = solve(20, 1, 26, Lognormal.withMeanAndCv(2, 3));
    contains(lognormal, "abandonment", 0.242890996051318, 1e-14, 1e-9);
    contains(lognormal, "meanWait", 0.203681255713574, 1e-14, 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.5, 2, 0",
    "3, 5, 1, 4",
    "3, 50, 10, 9",
    "500, 520, 5, 0",
    "500, 700, 5, 900",
    "50, 5, 0.01, 0",
    "2, 3, 1000, 0"
  })
  void exponentialPatienceIsErlangA(int servers, double rate, double patience, int capacity) {
    Station station = Station.servers(servers).service(UNIT);
    Model model =
        Model.of(
            capacity > 0 ? station.capacity(capacity) : station,
            Flow.poisson(rate).patience(Exponential.withMean(patience)));
    agree(
        SOLVER.solve(model),
        Analytic.solver("erlang-a").solve(model),
        1e-4,
        "meanNumber sdNumber meanQueue meanWait meanResponse throughput utilization loss"
            + " abandonment waitTail(0.1) waitQuantile(0.99) p(0) p("
            + (servers + 1)
            + ")");
  }

  @Test
  void aPatienceThatIsNeverReachedChangesNothing() {
    Station station = Station.servers(3).capacity(8).service(UNIT);
    agree(
        SOLVER.solve(Model.of(station, Flow.poisson(4).patience(Deterministic.of(1000)))),
        Analytic.solve(Model.of(station, Flow.poisson(4))),
        1e-8,
        "meanWait loss meanBusyPeriod responseQuantile(0.1) responseQuantile(0.99)");
  }

  @Test
  void noPatienceIsErlangB() {
    Solution found = solve(2, 1, 1, Deterministic.of(0));
    contains(found, "abandonment", 0.2, 0, 1e-9);
    contains(found, "p(3)", 0, 0, 0);
    contains(found, "responseQuantile(0.6)", Math.log(2), 0, 1e-8);
  }

  @Test
  void declinesPastItsLimits() {
    Model huge =
        Model.of(
            Station.servers(2).service(UNIT), Flow.poisson(3).patience(Deterministic.of(1e12)));
    assertThatThrownBy(() -> SOLVER.solve(huge)).isInstanceOf(DeclinedException.class);
  }
}
