package org.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.PhaseType;

/**
 * A solver that lists a feature must not ignore it. The Markov chains show that each feature
 * changes a measure, and the other solvers must agree with them on models that use it.
 */
class FeatureEffectsTest {
  /**
   * For some of their features, these solve no model that an exact chain solves. They are compared
   * where they can be, and their own tests cover the rest.
   */
  private static final List<String> PARTLY_COMPARABLE =
      List.of(
          "moment-conditions", "m-d-n", "jackson", "convolution", "m-g-1-shortest", "fork-join");

  private static final List<String> FOR_GENERAL_TIMES =
      List.of("regenerative-chain", "fitted-chain");

  private static final List<Measure> MEASURES =
      Stream.of("meanNumber", "meanQueue", "loss", "p(0)", "meanNumber[flow1]", "meanWait[flow1]")
          .map(Measure::parse)
          .toList();
  private static final Station SERVER = Station.servers(1).service(Exponential.withRate(1));
  private static final Map<Model, Optional<Solution>> CHAINS = new HashMap<>();

  /** A distribution whose phases no solver can see. */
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

  /** Small models, of which each solver solves at least one. */
  private static List<Model> bases() {
    Flow first = Flow.poisson(0.02);
    Flow second = Flow.poisson(0.03);
    Flow sources = Flow.closed(4, Exponential.withRate(0.1));
    Station many = Station.infiniteServers().service(Exponential.withRate(1));
    Model two = Model.of(SERVER, first, second);
    Model memory = FeatureModels.with(Feature.MEMORY, two);
    Flow renewal = Flow.open(PhaseType.series(0.2, 0.3));
    Flow impatient = second.patience(Exponential.withRate(1));
    return List.of(
        Model.of(SERVER, second),
        two,
        Model.of(SERVER, sources),
        Model.of(SERVER.service(PhaseType.series(1, 2)), sources),
        Model.of(Station.servers(2).service(Exponential.withRate(1)), renewal),
        Model.of(SERVER.service(PhaseType.series(1, 2)), renewal),
        Model.of(many, second),
        Model.of(many, sources),
        Model.of(many, first, second),
        Model.of(SERVER.capacity(1), first, second),
        Model.of(many.capacity(3), first, second),
        Model.of(SERVER, first.patience(Exponential.withRate(1)), impatient),
        Model.of(many.capacity(3), first.patience(Exponential.withRate(1)), impatient),
        Model.of(SERVER, first, second.blockedBy(new Hysteresis(6, 2))),
        Model.of(SERVER, first.blockedBy(new Hysteresis(6, 2)), second),
        FeatureModels.with(Feature.PRIORITIES, two),
        FeatureModels.with(Feature.PREEMPTION, two),
        FeatureModels.with(Feature.PROCESSOR_SHARING, two),
        FeatureModels.with(Feature.RETRIALS, Model.of(SERVER.capacity(1), second)),
        FeatureModels.with(Feature.SETUP, Model.of(SERVER, second)),
        memory,
        FeatureModels.with(Feature.PROCESSOR_SHARING, memory),
        FeatureModels.with(Feature.MEMORY, Model.of(many.capacity(4), first, second)),
        FeatureModels.with(Feature.NETWORK, Model.of(SERVER, sources)));
  }

  static Stream<Solver> otherThanChains() {
    return solvers()
        .filter(solver -> !List.of("markov-chain", "network-chain").contains(solver.name()));
  }

  /** Two chains decline models whose times all have phases, and have a test of their own. */
  private static Stream<Solver> solvers() {
    return Analytic.solvers().stream()
        .filter(solver -> !FOR_GENERAL_TIMES.contains(solver.name()) && !solver.answersInTime());
  }

  @ParameterizedTest
  @MethodSource("otherThanChains")
  @Tag("slow")
  void agreesWithTheChainOnEachFeatureThatItLists(Solver solver) {
    var untested = new ArrayList<Feature>();
    for (Feature feature : solver.features()) {
      long compared = 0;
      for (Model base : bases()) {
        Optional<Model> model = combined(feature, base);
        if (model.isPresent() && model.get().features().contains(feature)) {
          compared +=
              attempt(solver, model.get()).map(found -> compare(found, model.get())).orElse(0);
        }
      }
      if (compared == 0) {
        untested.add(feature);
      }
    }
    if (!PARTLY_COMPARABLE.contains(solver.name())
        && solver.features().stream().allMatch(FeatureEffectsTest::chainsUnderstand)) {
      assertThat(untested)
          .as("features of %s that need a model in bases()", solver.name())
          .isEmpty();
    }
  }

  /** They build the same rule as the other chains, so one feature of each family is enough. */
  @ParameterizedTest
  @EnumSource(
      value = Feature.class,
      names = {"NETWORK", "PATIENCE", "JOINING", "VACATIONS"})
  @Tag("slow")
  void theChainsForGeneralTimesAgreeWithTheChain(Feature feature) {
    Distribution gaps = PhaseType.series(1, 2);
    Function<Distribution, Model> with =
        law ->
            FeatureModels.with(
                feature, Model.of(SERVER.capacity(2), Flow.open(law), Flow.poisson(0.5)));
    for (String name : FOR_GENERAL_TIMES) {
      Solver solver = Analytic.solver(name);
      if (solver.features().contains(feature) && chainsUnderstand(feature)) {
        assertThat(compare(solver.solve(with.apply(new Disguised(gaps))), with.apply(gaps)))
            .as(name)
            .isPositive();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = Feature.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"LIFO", "RANDOM_ORDER"})
  void changesTheChain(Feature feature) {
    assumeTrue(chainsUnderstand(feature));
    Flow flow = Flow.poisson(0.5);
    Model base =
        feature == Feature.NETWORK
            ? Model.of(SERVER.capacity(6), flow)
            : Model.of(SERVER.capacity(6), flow, flow);
    // Two features refine another, and must differ from that one.
    Model without =
        switch (feature) {
          case WHOLE_BATCHES -> FeatureModels.with(Feature.BATCHES, base);
          case PREEMPTION -> FeatureModels.with(Feature.PRIORITIES, base);
          default -> base;
        };
    Solution before = chain(without).orElseThrow();
    Solution after = chain(FeatureModels.with(feature, base)).orElseThrow();
    assertThat(MEASURES).anyMatch(measure -> differ(before.find(measure), after.find(measure)));
  }

  /** These features can leave every mean as it is, but not the tail of the waiting time. */
  @ParameterizedTest
  @EnumSource(
      value = Feature.class,
      names = {"LIFO", "RANDOM_ORDER", "PRIORITIES"})
  @Tag("slow")
  void nobodyGivesTheWaitsOfFifoForAnotherOrder(Feature order) {
    Flow flow = Flow.poisson(0.3);
    Measure tail = Measure.waitTail(2.5);
    for (Model base :
        List.of(
            Model.of(SERVER, flow),
            Model.of(SERVER, flow, flow),
            Model.of(SERVER.service(Deterministic.of(1)), flow, flow),
            Model.of(SERVER, flow.patience(Exponential.withRate(0.1))),
            Model.of(SERVER, Flow.closed(4, Exponential.withRate(0.3))))) {
      Model model = FeatureModels.with(order, base);
      Optional<Answer> fifo = Optional.of(Analytic.solve(base).get(tail));
      solvers()
          .filter(solver -> model.features().contains(order))
          .flatMap(solver -> attempt(solver, model).flatMap(found -> found.find(tail)).stream())
          .forEach(
              answer ->
                  assertThat(differ(fifo, Optional.of(answer)))
                      .as("%s in %s", answer, model)
                      .isTrue());
    }
  }

  /** Empty for the pairs of features that a model refuses. */
  private static Optional<Model> combined(Feature feature, Model base) {
    try {
      return Optional.of(FeatureModels.with(feature, base));
    } catch (IllegalArgumentException refused) {
      return Optional.empty();
    }
  }

  private static boolean chainsUnderstand(Feature feature) {
    return Analytic.solver("network-chain").features().contains(feature);
  }

  private static boolean differ(Optional<Answer> first, Optional<Answer> second) {
    return first.isPresent()
        && second.isPresent()
        && (first.get().high() < second.get().low() || second.get().high() < first.get().low());
  }

  /** Returns the number of measures that both give. */
  private static int compare(Solution solution, Model model) {
    int compared = 0;
    for (Measure measure : MEASURES) {
      Optional<Answer> found = solution.find(measure);
      Optional<Answer> truth = chain(model).flatMap(chain -> chain.find(measure));
      if (found.isPresent() && truth.isPresent()) {
        assertThat(found.get().value())
            .as("%s in %s", measure, model)
            .isCloseTo(truth.get().value(), within(found.get().error() + truth.get().error()));
        compared++;
      }
    }
    return compared;
  }

  private static Optional<Solution> chain(Model model) {
    return CHAINS.computeIfAbsent(
        model,
        key -> attempt(Analytic.solver(key.isNetwork() ? "network-chain" : "markov-chain"), key));
  }

  private static Optional<Solution> attempt(Solver solver, Model model) {
    try {
      return Optional.of(solver.solve(model));
    } catch (DeclinedException | UnstableModelException declined) {
      return Optional.empty();
    }
  }
}
