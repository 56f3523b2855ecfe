package org.queuecheck.core.distribution;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.Copies;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Quadrature;
import umontreal.ssj.rng.MRG32k3a;

/** What every law promises, SSJ's included. The reference file says how it was made. */
class DistributionContractTest {
  private static final Map<String, Distribution> LAWS =
      Map.ofEntries(
          entry("exponential", Exponential.withMean(0.25)),
          entry("erlang", Erlang.withMean(3, 1.5)),
          entry("erlang 150", Erlang.of(150, 1)),
          entry("gamma", Gamma.withShapeAndScale(0.5, 2)),
          entry("gamma cv 0.001", Gamma.withMeanAndCv(2, 0.001)),
          entry("gamma cv 30", Gamma.withMeanAndCv(2, 30)),
          entry("weibull", Weibull.withShapeAndScale(1.5, 2)),
          entry("weibull cv 0.001", Weibull.withMeanAndCv(2, 0.001)),
          entry("weibull cv 30", Weibull.withMeanAndCv(2, 30)),
          entry("lognormal", Lognormal.withMuAndSigma(-1, 0.5)),
          entry("lognormal cv 0.001", Lognormal.withMeanAndCv(2, 0.001)),
          entry("lognormal cv 30", Lognormal.withMeanAndCv(2, 30)),
          entry("pareto", Pareto.withMeanAndShape(5, 2.5)),
          entry("gamma cv 1e-6", Gamma.withMeanAndCv(2, 1e-6)),
          entry("gamma shape 2^22", Gamma.withShapeAndScale(0x1p22, 1)),
          entry("normal", Normal.withMeanAndSd(30, 10)),
          entry("half normal", Normal.withMeanAndSd(0, 2)),
          entry("triangular", Triangular.of(1, 2, 4)),
          entry("triangular falling", Triangular.of(0, 0, 4)),
          entry("truncated", Lognormal.withMuAndSigma(0, 1).truncated(0.5, 3)),
          entry("truncated far", Exponential.withMean(1).truncated(100, Double.POSITIVE_INFINITY)),
          entry(
              "truncated pareto",
              Pareto.withShapeAndScale(2.01, 1).truncated(2, Double.POSITIVE_INFINITY)),
          entry("truncated discrete", Empirical.of(1, 2, 3, 4).truncated(2, 3)),
          entry("shifted", Exponential.withMean(2).shifted(1)),
          entry("shifted down", Uniform.between(2, 3).shifted(-1)),
          entry("uniform", Uniform.between(0, 0.5)),
          entry("uniform narrow", Uniform.between(1000, 1000.001)),
          entry("geometric", Geometric.withMean(4)),
          entry("geometric rare", Geometric.withProbability(1e-9)),
          entry("deterministic", Deterministic.of(2)),
          entry("discrete", Discrete.of(Map.of(0, 0.25, 1.5, 0.75, 9, 1e-200))),
          entry("empirical", Empirical.of(2, 7, 1, 2)),
          entry("series", PhaseType.series(1, 2)),
          entry(
              "series of equal rates",
              PhaseType.series(DoubleStream.generate(() -> 2).limit(40).toArray())),
          entry(
              "stiff mixture",
              PhaseType.mixture(new double[] {0.75, 0.25}, new double[] {1e6, 1e-6})),
          entry(
              "cyclic phases",
              PhaseType.of(new double[] {0.5, 0.5}, new double[][] {{-3, 2}, {1, -1}})));

  static Stream<String> names() {
    return LAWS.keySet().stream().sorted();
  }

  static Stream<Named<Distribution>> laws() {
    return Stream.concat(
        names().map(name -> Named.of(name, LAWS.get(name))),
        SsjCatalogue.laws()
            .map(law -> Named.of(law.getClass().getSimpleName(), Distribution.fromSsj(law))));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "reference-laws.csv")
  void matchesTheReference(String name, String function, double argument, double expected) {
    Distribution law = LAWS.get(name);
    double actual =
        switch (function) {
          case "cdf" -> law.cdf(argument);
          case "survival" -> law.survival(argument);
          default -> argument == 1 ? law.mean() : law.moment((int) argument);
        };
    assertThat(actual).isCloseTo(expected, within(Double.isFinite(expected) ? 1e-9 * expected : 0));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void givesRisingProbabilitiesAtEveryScale(Distribution law) {
    double previous = 0;
    for (double x :
        new double[] {
          -1,
          0,
          Double.MIN_VALUE,
          1e-300,
          1e-9,
          1,
          2,
          1e9,
          1e300,
          Double.MAX_VALUE,
          Double.POSITIVE_INFINITY
        }) {
      assertThat(law.cdf(x)).as("cdf(%s)", x).isBetween(previous, 1.0);
      assertThat(law.cdf(x) + law.survival(x)).as("at %s", x).isCloseTo(1, within(1e-13));
      previous = law.cdf(x);
    }
    assertThat(previous).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("laws")
  void quantileIsTheLeastValueThatReachesTheProbability(Distribution law) {
    for (double p : new double[] {1e-200, 1e-9, 0.1, 0.25, 0.5, 0.9, 1 - 1e-9}) {
      double x = law.quantile(p);
      double slack = 1e-12 * x + Double.MIN_NORMAL;
      assertThat(law.cdf(x + slack))
          .as("above quantile(%s)", p)
          .isGreaterThanOrEqualTo(p * (1 - 1e-14));
      assertThat(law.cdf(x - slack))
          .as("below quantile(%s)", p)
          .isLessThanOrEqualTo(p * (1 + 1e-14));
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void integratingTheTailBetweenTheCutsGivesTheMean(Distribution law) {
    assertThat(Quadrature.of(law::survival, Laws.cuts(law)))
        .isCloseTo(law.mean(), within(1e-9 * law.mean()));
  }

  /** By Hoeffding's bound, each law raises a false alarm with probability below 2e-7. */
  @ParameterizedTest
  @MethodSource("laws")
  void samplesFollowTheLaw(Distribution law) {
    var stream = new MRG32k3a();
    stream.setSeed(new long[] {1, 2, 3, 4, 5, 6});
    double x = law.quantile(0.7);
    long below =
        DoubleStream.generate(() -> law.sample(stream))
            .limit(400)
            .filter(value -> value <= x)
            .count();
    assertThat(below / 400.0).isCloseTo(law.cdf(x), within(0.143));
  }

  @ParameterizedTest
  @MethodSource("names")
  void equalsItsSerializedCopyAndNoOtherLaw(String name) throws Exception {
    Distribution law = LAWS.get(name);
    var copy = (Distribution) Copies.bySerialization(law);
    assertThat(copy).hasSameHashCodeAs(law).hasToString(law.toString());
    assertThat(copy.cdf(2)).isEqualTo(law.cdf(2));
    assertThat(LAWS.values()).filteredOn(copy::equals).containsExactly(law);
  }

  @Test
  void equalityFollowsTheExpressionExceptAmongFiniteLaws() {
    assertThat(Exponential.withMean(0.5)).isEqualTo(Exponential.withRate(2));
    assertThat(Exponential.withRate(Math.nextUp(2.0))).isNotEqualTo(Exponential.withRate(2));
    assertThat(Gamma.withMeanAndCv(1, 1)).isNotEqualTo(Gamma.withShapeAndScale(1, 1));
    assertThat(Empirical.of(1, 2))
        .isNotEqualTo(Empirical.of(1, 3))
        .isEqualTo(Discrete.of(Map.of(1, 0.5, 2, 0.5)));
    assertThat(Deterministic.of(-0.0)).isEqualTo(Empirical.of(0, -0.0));
  }

  @Test
  void quantileAtAJumpIsTheValueThatJumps() {
    for (double p : new double[] {0.01, 0.1, 0.3}) {
      Distribution law = Geometric.withProbability(p);
      IntStream.rangeClosed(1, 60).forEach(k -> assertThat(law.quantile(law.cdf(k))).isEqualTo(k));
    }
    assertThat(Discrete.of(Map.of(1, 0.5, 2, 1e-30, 3, 0.5)).quantile(0.5)).isEqualTo(1);
  }

  @Test
  void weibullMeetsTheEndsOfItsRangeOfVariation() {
    // The roots of the moment equation, by mpmath's findroot.
    assertThat(Weibull.withMeanAndCv(1, 1e-5).shape())
        .isCloseTo(128254.252259156, withinPercentage(1e-7));
    assertThat(Weibull.withMeanAndCv(1, 1e5).shape())
        .isCloseTo(0.0553360167303227, withinPercentage(1e-7));
  }

  @Test
  void keepsNoArrayOfItsCaller() {
    double[] start = {1};
    double[][] generator = {{-2}};
    PhaseType law = PhaseType.of(start, generator);
    start[0] = 0;
    generator[0][0] = -5;
    assertThat(new double[] {law.start(0), law.rate(0, 0), law.mean()}).containsExactly(1, -2, 0.5);
  }
}
