package org.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;

/** Holds every solver against every feature. A new solver needs an entry. */
class FeatureDecisionsTest {
  /** What each solver understands; it declines the rest. A..B is a range of the constants. */
  private static final String DECISIONS =
      """
      H2: CLOSED_SOURCES CAPACITY VOLUME_DEPENDENT_SERVICE OVERLOAD_SERVICE LIFO RANDOM_ORDER
          PROCESSOR_SHARING
      batch-recurrence: BATCHES WHOLE_BATCHES ADMISSION_HYSTERESIS PRIORITIES LIFO RANDOM_ORDER
          PREEMPTION PROCESSOR_SHARING
      cobham: BATCHES WHOLE_BATCHES PRIORITIES VOLUME_DEPENDENT_SERVICE LIFO RANDOM_ORDER PREEMPTION
      convolution: NETWORK CLOSED_SOURCES PATIENCE PRIORITIES CAPACITY LIFO RANDOM_ORDER PREEMPTION
          PROCESSOR_SHARING
      embedded-chain: CLOSED_SOURCES CAPACITY OVERLOAD_SERVICE LIFO RANDOM_ORDER
      engset: CLOSED_SOURCES CAPACITY LIFO RANDOM_ORDER PROCESSOR_SHARING
      erlang-a: PATIENCE PRIORITIES CAPACITY LIFO RANDOM_ORDER PREEMPTION
      erlang-b: PATIENCE PRIORITIES CAPACITY LIFO RANDOM_ORDER PREEMPTION PROCESSOR_SHARING
      erlang-c: CAPACITY LIFO RANDOM_ORDER PROCESSOR_SHARING
      erlang-recurrence: CLOSED_SOURCES CAPACITY LIFO RANDOM_ORDER
      fitted-chain: NETWORK..SETUP BLOCKING..FORK_JOIN
      fitted-uniformization: NETWORK..SETUP BLOCKING..STARTING_CUSTOMERS
      fork-join: NETWORK FORK_JOIN
      m-t-g-infinity: SCHEDULES STARTING_CUSTOMERS
      uniformization: NETWORK..SETUP BLOCKING..STARTING_CUSTOMERS
      g-g-1: LIFO RANDOM_ORDER
      gi-m-1: LIFO RANDOM_ORDER
      gi-m-n: LIFO RANDOM_ORDER
      jackson: NETWORK PATIENCE PRIORITIES LIFO RANDOM_ORDER PREEMPTION PROCESSOR_SHARING
      level-crossing: BATCHES WHOLE_BATCHES ADMISSION_HYSTERESIS PRIORITIES LIFO RANDOM_ORDER
          PREEMPTION PROCESSOR_SHARING
      m-d-n: PRIORITIES LIFO RANDOM_ORDER
      m-g-1-breakdowns: BREAKDOWNS
      m-g-1-retrials: CAPACITY RETRIALS
      m-g-1-shortest: SHORTEST_FIRST SHORTEST_REMAINING
      m-g-1-vacations: LIFO RANDOM_ORDER VACATIONS SETUP
      m-m-n-g: PATIENCE CAPACITY
      m-m-n-priority: PRIORITIES LIFO RANDOM_ORDER PREEMPTION
      markov-chain: CLOSED_SOURCES..SETUP
      memory-loss: PRIORITIES CAPACITY MEMORY VOLUME_DEPENDENT_SERVICE LIFO RANDOM_ORDER PREEMPTION
          PROCESSOR_SHARING
      memory-queue: PRIORITIES CAPACITY MEMORY LIFO RANDOM_ORDER PREEMPTION
      memory-sharing: PRIORITIES CAPACITY MEMORY VOLUME_DEPENDENT_SERVICE PROCESSOR_SHARING
      moment-conditions: NETWORK..PROCESSOR_SHARING
      network-chain: NETWORK..SETUP BLOCKING..FORK_JOIN
      no-waiting: NETWORK CLOSED_SOURCES BATCHES WHOLE_BATCHES PATIENCE PRIORITIES CAPACITY LIFO
          RANDOM_ORDER PREEMPTION PROCESSOR_SHARING
      pollaczek-khinchine: BATCHES WHOLE_BATCHES VOLUME_DEPENDENT_SERVICE LIFO RANDOM_ORDER
      potentials: CLOSED_SOURCES CAPACITY OVERLOAD_SERVICE LIFO RANDOM_ORDER
      priority-generating-function: PRIORITIES PREEMPTION
      processor-sharing: PRIORITIES CAPACITY VOLUME_DEPENDENT_SERVICE PROCESSOR_SHARING
      regenerative-chain: NETWORK..SETUP BLOCKING..FORK_JOIN
      single-arrival-formula: ADMISSION_HYSTERESIS PRIORITIES LIFO RANDOM_ORDER PREEMPTION
          PROCESSOR_SHARING
      """;

  static Stream<Solver> solvers() {
    return Stream.concat(Analytic.solvers().stream(), Stream.of(Hyperexponential.solver(2)));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void hasADecisionForEveryFeature(Solver solver) {
    assertThat(solver.features()).containsExactlyInAnyOrderElementsOf(decided(solver.name()));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void neverPassesTheSteadyStateOffAsAFigureInTime(Solver solver) {
    Station server = Station.servers(1).service(Exponential.withRate(1));
    for (Flow flow : List.of(Flow.poisson(0.5), Flow.closed(3, Exponential.withRate(0.1)))) {
      try {
        assertThat(
                solver
                    .solve(Model.of(server, flow))
                    .find(Measure.meanNumber().atTime(0))
                    .map(Answer::value)
                    .orElse(0.0))
            .isZero();
      } catch (DeclinedException declined) {
        assertThat(declined).message().isNotEmpty();
      }
    }
  }

  @Test
  void aNewFeatureNeedsADecisionForEverySolver() {
    assertThat(Feature.values())
        .as("Decide for each solver in DECISIONS, and then name the new feature here")
        .endsWith(Feature.STARTING_CUSTOMERS);
  }

  private static Set<Feature> decided(String solver) {
    List<String> words = List.of(DECISIONS.trim().split("\\s+"));
    assertThat(words).containsOnlyOnce(solver + ":");
    var features = EnumSet.noneOf(Feature.class);
    words.stream()
        .skip(words.indexOf(solver + ":") + 1L)
        .takeWhile(word -> !word.endsWith(":"))
        .map(word -> Arrays.stream(word.split("\\.\\.")).map(Feature::valueOf).toList())
        .forEach(ends -> features.addAll(EnumSet.range(ends.get(0), ends.get(ends.size() - 1))));
    return features;
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void declinesEveryOtherFeatureWhenCalledDirectly(Solver solver) {
    Arrays.stream(Feature.values())
        .filter(feature -> !solver.features().contains(feature))
        .forEach(
            feature ->
                assertThatThrownBy(() -> solver.solve(modelFor(solver, feature)))
                    .isInstanceOf(DeclinedException.class)
                    .hasMessageContaining(feature.description()));
  }

  /** The network chain first declines a model that is no network. */
  private static Model modelFor(Solver solver, Feature feature) {
    Model model = FeatureModels.simplest(feature);
    return solver.name().equals("network-chain") && !model.isNetwork()
        ? FeatureModels.with(Feature.NETWORK, model)
        : model;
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
