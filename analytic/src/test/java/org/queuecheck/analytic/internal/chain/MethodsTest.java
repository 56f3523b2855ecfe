package org.queuecheck.analytic.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.queuecheck.analytic.internal.chain.Expect.rate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;

/** Each method on the general state space, against values that were found by other means. */
class MethodsTest {
  private static final Distribution UNIFORM = Uniform.between(0.1, 0.7);

  /** The values come from an independent computation, to the relative accuracy given. */
  static Stream<Arguments> referenceValues() {
    Route route = Route.startAt("a").link("a", "b", 1);
    Model priorities =
        Model.of(
            List.of(
                Station.servers(1)
                    .named("a")
                    .discipline(Discipline.PREEMPTIVE_RESUME)
                    .service("x", rate(3))
                    .service("y", rate(1.5)),
                Station.servers(1)
                    .named("b")
                    .discipline(Discipline.PROCESSOR_SHARING)
                    .service("x", rate(2))
                    .service("y", rate(1))),
            Flow.closed(4, rate(0.3)).named("x").priority(1).route(route),
            Flow.closed(5, rate(0.2)).named("y").priority(0).route(route));
    Model renewal = Model.of(Station.servers(3).service(rate(1)), Flow.open(UNIFORM));
    Model impatient =
        Model.of(
            Station.servers(1).capacity(12).service(Deterministic.of(1)),
            Flow.poisson(1.3).patience(rate(0.1)));
    Model heavy = Model.of(Station.servers(3).service(Erlang.withMean(2, 1)), Flow.poisson(2.97));
    Model mixture =
        Model.of(
            Station.servers(1)
                .capacity(12)
                .service(PhaseType.mixture(new double[] {0.5, 0.5}, new double[] {0.5, 3})),
            Flow.poisson(0.7));
    return Stream.of(
        Arguments.of("network-chain", priorities, "throughput[x]", 0.74418277984, 1e-8),
        Arguments.of("network-chain", priorities, "throughput[y]", 0.50431914029, 1e-8),
        Arguments.of("network-chain", priorities, "meanNumber[y]@a", 0.79835918297, 1e-8),
        Arguments.of("regenerative-chain", renewal, "meanNumber", 4.3084625354, 1e-8),
        Arguments.of("regenerative-chain", renewal, "p(1)", 0.11513611473, 1e-8),
        Arguments.of("regenerative-chain", impatient, "meanNumber", 4.296042571, 1e-8),
        Arguments.of("regenerative-chain", impatient, "abandonment", 0.25658762722, 1e-8),
        Arguments.of("regenerative-chain", impatient, "p(0)", 0.039596582916, 1e-8),
        Arguments.of("markov-chain", heavy, "meanQueue", 72.887077984, 1e-7),
        Arguments.of("markov-chain", mixture, "waitTail(4)", 0.42964047446, 1e-7));
  }

  @ParameterizedTest
  @MethodSource("referenceValues")
  void givesTheReferenceValues(
      String solver, Model model, String measure, double expected, double accuracy) {
    Answer answer = Analytic.solver(solver).solve(model).get(Measure.parse(measure));
    assertThat(answer.value()).isCloseTo(expected, within(accuracy * expected));
    assertThat(answer.error()).isLessThan(accuracy * expected);
  }

  static Stream<Arguments> closedForms() {
    Station one = Station.servers(1);
    Station three = Station.servers(3).service(rate(1));
    Flow sources = Flow.closed(12, rate(0.2));
    String times = "waitTail(0) waitTail(1.5) waitQuantile(0.95) responseQuantile(0.9)";
    String numbers = "meanNumber meanWait sdNumber p(0) p(4) utilization";
    return Stream.of(
        Arguments.of(
            "markov-chain",
            "pollaczek-khinchine",
            Model.of(one.service(Erlang.withMean(3, 1)), Flow.poisson(0.9999)),
            numbers),
        Arguments.of(
            "markov-chain",
            "pollaczek-khinchine",
            Model.of(one.service(Erlang.withMean(2, 1)), Flow.poisson(0.4).batches(0.5, 0.2, 0.3)),
            numbers + " " + times),
        Arguments.of(
            "markov-chain", "erlang-c", Model.of(three.capacity(9), Flow.poisson(3.5)), times),
        Arguments.of(
            "markov-chain",
            "erlang-a",
            Model.of(three, Flow.poisson(3.5).patience(rate(0.4))),
            "waitTail(0.5) waitQuantile(0.9)"),
        Arguments.of("markov-chain", "engset", Model.of(three, sources), times),
        Arguments.of(
            "markov-chain",
            "gi-m-1",
            Model.of(one.service(rate(1)), Flow.open(Erlang.withMean(3, 1.3))),
            times),
        Arguments.of(
            "regenerative-chain",
            "gi-m-1",
            Model.of(one.service(rate(3)), Flow.open(UNIFORM)),
            numbers + " " + times),
        Arguments.of(
            "regenerative-chain",
            "pollaczek-khinchine",
            Model.of(one.service(Gamma.withMeanAndCv(1, 1.5)), Flow.poisson(0.6)),
            numbers + " meanBusyPeriod"),
        Arguments.of(
            "regenerative-chain",
            "cobham",
            Model.of(
                one.service("a", UNIFORM).service("b", Deterministic.of(0.5)),
                Flow.poisson(0.5).named("a").priority(1),
                Flow.poisson(0.6).named("b")),
            "meanWait[a] meanWait[b]"),
        Arguments.of(
            "regenerative-chain",
            "embedded-chain",
            Model.of(
                one.service(Lognormal.withMeanAndCv(0.6, 0.5))
                    .overloadService(Hysteresis.onAt(6).offAt(3), UNIFORM),
                sources),
            numbers + " overloadShare switchRate"));
  }

  @ParameterizedTest
  @MethodSource("closedForms")
  void agreesWithASpecialMethod(String general, String special, Model model, String measures) {
    Solution solution = Analytic.solver(general).solve(model);
    Solution reference = Analytic.solver(special).solve(model);
    for (String measure : measures.split(" ")) {
      Answer answer = solution.get(Measure.parse(measure));
      Answer expected = reference.get(Measure.parse(measure));
      assertThat(answer.value())
          .as(measure)
          .isCloseTo(expected.value(), within(answer.error() + expected.error()));
      assertThat(answer.error()).as(measure).isLessThan(1e-7 * expected.value());
    }
  }

  /** Two stations are dissected, and six are solved by iteration. Both have a product form. */
  @ParameterizedTest
  @CsvSource({"2, 150", "6, 14"})
  void solvesWideChains(int stations, int sources) {
    Model model = line(stations, Station.UNLIMITED, Flow.closed(sources, rate(1.0 / sources)));
    Solution solution = new NetworkChain().solve(model);
    Solution reference = Analytic.solver("convolution").solve(model);
    for (String measure : List.of("throughput", "meanNumber@s1", "p(3)@s0")) {
      Answer answer = solution.get(Measure.parse(measure));
      Answer expected = reference.get(Measure.parse(measure));
      assertThat(answer.value())
          .as(measure)
          .isCloseTo(expected.value(), within(answer.error() + expected.error()));
      assertThat(answer.error()).as(measure).isLessThan(1e-7 * expected.value());
    }
  }

  @Test
  void followsACustomerFromEndToEnd() {
    // In a tandem of M/M/1 queues the two stays are independent, here each with the rate 0.7.
    double median =
        new NetworkChain()
            .solve(line(2, Station.UNLIMITED, Flow.poisson(0.3)))
            .get(Measure.responseQuantile(0.5))
            .value();
    assertThat(Erlang.withMean(2, 2 / 0.7).cdf(median)).isCloseTo(0.5, within(1e-8));
  }

  @Test
  void solvesALongQueueOfImpatientCustomers() {
    // The server is as good as never idle, so of 1.3 arrivals 0.3 abandon, each at the rate 0.001.
    Model model =
        Model.of(
            Station.servers(1).capacity(2000).service(Uniform.between(0, 2)),
            Flow.poisson(1.3).patience(rate(0.001)));
    assertThat(new RegenerativeChain().solve(model).get(Measure.meanQueue()).value())
        .isCloseTo(300, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"8, 50", "30, 5"})
  void declinesAHugeChainFromAForecast(int stations, int capacity) {
    assertThatExceptionOfType(DeclinedException.class)
        .isThrownBy(() -> new NetworkChain().solve(line(stations, capacity, Flow.poisson(0.9))))
        .withMessageContaining("it would need about 10^");
  }

  @Test
  void declinesTwoGeneralTimesAtOnce() {
    assertThatExceptionOfType(DeclinedException.class)
        .isThrownBy(
            () ->
                new RegenerativeChain()
                    .solve(Model.of(Station.servers(2).service(UNIFORM), Flow.poisson(1))))
        .withMessageContaining("at most one time without phases");
  }

  private static Model line(int length, int capacity, Flow flow) {
    var stations = new ArrayList<Station>();
    Route route = Route.startAt("s0");
    for (int i = 0; i < length; i++) {
      Station station = Station.servers(1).named("s" + i).service(rate(1));
      stations.add(capacity == Station.UNLIMITED ? station : station.capacity(capacity));
      route = i == 0 ? route : route.link("s" + (i - 1), "s" + i, 1);
    }
    return Model.of(stations, flow.route(route));
  }
}
