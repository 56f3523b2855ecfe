package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;

/**
 * Cross-checks random models: 40 by default, and more with -Dmodels=2000. The chance of any false
 * alarm is at most 1%.
 */
class RandomModelsTest {
  private static final int FIRST = Integer.getInteger("firstModel", 0);
  private static final int MODELS = Integer.getInteger("models", 40);

  static IntStream numbers() {
    return IntStream.range(FIRST, FIRST + MODELS);
  }

  @Test
  void solversAndSimulationNeverDisagree() {
    Results results =
        Validation.of(() -> numbers().mapToObj(RandomModelsTest::caseOf).toList())
            .precision(0.01)
            .run(result -> faults(result).forEach(System.out::println));
    long solved =
        results.cases().stream()
            .filter(result -> result.rows().stream().anyMatch(row -> row.kind() == Row.Kind.SOLVER))
            .count();
    System.out.printf(
        Locale.ROOT,
        "%d models, %d with an analytic answer; %d figures agree, %d disagree, %d are"
            + " inconclusive%n",
        MODELS,
        solved,
        results.count(Verdict.AGREES),
        results.count(Verdict.DISAGREES),
        results.count(Verdict.INCONCLUSIVE));
    assertThat(results.cases().stream().flatMap(RandomModelsTest::faults)).isEmpty();
    assertThat(solved).isGreaterThan(MODELS / 2);
  }

  private static Case caseOf(int number) {
    Model model = RandomModel.number(number);
    Case drawn =
        Case.of("model " + number, model)
            .measures(Measure.meanBusyPeriod().at(model.stations().get(0).name()));
    for (Flow flow : model.flows()) {
      drawn =
          drawn.measures(
              Stream.of(
                      Measure.meanQueue(),
                      Measure.p(1),
                      Measure.switchRate().at(model.routeOf(flow).start()))
                  .map(measure -> measure.forFlow(flow.name()))
                  .toArray(Measure[]::new));
    }
    return drawn;
  }

  private static Stream<String> faults(CaseResult result) {
    Stream<String> rows =
        result.rows().stream()
            .filter(
                row ->
                    row.verdict().equals(Optional.of(Verdict.DISAGREES))
                        || !(row.low() <= row.value()
                            && row.value() <= row.high()
                            && row.low() >= 0))
            .limit(3)
            .map(Row::toString);
    return Stream.concat(Stream.ofNullable(result.failure()), rows)
        .map(fault -> result.name() + ": " + fault + "\n  " + result.model().java());
  }
}
