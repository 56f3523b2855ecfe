package org.queuecheck.analytic.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.chain.MarkovChain;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;

class MemorySolversTest {
  private static final Distribution UNIT = Exponential.withRate(1);
  private static final ServiceTime LINEAR = ServiceTime.linearInVolume(0.25, 0.75);
  private static final Station SHARED = Station.servers(1).discipline(Discipline.PROCESSOR_SHARING);

  /** A law that shows nothing but its distribution function and mean. */
  private record Own(Distribution law) implements Distribution {
    @Override
    public double cdf(double x) {
      return law.cdf(x);
    }

    @Override
    public double mean() {
      return law.mean();
    }
  }

  private static Solution solve(Solver solver, Station station, double rate, Distribution volume) {
    return solver.solve(Model.of(station, Flow.poisson(rate).volume(volume)));
  }

  private static Solution queue(Station station, double rate, Distribution volume) {
    return solve(new MemoryQueue(), station.service(UNIT), rate, volume);
  }

  /** The range must hold a value known to 12 digits, and be narrow. */
  private static void holds(Solution solution, String measure, double expected, double width) {
    Answer answer = solution.get(Measure.parse(measure));
    assertThat(Math.abs(answer.value() - expected))
        .as("%s: %s against %s", measure, answer, expected)
        .isLessThanOrEqualTo(answer.error() + 1e-12 * expected);
    assertThat(answer.error())
        .as("the error of %s", measure)
        .isLessThanOrEqualTo(width * expected + 1e-29);
  }

  private static void has(Solution solution, double number, double loss, double empty) {
    holds(solution, "meanNumber", number, 1e-10);
    holds(solution, "loss", loss, 1e-10);
    holds(solution, "p(0)", empty, 1e-10);
  }

  private static void agree(Solution solution, Solution exact, double width, String measures) {
    for (String measure : measures.split(" ")) {
      holds(solution, measure, exact.get(Measure.parse(measure)).value(), width);
    }
  }

  /** The values were computed independently at 40 digits. */
  @Test
  void matchesReferenceValues() {
    Station five = Station.servers(2).capacity(5);
    has(queue(five.memory(4), 1.5, UNIT), 1.660919527474, 0.1621738867806, 0.2140403597359);
    has(
        queue(Station.servers(3).memory(6), 4, Uniform.between(0, 2)),
        4.815974839337,
        0.3074619803569,
        0.01209725902251);
    has(
        queue(five.memory(7), 1.5, Discrete.of(Map.of(1, 0.5, 2, 0.3, 3, 0.2))),
        1.719554937804,
        0.1328420282062,
        0.1997894406598);
    has(
        solve(new MemoryLoss(), Station.servers(4).capacity(4).memory(5).service(LINEAR), 2, UNIT),
        1.460125673873,
        0.1572576239527,
        0.1853738308232);
    has(
        solve(new MemorySharing(), SHARED.memory(5).service(LINEAR), 0.8, UNIT),
        1.19608292692,
        0.1154371300403,
        0.3709087610634);
  }

  /** From mpmath: the Irwin-Hall sum at 900 digits, gammainc and binomial sums. */
  static Stream<Arguments> crowds() {
    return Stream.of(
        Arguments.of(Uniform.between(0, 1), 100, 342.945804861395, 500, -312.360328702035),
        Arguments.of(Uniform.between(0.5, 1.5), 200, 219.901954325515, 390, -1313.018667986874),
        Arguments.of(
            Gamma.withShapeAndScale(2.5, 1), 400, 247.570451365816, 900, -2040.82982372073),
        Arguments.of(
            Discrete.of(Map.of(0.1, 0.5, 0.2, 0.5)),
            40,
            303.929671695088,
            400,
            -277.2588722239781));
  }

  @ParameterizedTest
  @MethodSource("crowds")
  void keepsItsDigitsWhenHundredsFit(
      Distribution volume, double memory, double number, int count, double logChance) {
    holds(queue(Station.servers(1).memory(memory), 3, volume), "meanNumber", number, 1e-9);
    assertThat(Convolutions.chancesToFit(volume, memory, count).get(count).log())
        .isCloseTo(logChance, within(1e-9));
  }

  @Test
  void aLargeMemoryGivesTheClassicalQueue() {
    // M/M/2/4 at the rate 3 has the weights 1, 3, 4.5, 6.75 and 10.125.
    for (Distribution volume : List.of(UNIT, Uniform.between(1, 2), Deterministic.of(1))) {
      has(
          queue(Station.servers(2).capacity(4).memory(1e6), 3, volume),
          72.75 / 25.375,
          10.125 / 25.375,
          1 / 25.375);
    }
    holds(queue(Station.infiniteServers().memory(1e6), 300, UNIT), "meanNumber", 300, 1e-9);
    holds(
        queue(Station.servers(1).memory(1e6), 0.9, Lognormal.withMeanAndCv(1, 1)),
        "meanNumber",
        9,
        1e-8);
  }

  @Test
  void volumesThatSumToTheMemoryFit() {
    assertThat(
            Convolutions.chancesToFit(Discrete.of(Map.of(0.1, 0.5, 0.2, 0.5)), 0.3, 4).stream()
                .mapToDouble(Bounds::value)
                .toArray())
        .containsExactly(new double[] {1, 1, 0.75, 0.125, 0}, within(1e-14));
  }

  static Stream<Arguments> disguised() {
    return Stream.of(
        Arguments.of(PhaseType.series(2, 2), Erlang.of(2, 2), 1e-6),
        Arguments.of(new Own(Gamma.withMeanAndCv(1, 2)), Gamma.withMeanAndCv(1, 2), 1e-3),
        Arguments.of(new Own(Uniform.between(0.3, 1.7)), Uniform.between(0.3, 1.7), 1e-4),
        Arguments.of(
            new Own(Discrete.of(Map.of(0, 0.2, 1, 0.3, 3, 0.5))),
            Discrete.of(Map.of(0, 0.2, 1, 0.3, 3, 0.5)),
            1e-9),
        Arguments.of(
            new Own(Discrete.of(Map.of(0.5, 0.5, 1.3, 0.5))),
            Discrete.of(Map.of(0.5, 0.5, 1.3, 0.5)),
            0.5));
  }

  @ParameterizedTest
  @MethodSource("disguised")
  void gridsEncloseTheClosedForms(Distribution hidden, Distribution known, double width) {
    Station station = Station.servers(2).capacity(12).memory(5);
    agree(
        queue(station, 3, hidden),
        queue(station, 3, known),
        width,
        "meanNumber sdNumber loss meanVolume p(0) p(4) meanBusyPeriod");
  }

  @Test
  void anyServiceTimeCountsByItsMean() {
    ServiceTime own = volume -> Exponential.withMean(0.25 + 0.75 * volume);
    holds(
        solve(new MemorySharing(), SHARED.memory(5).service(own), 0.8, UNIT),
        "loss",
        0.1154371300403,
        1e-4);
  }

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithTheChainOnDiscreteVolumes(int seed) {
    var random = new SplittableRandom(seed);
    Discipline order = Discipline.values()[seed % 5];
    boolean sharing = order == Discipline.PROCESSOR_SHARING;
    boolean waits = seed < 30;
    boolean ranked = random.nextBoolean();
    int servers = random.nextInt(1, 4);
    boolean constant = ranked && waits && !sharing;
    Distribution size =
        constant ? Deterministic.of(1) : Discrete.of(Map.of(random.nextInt(2), 0.4, 2, 0.6));
    Station station =
        Station.servers(servers)
            .capacity(servers + (waits ? 2 : 0))
            .memory(random.nextInt(3, 6))
            .discipline(order)
            .service(
                sharing || !waits
                    ? volume -> Exponential.withMean(0.5 + volume)
                    : ServiceTime.of(UNIT));
    Model model =
        Model.of(
            station,
            Flow.poisson(random.nextDouble(0.1, 3))
                .named("a")
                .volume(size)
                .priority(ranked ? 1 : 0),
            Flow.poisson(0.7)
                .named("b")
                .volume(constant ? size : Discrete.of(Map.of(1, 0.5, 3, 0.5))));
    Solution solution =
        (sharing ? new MemorySharing() : waits ? new MemoryQueue() : new MemoryLoss()).solve(model);
    Solution chain = new MarkovChain().solve(model);

    agree(
        solution,
        chain,
        1e-9,
        "meanNumber sdNumber meanWait utilization loss loss[a] loss[b] meanVolume meanBusyPeriod"
            + " p(1)");
    Stream.of("meanNumber[a]", "meanWait[b]", "meanResponse[b]", "utilization[a]")
        .filter(
            name ->
                Stream.of(solution, chain)
                    .allMatch(each -> each.find(Measure.parse(name)).isPresent()))
        .forEach(name -> agree(solution, chain, 1e-9, name));
  }

  @Test
  void declinesWhatHasNoProductForm() {
    Station station = Station.servers(1).memory(3).service(UNIT);
    Model ranked =
        Model.of(
            station,
            Flow.poisson(1).named("a").volume(UNIT).priority(1),
            Flow.poisson(1).named("b").volume(UNIT));
    assertThatThrownBy(() -> new MemoryQueue().solve(ranked))
        .hasMessageContaining("one constant volume");
    assertThatThrownBy(() -> new MemoryLoss().solve(ranked))
        .hasMessageContaining("a server for every place");
    assertThatThrownBy(() -> new MemorySharing().solve(ranked))
        .hasMessageContaining("processor sharing");
    assertThatThrownBy(() -> queue(station, 3, Discrete.of(Map.of(0, 0.5, 1, 0.5))))
        .hasMessageContaining("no steady state");
  }

  /** From the 18-state balance equations, solved with numpy; one class gives 11/7 instead. */
  @Test
  void prioritiesChangeEvenTheTotalNumber() {
    Flow flow = Flow.poisson(1).volume(Discrete.of(Map.of(1, 0.5, 2, 0.5)));
    Station station =
        Station.servers(1).memory(3).discipline(Discipline.PREEMPTIVE_RESUME).service(UNIT);
    holds(
        Analytic.solve(Model.of(station, flow.named("a").priority(1), flow.named("b"))),
        "meanNumber",
        52.0 / 33,
        1e-9);
    holds(
        Analytic.solve(Model.of(station, flow.named("a"), flow.named("b"))),
        "meanNumber",
        11.0 / 7,
        1e-9);
  }

  @Test
  void losesEveryoneIfNobodyFits() {
    has(queue(Station.servers(1).memory(1), 2, Uniform.between(2, 3)), 0, 1, 1);
  }
}
