package org.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Pareto;

class ImpliedMeasuresTest {
  private static final Exponential UNIT = Exponential.withRate(1);
  private static final Station SERVER = Station.servers(1).service(UNIT);
  private static final Flow FLOW = Flow.poisson(0.5);

  @Test
  void everySolverOfThePlainQueueKnowsWhatItLacks() {
    Map<String, Double> expected =
        Map.of(
            "meanOrbit",
            0.0,
            "availability",
            1.0,
            "vacationShare",
            0.0,
            "blockedShare",
            0.0,
            "volumeTail(0)",
            0.0,
            "serverUtilization(1)",
            0.5,
            "pAtArrival(2)",
            0.125);
    for (String name : new String[] {"erlang-c", "pollaczek-khinchine", "markov-chain"}) {
      Solution solution = Analytic.solver(name).solve(Model.of(SERVER, FLOW));
      expected.forEach(
          (measure, value) ->
              assertThat(solution.get(Measure.parse(measure)).value())
                  .as("%s by %s", measure, name)
                  .isCloseTo(value, within(1e-9)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "RETRIALS, meanOrbit",
    "BREAKDOWNS, availability",
    "VACATIONS, vacationShare",
    "BLOCKING, blockedShare@station",
    "EXTRA_SERVERS, overloadShare",
    "JOINING, loss",
    "MEMORY, volumeLoss",
    "MEMORY, volumeTail(1)",
    "BATCHES, pAtArrival(0)",
    "CLOSED_SOURCES, pAtArrival(0)",
    "MARKOVIAN_ARRIVALS, pAtArrival(0)",
    "EXTRA_SERVERS, serverUtilization(1)"
  })
  void impliesNothingThatAFeatureChanges(Feature feature, String measure) {
    Model model = FeatureModels.simplest(feature);
    Figures figures = blank(model).put(Measure.p(0), 0.5).put(Measure.utilization(), 0.5);
    assertThat(figures.find(Measure.parse(measure))).isEmpty();
  }

  @Test
  void seesLosingBreakdownsAndEverySwitch() {
    Hysteresis control = Hysteresis.onAt(3).offAt(1);
    Station losing = SERVER.breakdowns(Breakdowns.of(UNIT, UNIT).losing());
    assertThat(blank(Model.of(losing, FLOW)).find(Measure.loss())).isEmpty();
    assertThat(blank(Model.of(SERVER.speed(control, 2), FLOW)).find(Measure.switchRate()))
        .isEmpty();
    assertThat(
            blank(Model.of(SERVER, FLOW.joining(control, Steps.of(0.5))))
                .find(Measure.overloadShare()))
        .isEmpty();
  }

  @Test
  void aLongTailNeedNotMakeAMeanInfiniteIfItsServiceCanBeInterrupted() {
    Station heavy = SERVER.service(Pareto.withMeanAndShape(1, 1.5));
    for (Station station :
        new Station[] {
          heavy.discipline(Discipline.SHORTEST_REMAINING),
          heavy.breakdowns(Breakdowns.of(UNIT, UNIT).losing()),
          heavy.speed(k -> k)
        }) {
      assertThat(blank(Model.of(station, FLOW)).find(Measure.meanNumber())).isEmpty();
    }
    assertThat(blank(Model.of(heavy.setup(UNIT), FLOW)).get(Measure.meanNumber()).value())
        .isInfinite();
  }

  private static Figures blank(Model model) {
    return new Figures("blank", model, 0);
  }
}
