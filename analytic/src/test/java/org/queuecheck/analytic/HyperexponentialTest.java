package org.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Empirical;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.distribution.Weibull;

/** Expected values are the laws' own moments, closed forms and the exact single-server solver. */
class HyperexponentialTest {
  private record OwnExponential() implements Distribution {
    @Override
    public double cdf(double x) {
      return -Math.expm1(-x);
    }

    @Override
    public double survival(double x) {
      return Math.exp(-x);
    }

    @Override
    public double mean() {
      return 1;
    }
  }

  static Stream<Distribution> laws() {
    return Stream.of(
        Gamma.withMeanAndCv(0.5, 0.001),
        Uniform.between(0.49913, 0.50087),
        Deterministic.of(0.5),
        Uniform.between(0, 1),
        Gamma.withMeanAndCv(0.5, 4),
        Weibull.withMeanAndCv(0.5, 0.8),
        Weibull.withMeanAndCv(0.5, 3),
        Lognormal.withMeanAndCv(0.5, 0.5),
        Pareto.withMeanAndShape(0.5, 30),
        Geometric.withMean(2),
        Empirical.of(0.1, 0.2, 1.2),
        PhaseType.series(3, 7, 40));
  }

  private static Model closed(int servers, Distribution service) {
    return Model.of(
        Station.servers(servers).service(service), Flow.closed(10, Exponential.withRate(1)));
  }

  private static Complex of(Hyperexponential.Complex number) {
    return new Complex(number.real(), number.imaginary());
  }

  @ParameterizedTest
  @MethodSource("laws")
  void theFitHasTheLawsMoments(Distribution law) {
    for (int order : new int[] {1, 3, 6, 10}) {
      var fit = Hyperexponential.byMoments(law, order);
      double factorial = 1;
      for (int k = 1; k < 2 * order; k++) {
        factorial *= k;
        Complex sum = Complex.ZERO;
        for (int i = 0; i < fit.order(); i++) {
          sum = sum.add(of(fit.weights().get(i)).multiply(of(fit.rates().get(i)).pow(-k)));
        }
        assertThat(factorial * sum.getReal())
            .as("%s, moment %d", fit, k)
            .isCloseTo(law.moment(k), withinPercentage(1e-5));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void everyRangeHoldsTheTruthAndNoProbabilityIsNegative(Distribution law) {
    Model model = closed(1, law);
    Solution truth = Analytic.solver("potentials").solve(model);
    for (int order : new int[] {1, 3, 6}) {
      Solution solution = Hyperexponential.solver(order).solve(model);
      assertThat(solution.get(Measure.meanNumber()).method()).isEqualTo("H" + order);
      Stream.concat(
              Stream.of(Measure.meanNumber(), Measure.sdNumber()),
              IntStream.rangeClosed(0, 10).mapToObj(Measure::p))
          .forEach(
              measure ->
                  solution
                      .find(measure)
                      .ifPresent(
                          answer -> {
                            Answer exact = truth.get(measure);
                            assertThat(answer.isApproximate()).isTrue();
                            assertThat(answer.value())
                                .isNotNegative()
                                .isCloseTo(exact.value(), within(answer.error() + exact.error()));
                          }));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 20, 30})
  void highOrdersOfANearlyConstantLawReachTheExactAnswer(int order) {
    Distribution law = Gamma.withMeanAndCv(0.5, 0.001);
    var fit = Hyperexponential.byMoments(law, order);
    Solution truth = Analytic.solve(closed(1, law));
    assertThat(fit.order()).isEqualTo(order);
    assertThat(fit.pseudoProbabilities(closed(1, law)))
        .containsExactly(
            IntStream.rangeClosed(0, 10)
                .mapToDouble(k -> truth.get(Measure.p(k)).value())
                .toArray(),
            within(1e-9));
  }

  @Test
  void aLawOfLowerOrderGivesThatOrder() {
    Map.of(
            Exponential.withRate(3),
            1,
            new OwnExponential(),
            1,
            Weibull.withMeanAndCv(2, 1),
            1,
            Erlang.of(2, 4),
            2,
            Gamma.withMeanAndCv(0.5, Math.sqrt(0.5)),
            2,
            Erlang.of(5, 1e-6),
            5,
            PhaseType.mixture(new double[] {0.2, 0.3, 0.5}, new double[] {1, 1, 9}),
            2)
        .forEach(
            (law, order) -> {
              var fit = Hyperexponential.byMoments(law, 6);
              assertThat(fit.order()).as("%s", law).isEqualTo(order);
              assertThat(fit.roots().complexRates()).as("%s", law).isZero();
              assertThat(fit.deviation()).as("%s", law).isLessThan(1e-9 * law.mean());
            });
  }

  @Test
  void erlangServiceOnFiveServersIsExact() {
    Model model = closed(5, Erlang.of(2, 1));
    assertThat(Hyperexponential.solver(6).solve(model).get(Measure.meanQueue()).value())
        .isCloseTo(Analytic.solve(model).get(Measure.meanQueue()).value(), withinPercentage(1e-9));
  }

  @Test
  void aConstantIsTwoOverEAwayFromAnExponential() {
    assertThat(Hyperexponential.byMoments(Deterministic.of(1), 1).deviation())
        .isCloseTo(2 / Math.E, within(1e-9));
  }

  @Test
  void aNegativeProbabilityIsNoAnswer() {
    // The fit's transform (6 - s) / (6 + 2s + s^2 / 4) is negative at the 9 idle sources' rate.
    Distribution law = Deterministic.of(0.5);
    assertThat(Hyperexponential.byMoments(law, 2).pseudoProbabilities(closed(1, law))[0])
        .isNegative();
    assertThat(Hyperexponential.solver(2).solve(closed(1, law)).find(Measure.p(0))).isEmpty();
  }

  @Test
  void refusalsSayWhy() {
    assertThatThrownBy(() -> Hyperexponential.solver(0)).hasMessageContaining("order (0)");
    assertThatThrownBy(() -> Hyperexponential.byMoments(Pareto.withMeanAndShape(1, 2.5), 2))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining("3 finite moments");
    assertThatThrownBy(() -> Hyperexponential.byMoments(Empirical.of(0, 2), 2))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining("no mixture of order 2");
    assertThatThrownBy(
            () ->
                Hyperexponential.solver(6)
                    .solve(
                        Model.of(
                            Station.servers(40).service(Uniform.between(0, 1)),
                            Flow.closed(50, Exponential.withRate(1)))))
        .isInstanceOf(DeclinedException.class);
  }
}
