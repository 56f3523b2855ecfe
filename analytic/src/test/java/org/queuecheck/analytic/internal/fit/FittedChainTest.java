package org.queuecheck.analytic.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Hyperexponential;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.chain.MarkovChain;
import org.queuecheck.analytic.internal.chain.NetworkChain;
import org.queuecheck.analytic.internal.closed.EmbeddedChain;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Empirical;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.distribution.Weibull;
import org.queuecheck.core.internal.Measures;

class FittedChainTest {
  private static final Solver FITTED = new FittedChain();

  /** A user's own law, of which solvers see only the functions. */
  private record Disguised(Distribution law) implements Distribution {
    @Override
    public double cdf(double x) {
      return law.cdf(x);
    }

    @Override
    public double mean() {
      return law.mean();
    }
  }

  private static Model closed(Distribution service, int servers, int sources, double rate) {
    return Model.of(
        Station.servers(servers).service(service),
        Flow.closed(sources, Exponential.withRate(rate)));
  }

  private static Stream<Distribution> laws() {
    return Stream.of(
        Gamma.withMeanAndCv(1, 0.3),
        Gamma.withMeanAndCv(1, 4),
        Weibull.withMeanAndCv(1, 2),
        Lognormal.withMeanAndCv(1, 3),
        Pareto.withMeanAndShape(1, 1.2),
        Pareto.withMeanAndShape(1, 2.5),
        Deterministic.of(1),
        Uniform.between(0, 2),
        Discrete.of(Map.of(0, 0.5, 2, 0.5)),
        Discrete.of(Map.of(0.4, 0.9, 6.4, 0.1)));
  }

  private static Solution assertContains(Model model, Solution truth, int top) {
    Solution fitted = FITTED.solve(model);
    Stream.concat(
            Measures.standard(model).stream(), IntStream.rangeClosed(0, top).mapToObj(Measure::p))
        .forEach(
            measure ->
                truth
                    .find(measure)
                    .ifPresent(
                        exact -> {
                          Answer answer = fitted.get(measure);
                          assertThat(answer.value())
                              .as("%s of %s", measure, model)
                              .isNotNegative()
                              .isCloseTo(exact.value(), within(answer.error() + exact.error()));
                        }));
    return fitted;
  }

  @ParameterizedTest
  @MethodSource("laws")
  void rangesContainTheExactSingleServerAnswers(Distribution law) {
    for (int sources : new int[] {3, 30}) {
      for (double load : new double[] {0.3, 1, 5}) {
        Model model = closed(law, 1, sources, load / sources);
        assertContains(model, new EmbeddedChain().solve(model), sources);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 16", "3, 7", "4, 4", "4, 1"})
  void rangesContainTheExactAnswersForErlangLawsInDisguise(int servers, int phases) {
    Distribution law = Gamma.withShapeAndScale(phases, 1.0 / phases);
    for (double rate : new double[] {0.1, 1}) {
      Solution fitted =
          assertContains(
              closed(new Disguised(law), servers, 8, rate),
              new MarkovChain().solve(closed(law, servers, 8, rate)),
              8);
      Answer queue = fitted.get(Measure.meanQueue());
      assertThat(queue.error()).isLessThan(1e-4 * queue.value());
    }
  }

  @Test
  void takesWhateverElseTheChainTakes() {
    Function<Distribution, Model> with =
        law ->
            Model.of(
                Station.servers(2)
                    .capacity(6)
                    .service(Exponential.withRate(1))
                    .overloadService(Hysteresis.onAt(4).offAt(2), law),
                Flow.closed(2, Exponential.withRate(0.4)).named("staff"),
                Flow.poisson(1).named("visitors").patience(Exponential.withRate(0.25)));
    Distribution law = PhaseType.series(2, 5);
    assertContains(with.apply(new Disguised(law)), new MarkovChain().solve(with.apply(law)), 6);
  }

  /** The values are those of reference-values.csv in the validation module. */
  @ParameterizedTest
  @CsvSource({
    "4, 2, 4.582357511982, 0.04171532517566",
    "4, 3, 2.533649793168, 0.06481539585252",
    "2, 3, 2.083937875046, 0.113417222372"
  })
  void meetsTheReferenceValuesInAnyUnitOfTime(
      double cv, int servers, double queue, double allBusy) {
    for (double unit : new double[] {1e-9, 1, 1e9}) {
      Solution solution =
          Analytic.solve(closed(Gamma.withMeanAndCv(0.5 * unit, cv), servers, 10, 1 / unit));
      Answer answer = solution.get(Measure.meanQueue());
      assertThat(answer.value()).isCloseTo(queue, withinPercentage(1e-4));
      assertThat(answer.error()).isBetween(Math.abs(answer.value() - queue), 1e-5 * queue);
      assertThat(answer.isApproximate()).isTrue();
      assertThat(answer.steps()).extracting(Answer::method).startsWith("order 1", "order 2");
      assertThat(solution.get(Measure.p(servers)).value()).isCloseTo(allBusy, within(1e-7));
    }
  }

  /**
   * Table 3 of hysteretic-input, against an independent simulation. Allowing four times its stated
   * error keeps the false-alarm rate below 1e-3.
   */
  @ParameterizedTest
  @CsvSource({"0.5, 1, 6.3079, 0.0006, 0.01", "1.5, 0, 11.6557, 0.0141, 0.05"})
  void rangesMeetTheSimulatedQueueBehindAGate(
      double rate, double spread, double queue, double error, double widest) {
    Distribution law = spread == 0 ? Deterministic.of(1) : Uniform.between(1 - spread, 1 + spread);
    Model model =
        Model.of(
            Station.servers(3).service(law),
            Flow.poisson(rate).named("first").batches(0.5, 0.3, 0.2),
            Flow.poisson(4.5 - rate)
                .named("second")
                .batches(0.2, 0.3, 0.5)
                .blockedBy(Hysteresis.onAt(12).offAt(6)));
    Answer answer = FITTED.solve(model).get(Measure.meanQueue());
    assertThat(answer.value()).isCloseTo(queue, within(answer.error() + 4 * error));
    assertThat(answer.error()).isLessThan(widest * queue);
  }

  /** The truth is from 60,000,000 steps of the Kiefer-Wolfowitz recursion: 42.5 +- 0.13. */
  @Test
  void measuredServiceOnEightServersGetsANarrowRange() {
    Distribution talk = Empirical.of(IntStream.rangeClosed(30, 420).asDoubleStream().toArray());
    Solution solution =
        FITTED.solve(Model.of(Station.servers(8).service(talk), Flow.poisson(6.4 / 225)));
    Answer wait = solution.get(Measure.meanWait());
    assertThat(wait.value()).isCloseTo(42.5, within(wait.error() + 0.13));
    assertThat(wait.error()).isLessThan(0.01 * 42.5);
    Map.of(Measure.throughput(), 6.4 / 225, Measure.utilization(), 0.8)
        .forEach(
            (measure, truth) -> {
              Answer answer = solution.get(measure);
              assertThat(answer.error()).isBetween(Math.abs(answer.value() - truth), 1e-7 * truth);
            });
  }

  @Test
  void fitsEveryKindOfTimeInANetwork() {
    Function<UnaryOperator<Distribution>, Model> with =
        shown ->
            Model.of(
                List.of(
                    Station.servers(1).named("a").capacity(2).service(Exponential.withRate(2)),
                    Station.servers(1)
                        .named("b")
                        .capacity(1)
                        .service(shown.apply(PhaseType.series(2, 5)))),
                Flow.open(shown.apply(PhaseType.series(1, 3)))
                    .named("open")
                    .patience(shown.apply(PhaseType.series(2, 3)))
                    .route(Route.startAt("a").link("a", "b", 0.5)),
                Flow.closed(1, shown.apply(PhaseType.series(1, 2)))
                    .named("closed")
                    .route(Route.startAt("b")));
    assertContains(with.apply(Disguised::new), new NetworkChain().solve(with.apply(law -> law)), 3);
  }

  /** Against the loss formula, in which two uniform volumes fit together with probability 1/2. */
  @Test
  void roundsContinuousVolumes() {
    Model model =
        Model.of(
            Station.servers(2).capacity(2).memory(1).service(Exponential.withRate(1)),
            Flow.poisson(1).volume(Uniform.between(0, 1)));
    Answer empty = FITTED.solve(model).get(Measure.p(0));
    assertThat(empty.error()).isBetween(Math.abs(empty.value() - 1 / (1 + 1 + 0.25)), 0.01);
  }

  @Test
  void theBriefFormSolvesFewerOrders() {
    Model model = closed(Uniform.between(0, 1), 6, 12, 1);
    Answer full = FITTED.solve(model).get(Measure.meanQueue());
    Answer brief = new FittedChain().brief().solve(model).get(Measure.meanQueue());
    assertThat(brief.error()).isGreaterThan(full.error());
    assertThat(brief.value()).isCloseTo(full.value(), within(brief.error()));
  }

  /** The truth is from the formulas of Pollaczek, Khinchine and Takacs. */
  @Test
  void rangesOfAnUnlimitedQueueAllowForAHeavyTail() {
    double rate = 0.4;
    for (Distribution law :
        List.of(Pareto.withMeanAndShape(1, 3.3), Lognormal.withMeanAndCv(1, 2))) {
      Solution solution =
          FITTED.solve(Model.of(Station.servers(1).service(law), Flow.poisson(rate)));
      double queue = rate * rate * law.moment(2) / 2 / (1 - rate);
      double variance =
          Math.pow(rate, 3) * law.moment(3) / 3 / (1 - rate)
              + queue * queue
              + queue * (3 - 2 * rate)
              + rate * (1 - rate);
      Answer mean = solution.get(Measure.meanQueue());
      Answer deviation = solution.get(Measure.sdNumber());
      assertThat(queue).isBetween(mean.low(), mean.high());
      assertThat(Math.sqrt(variance)).isBetween(deviation.low(), deviation.high());
    }
  }

  @Test
  void takesAMillionObservations() {
    Distribution law = Weibull.withMeanAndCv(0.5, 2);
    Distribution measured =
        Empirical.of(
            IntStream.range(0, 1_000_000)
                .mapToDouble(i -> law.quantile((i + 0.5) / 1e6))
                .toArray());
    Model model = closed(measured, 1, 4, 1);
    Answer queue =
        assertContains(model, new EmbeddedChain().solve(model), 4).get(Measure.meanQueue());
    assertThat(queue.error()).isLessThan(1e-5);
  }

  @Test
  void stopsRaisingTheOrderOfAnExactFit() {
    Distribution law =
        new Disguised(PhaseType.mixture(new double[] {0.9, 0.1}, new double[] {3, 0.2}));
    for (Hyperexponential fit :
        List.of(
            Hyperexponential.byTransform(law, 6),
            Hyperexponential.byTransform(law, 6, closed(law, 2, 5, 1)))) {
      assertThat(fit.order()).isEqualTo(2);
      assertThat(fit.rates().get(0).real()).isCloseTo(0.2, within(1e-10));
      assertThat(fit.weights().get(1).real()).isCloseTo(0.9, within(1e-10));
    }
  }

  @Test
  void leavesExactAnswersFirst() {
    assertThat(
            Analytic.solve(closed(Uniform.between(0, 1), 1, 5, 1))
                .get(Measure.meanQueue())
                .isApproximate())
        .isFalse();
  }

  @Test
  void saysWhyItDeclines() {
    Map.of(
            "needs no fit", closed(Exponential.withRate(1), 2, 5, 1),
            "finite third moment",
                Model.of(
                    Station.servers(2).service(Pareto.withMeanAndShape(1, 1.5)), Flow.poisson(1)),
            "nearly constant",
                Model.of(
                    Station.servers(2).service(Deterministic.of(1)),
                    Flow.open(Uniform.between(0.99, 1.01))),
            "too large", closed(Uniform.between(0, 1), 300, 600, 1))
        .forEach(
            (reason, model) ->
                assertThatThrownBy(() -> FITTED.solve(model))
                    .isInstanceOf(DeclinedException.class)
                    .hasMessageContaining(reason));
  }

  @Test
  void givesNoUtilizationOfOneServerWhereServicesCanEndTogether() {
    Model model =
        Model.of(
            Station.servers(2).capacity(3).service(Deterministic.of(1)),
            Flow.poisson(0.5).batches(0, 1));
    Solution solution = FITTED.solve(model);
    assertThat(solution.find(Measure.utilization())).isPresent();
    assertThat(solution.find(Measure.serverUtilization(1))).isEmpty();
  }
}
