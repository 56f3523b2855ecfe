package org.queuecheck.analytic.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.queuecheck.analytic.internal.chain.Expect.rate;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.internal.Traffic;

/** Identities that must hold in small stations with random features. */
class RandomStationsTest {
  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyOfferedCustomerIsServedOrRefusedOrGivesUp(int seed) {
    var random = new SplittableRandom(seed);
    Flow open =
        door(random, Flow.open(law(random)))
            .named("open")
            .priority(random.nextInt(2))
            .patience(law(random))
            .volume(Deterministic.of(1));
    Flow closed = door(random, Flow.closed(2, rate(1))).named("closed").priority(random.nextInt(2));
    Expect solved = Expect.of(station(random).memory(2), open, closed);
    double kept = solved.value("throughput[open]") / Traffic.offeredRate(open);
    assertThat(kept + solved.value("loss[open]") + solved.value("abandonment[open]"))
        .isCloseTo(1, within(1e-10));
    solved
        .has("meanNumber", solved.value("meanNumber[open]") + solved.value("meanNumber[closed]"))
        .has("meanVolume", solved.value("meanNumber[open]"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void lumpingFlowsChangesNoFigure(int seed) {
    var random = new SplittableRandom(seed);
    Station station = station(random);
    Flow first = door(random, Flow.poisson(1)).named("a");
    Flow second = door(random, Flow.open(law(random))).named("b");
    if (random.nextBoolean()) {
      first = Flow.poisson(1).named("a");
      second = Flow.poisson(2).named("b");
      station = station.service("b", law(random));
    }
    if (random.nextBoolean()) {
      first = first.patience(rate(1));
      second = second.patience(rate(1));
    }
    // A volume without a memory limit does nothing but set the flows apart.
    Expect.of(station, first, second)
        .agreesWith(
            Expect.of(station, first.volume(rate(1)), second),
            "meanNumber[a]",
            "meanWait[a]",
            "meanWait[b]",
            "throughput[b]",
            "abandonment[a]",
            "utilization[b]",
            "loss[b]",
            "sdNumber[a]",
            "p(1,1)",
            "switchRate",
            "meanBusyPeriod");
  }

  private static Station station(SplittableRandom random) {
    Station station =
        Station.servers(random.nextInt(1, 3))
            .capacity(random.nextInt(2, 5))
            .service(law(random))
            .discipline(
                Discipline.values()[random.nextInt(Discipline.PROCESSOR_SHARING.ordinal() + 1)]);
    return random.nextInt(3) == 0
        ? station.overloadService(Hysteresis.onAt(2).offAt(random.nextInt(2)), rate(3))
        : station;
  }

  private static Flow door(SplittableRandom random, Flow plain) {
    Flow flow =
        List.of(plain, plain.batches(0.5, 0.2, 0.3), plain.batches(Geometric.withMean(2)))
            .get(random.nextInt(3));
    flow = random.nextBoolean() ? flow.wholeBatches() : flow;
    return random.nextBoolean()
        ? flow.blockedBy(Hysteresis.onAt(3).offAt(random.nextInt(3)))
        : flow;
  }

  private static Distribution law(SplittableRandom random) {
    return List.<Distribution>of(
            rate(1),
            rate(2),
            PhaseType.series(2, 3),
            PhaseType.mixture(new double[] {0.3, 0.7}, new double[] {1, 4}))
        .get(random.nextInt(4));
  }
}
