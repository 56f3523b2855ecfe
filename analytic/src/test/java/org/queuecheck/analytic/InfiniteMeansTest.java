package org.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuecheck.analytic.internal.InfiniteMeans;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.Uniform;

/** Expected values follow from Pollaczek and Khinchine's formula and the moment conditions. */
class InfiniteMeansTest {
  private static final Station HEAVY = pareto(1, 1.5);
  private static final Station LIGHT = Station.servers(1).service(Exponential.withMean(1));

  /** P(size &gt; k) = (k + 1)^-1.8, whose mean is the zeta function at 1.8. */
  private record HeavyBatches() implements Distribution {
    @Override
    public double cdf(double x) {
      return 1 - survival(x);
    }

    @Override
    public double survival(double x) {
      return x < 1 ? 1 : Math.pow(Math.floor(x) + 1, -1.8);
    }

    @Override
    public double mean() {
      return 1.882229618102822;
    }
  }

  private static Station pareto(int servers, double shape) {
    return Station.servers(servers).service(Pareto.withMeanAndShape(1, shape));
  }

  private static boolean isInfinite(Model model, Measure measure) {
    return new InfiniteMeans("test", model).find(measure).isPresent();
  }

  @Test
  void anInfiniteSecondMomentMakesTheMeansInfinite() {
    Model model = Model.of(HEAVY, Flow.poisson(0.8));
    for (Solution solution :
        List.of(Analytic.solve(model), Analytic.solver("pollaczek-khinchine").solve(model))) {
      for (Measure measure :
          List.of(
              Measure.meanWait(),
              Measure.meanQueue(),
              Measure.meanNumber(),
              Measure.meanResponse(),
              Measure.sdNumber())) {
        assertThat(solution.get(measure).value()).isInfinite();
        assertThat(solution.get(measure).error()).isZero();
      }
      assertThat(solution.get(Measure.utilization()).value()).isCloseTo(0.8, within(1e-12));
    }
  }

  @Test
  void anInfiniteThirdMomentLeavesTheMeansFinite() {
    Solution solution = Analytic.solve(Model.of(pareto(1, 2.5), Flow.poisson(0.8)));
    assertThat(solution.get(Measure.meanWait()).value()).isCloseTo(3.6, within(1e-10));
    assertThat(solution.get(Measure.sdNumber()).value()).isInfinite();
  }

  @Test
  void noSolverGivesAFiniteValueForAnInfiniteOne() {
    Flow batches = Flow.poisson(0.1).batches(new HeavyBatches());
    Station ample = Station.infiniteServers().service(Exponential.withMean(1));
    for (Model model :
        List.of(
            Model.of(pareto(1, 2.9), Flow.poisson(0.1)),
            Model.of(pareto(2, 2.5), Flow.poisson(1.5)),
            Model.of(LIGHT, batches),
            Model.of(ample, batches))) {
      assertThat(Analytic.solvers().stream().flatMap(solver -> deviation(solver, model).stream()))
          .isNotEmpty()
          .allMatch(answer -> Double.isInfinite(answer.value()));
    }
  }

  private static Optional<Answer> deviation(Solver solver, Model model) {
    try {
      return solver.solve(model).find(Measure.sdNumber());
    } catch (DeclinedException declined) {
      return Optional.empty();
    }
  }

  @Test
  void onlyPreemptionShieldsAHigherPriority() {
    Station station = HEAVY.service("urgent", Exponential.withMean(1));
    Flow[] flows = {Flow.poisson(0.2).named("urgent").priority(1), Flow.poisson(0.2)};
    Measure wait = Measure.meanWait().forFlow("urgent");
    assertThat(Analytic.solve(Model.of(station, flows)).get(wait).value()).isInfinite();
    Solution preemptive =
        Analytic.solve(Model.of(station.discipline(Discipline.PREEMPTIVE_RESUME), flows));
    assertThat(preemptive.get(wait).value()).isCloseTo(0.25, within(1e-12));
    assertThat(preemptive.get(Measure.meanWait()).value()).isInfinite();
  }

  @Test
  void batchesOfInfiniteVarianceDelayAllButThoseWhoOvertakeThem() {
    Flow batches = Flow.poisson(0.1).batches(new HeavyBatches());
    Flow other = Flow.poisson(0.1).named("other");
    Measure wait = Measure.meanWait().forFlow("other");
    assertThat(Analytic.solve(Model.of(LIGHT, batches, other)).get(wait).value()).isInfinite();
    // Cobham's formula: the residual service 0.1 (1 + mean batch), over 1 - 0.1.
    assertThat(Analytic.solve(Model.of(LIGHT, batches, other.priority(1))).get(wait).value())
        .isCloseTo(0.2882229618102822 / 0.9, within(1e-9));
    assertThat(isInfinite(Model.of(LIGHT.discipline(Discipline.LIFO), batches, other), wait))
        .isFalse();
    Model ample = Model.of(Station.infiniteServers().service(Exponential.withMean(1)), batches);
    assertThat(isInfinite(ample, Measure.sdNumber())).isTrue();
    assertThat(isInfinite(ample, Measure.meanNumber())).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "2,1.5,1.9,true",
    "2,0.5,1.9,false",
    "2,0.5,1.5,true",
    "2,0.5,1.51,false",
    "5,2.5,1.3,true",
    "5,1.5,1.3,false",
    "5,4.5,2.1,false"
  })
  void spareServersLightenTheCondition(int servers, double load, double shape, boolean infinite) {
    assertThat(isInfinite(Model.of(pareto(servers, shape), Flow.poisson(load)), Measure.meanWait()))
        .isEqualTo(infinite);
  }

  @Test
  void answersModelsThatNoOtherSolverAppliesTo() {
    assertThat(
            Analytic.solve(Model.of(HEAVY, Flow.open(Uniform.between(1, 3))))
                .get(Measure.meanWait())
                .value())
        .isInfinite();
    Model series =
        Model.of(
            List.of(LIGHT.named("a"), HEAVY.named("b")),
            Flow.poisson(0.5).route(Route.startAt("a").link("a", "b", 1)));
    assertThat(Analytic.solve(series).get(Measure.meanResponse()).value()).isInfinite();
    assertThat(isInfinite(series, Measure.meanResponse().at("a"))).isFalse();
  }

  @Test
  void whatLimitsTheQueueKeepsItsMeansFinite() {
    Flow flow = Flow.poisson(0.5);
    assertThat(
            List.of(
                Model.of(HEAVY.capacity(9), flow),
                Model.of(HEAVY.discipline(Discipline.PROCESSOR_SHARING), flow),
                Model.of(HEAVY, flow.patience(Exponential.withMean(1))),
                Model.of(HEAVY, Flow.closed(3, Exponential.withMean(1))),
                Model.of(pareto(Station.UNLIMITED, 1.5), flow)))
        .noneMatch(
            model ->
                isInfinite(model, Measure.meanNumber()) || isInfinite(model, Measure.sdNumber()));
  }
}
