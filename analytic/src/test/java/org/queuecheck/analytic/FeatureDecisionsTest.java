package org.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;

/** Holds every solver against every feature. A new solver needs a row, a new feature a column. */
class FeatureDecisionsTest {
  /** The columns are the features in order: y if the solver understands one, - if it declines. */
  private static final String DECISIONS =
      """
                                   net clo bat who adm pat pri cap mem vol ove lif ran pre sha
      H2                           -   y   -   -   -   -   -   y   -   y   y   y   y   -   y
      batch-recurrence             -   -   y   y   y   -   y   -   -   -   -   y   y   y   y
      cobham                       -   -   y   y   -   -   y   -   -   y   -   y   y   y   -
      convolution                  y   y   -   -   -   y   y   y   -   -   -   y   y   y   y
      embedded-chain               -   y   -   -   -   -   -   y   -   -   y   y   y   -   -
      engset                       -   y   -   -   -   -   -   y   -   -   -   y   y   -   y
      erlang-a                     -   -   -   -   -   y   y   y   -   -   -   y   y   y   -
      erlang-b                     -   -   -   -   -   y   y   y   -   -   -   y   y   y   y
      erlang-c                     -   -   -   -   -   -   -   y   -   -   -   y   y   -   y
      erlang-recurrence            -   y   -   -   -   -   -   y   -   -   -   y   y   -   -
      fitted-chain                 y   y   y   y   y   y   y   y   y   y   y   y   y   y   y
      g-g-1                        -   -   -   -   -   -   -   -   -   -   -   y   y   -   -
      gi-m-1                       -   -   -   -   -   -   -   -   -   -   -   y   y   -   -
      gi-m-n                       -   -   -   -   -   -   -   -   -   -   -   y   y   -   -
      jackson                      y   -   -   -   -   y   y   -   -   -   -   y   y   y   y
      level-crossing               -   -   y   y   y   -   y   -   -   -   -   y   y   y   y
      m-d-n                        -   -   -   -   -   -   y   -   -   -   -   y   y   -   -
      m-m-n-g                      -   -   -   -   -   y   -   y   -   -   -   -   -   -   -
      m-m-n-priority               -   -   -   -   -   -   y   -   -   -   -   y   y   y   -
      markov-chain                 -   y   y   y   y   y   y   y   y   y   y   y   y   y   y
      memory-loss                  -   -   -   -   -   -   y   y   y   y   -   y   y   y   y
      memory-queue                 -   -   -   -   -   -   y   y   y   -   -   y   y   y   -
      memory-sharing               -   -   -   -   -   -   y   y   y   y   -   -   -   -   y
      moment-conditions            y   y   y   y   y   y   y   y   y   y   y   y   y   y   y
      network-chain                y   y   y   y   y   y   y   y   y   y   y   y   y   y   y
      no-waiting                   y   y   y   y   -   y   y   y   -   -   -   y   y   y   y
      pollaczek-khinchine          -   -   y   y   -   -   -   -   -   y   -   y   y   -   -
      potentials                   -   y   -   -   -   -   -   y   -   -   y   y   y   -   -
      priority-generating-function -   -   -   -   -   -   y   -   -   -   -   -   -   y   -
      processor-sharing            -   -   -   -   -   -   y   y   -   y   -   -   -   -   y
      regenerative-chain           y   y   y   y   y   y   y   y   y   y   y   y   y   y   y
      single-arrival-formula       -   -   -   -   y   -   y   -   -   -   -   y   y   y   y
      """;

  static Stream<Solver> solvers() {
    return Stream.concat(Analytic.solvers().stream(), Stream.of(Hyperexponential.solver(2)));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void hasADecisionForEveryFeature(Solver solver) {
    var row = new ArrayList<>(List.of(solver.name()));
    for (Feature feature : Feature.values()) {
      row.add(solver.features().contains(feature) ? "y" : "-");
    }
    assertThat(DECISIONS.lines().map(line -> List.of(line.trim().split(" +")))).contains(row);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void declinesEveryOtherFeatureWhenCalledDirectly(Solver solver) {
    Arrays.stream(Feature.values())
        .filter(feature -> !solver.features().contains(feature))
        .forEach(
            feature ->
                assertThatThrownBy(() -> solver.solve(FeatureModels.simplest(feature)))
                    .isInstanceOf(DeclinedException.class)
                    .hasMessageContaining(feature.description()));
  }

  @Test
  void aSolverThatListsNothingKeepsTheOriginalFeatures() {
    var silent =
        new Solver() {
          @Override
          public String name() {
            return "silent";
          }

          @Override
          public Solution solve(Model model) {
            return Analytic.solve(model);
          }
        };
    assertThat(silent.features())
        .hasSize(15)
        .isEqualTo(EnumSet.range(Feature.NETWORK, Feature.PROCESSOR_SHARING));
  }
}
