package org.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuecheck.analytic.Agreement.agree;
import static org.queuecheck.analytic.Agreement.contains;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Empirical;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.Uniform;

/** A shift by 0 hides an exponential distribution, so that other solvers can be the reference. */
class LindleyTest {
  private static final String MEANS = "meanWait meanQueue meanNumber meanResponse meanBusyPeriod";

  private static Model model(Distribution gaps, Distribution service) {
    return Model.of(Station.servers(1).service(service), Flow.open(gaps));
  }

  private static Solution solve(Distribution gaps, Distribution service) {
    return Analytic.solver("g-g-1").solve(model(gaps, service));
  }

  static Stream<Arguments> cases() {
    return Stream.of(
        Arguments.of(Uniform.between(0.3, 1.7), 0.99, 1e-4),
        Arguments.of(Deterministic.of(1), 0.7, 1e-5),
        Arguments.of(Gamma.withMeanAndCv(1, 2), 0.8, 1e-2),
        Arguments.of(Lognormal.withMeanAndCv(1, 2), 0.8, 1e-2),
        Arguments.of(Empirical.of(0.1, Math.sqrt(2), 2.9 - Math.sqrt(2)), 0.3, 1e-4),
        Arguments.of(Pareto.withMeanAndShape(1, 2.5), 0.6, 1e-2));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithPollaczekKhinchine(Distribution service, double load, double width) {
    Distribution gaps = Exponential.withRate(load);
    agree(
        solve(gaps.shifted(0), service),
        Analytic.solve(model(gaps, service)),
        width,
        MEANS + " waitTail(0) waitTail(1) waitTail(2.7)");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithGiM1(Distribution gaps, double load, double width) {
    Distribution service = Exponential.withMean(load);
    agree(
        solve(gaps, service.shifted(0)),
        Analytic.solve(model(gaps, service)),
        width,
        MEANS + " waitTail(0) waitTail(1) waitQuantile(0.99)");
  }

  @Test
  void smoothDistributionsReachSixDigitsAtAHighLoad() {
    Model model = model(Erlang.withMean(3, 1), Erlang.withMean(2, 0.99));
    agree(
        Analytic.solver("g-g-1").solve(model),
        Analytic.solver("markov-chain").solve(model),
        1e-6,
        "meanWait meanNumber");
  }

  /** The wait is a walk with steps of 0.1, so it is geometric with the ratio 0.4 / 0.6. */
  @Test
  void isExactOnALattice() {
    Solution found = solve(Deterministic.of(0.2), Discrete.of(Map.of(0.1, 0.6, 0.3, 0.4)));
    contains(found, "meanWait", 0.2, 0, 1e-9);
    contains(found, "waitTail(0.29)", Math.pow(2.0 / 3, 3), 0, 1e-9);
    contains(found, "waitTail(0.3)", Math.pow(2.0 / 3, 4), 0, 1e-9);
    contains(found, "waitQuantile(0.9)", 0.5, 0, 1e-8);
  }

  @Test
  void nobodyWaitsInDD1() {
    Solution found = solve(Deterministic.of(2), Deterministic.of(2));
    contains(found, "meanWait", 0, 0, 0);
    contains(found, "meanNumber", 1, 0, 1e-11);
    contains(found, "waitQuantile(0.99)", 0, 0, 0);
  }

  @Test
  void anInfiniteVarianceLeavesTheTailFinite() {
    Distribution service = Pareto.withMeanAndShape(1, 1.5);
    Solution found = solve(Exponential.withRate(0.5).shifted(0), service);
    assertThat(found.get(Measure.meanWait()).value()).isInfinite();
    agree(
        found,
        Analytic.solve(model(Exponential.withRate(0.5), service)),
        1e-2,
        "waitTail(0) waitTail(5) waitTail(100)");
  }

  @Test
  void declinesALoadTooCloseToOne() {
    assertThatThrownBy(() -> solve(Uniform.between(0, 2), Uniform.between(0, 1.999999)))
        .isInstanceOf(DeclinedException.class);
  }
}
