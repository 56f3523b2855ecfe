package org.queuecheck.analytic.internal.chain;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuecheck.analytic.internal.chain.Expect.rate;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;

class ClosedFormsTest {
  private static final Station SINGLE = Station.servers(1).service(rate(1));

  @ParameterizedTest
  @CsvSource({"50, 0.5, 1", "50, 0.5, 1e-9", "50, 0.5, 1e9", "1000, 5000, 1", "160, 1, 1e-9"})
  void erlangLossAtAnyLoadAndUnitOfTime(int servers, double load, double unit) {
    double loss = 1;
    for (int k = 1; k <= servers; k++) {
      loss = load * loss / (k + load * loss);
    }
    Expect.of(
            Station.servers(servers).capacity(servers).service(rate(unit)),
            Flow.poisson(load * unit))
        .has("loss", loss)
        .has("p(" + servers + ")", loss);
  }

  /** Engset: the states 0, 1, 2 weigh 1, 4, 6, and offer customers at the rates 4, 3, 2. */
  @Test
  void closedSourcesLoseAShareOfCustomersNotOfTime() {
    Expect.of(Station.servers(2).capacity(2).service(rate(1)), Flow.closed(4, rate(1)))
        .has("p(2)", 6.0 / 11)
        .has("loss", 12.0 / 28);
  }

  @Test
  void finiteQueueAtLoadOneIsUniform() {
    Expect.of(SINGLE.capacity(9999), Flow.poisson(1))
        .has("p(0)", 1e-4)
        .has("loss", 1e-4)
        .has("meanNumber", 4999.5);
  }

  @Test
  void unboundedQueueNearSaturation() {
    Expect.of(SINGLE, Flow.poisson(0.999))
        .has("meanNumber", 999)
        .has("sdNumber", Math.sqrt(0.999) * 1000)
        .has("meanBusyPeriod", 1000)
        .has("loss", 0);
  }

  @Test
  void whatLiesFarBeyondTheFirstCutKeepsItsDigits() {
    Expect.of(SINGLE, Flow.poisson(0.5)).has("p(899)", 0x1p-900).has("p(1000000)", 0);
    Expect.of(SINGLE.memory(199), Flow.poisson(0.5).volume(Deterministic.of(1)))
        .has("loss", 0x1p-200)
        .has("meanVolume", 1);
  }

  @Test
  void pollaczekKhinchine() {
    Expect.of(
            Station.servers(1).service(Erlang.withMean(3, 1)),
            Flow.poisson(0.5).named("a"),
            Flow.poisson(0.3))
        .has("meanWait", 8.0 / 3)
        .has("meanQueue[a]", 4.0 / 3);
  }

  @Test
  void flowsWithTheirOwnServiceShareAnUnboundedLine() {
    Flow[] flows = {Flow.poisson(0.2).named("slow"), Flow.poisson(0.3).named("fast")};
    Station station = SINGLE.service("slow", rate(0.5));
    Expect.of(station, flows)
        .has("meanWait", 1.1 / 0.3)
        .has("meanResponse[slow]", 2 + 1.1 / 0.3)
        .has("utilization[fast]", 0.3);
  }

  @Test
  void declinesAFlowThatIsStarved() {
    assertThatThrownBy(
            () -> Expect.of(SINGLE, Flow.closed(3, rate(1)).priority(1), Flow.poisson(0.4)))
        .hasMessageContaining("grow without end");
  }

  @Test
  void erlangGaps() {
    // The root of x = (1 / (2 - x))^2 is the chance of waiting.
    double root = (3 - Math.sqrt(5)) / 2;
    Expect.of(SINGLE, Flow.open(Erlang.of(2, 1))).has("meanWait", root / (1 - root));
  }

  @Test
  void geometricBatches() {
    Flow flow = Flow.poisson(0.2).batches(Geometric.withMean(4));
    Expect.of(SINGLE, flow).has("meanNumber", 16).has("p(0)", 0.2).has("meanBusyPeriod", 20);
    Expect.of(SINGLE, flow.wholeBatches()).has("meanNumber", 16);
    Expect.of(SINGLE.capacity(1), flow).has("loss", 1 - (0.2 / 1.2) / 0.8);
    Expect.of(SINGLE.capacity(1), flow.wholeBatches()).has("loss", 1 - (0.05 / 1.05) / 0.8);
  }

  @Test
  void aClosedSourceWaitsForItsWholeBatch() {
    // Each source alternates between thinking for 1 and the longer of two services, 1.5.
    Expect.of(
            Station.infiniteServers().service(rate(1)),
            Flow.closed(3, Erlang.withMean(2, 1)).batches(0, 1))
        .has("p(0)", 0.064)
        .has("throughput", 2.4);
    // A geometric batch of mean 2 holds the server for an exponential time of mean 2.
    Expect.of(SINGLE, Flow.closed(1, rate(1)).batches(Geometric.withMean(2))).has("p(0)", 1.0 / 3);
  }

  @Test
  void priorities() {
    Flow high = Flow.poisson(0.2).named("high").priority(1);
    Flow low = Flow.poisson(0.1).named("low");
    Station station = Station.servers(1).service(Erlang.withMean(2, 1));
    for (Discipline order : List.of(Discipline.FIFO, Discipline.LIFO, Discipline.RANDOM)) {
      Expect.of(station.discipline(order), high, low)
          .has("meanWait[high]", 0.225 / 0.8)
          .has("meanWait[low]", 0.225 / 0.8 / 0.7);
    }
    Expect.of(station.discipline(Discipline.PREEMPTIVE_RESUME), high, low)
        .has("meanWait[high]", 0.15 / 0.8)
        .has("meanResponse[low]", 1 / 0.8 + 0.225 / 0.8 / 0.7);
  }

  @Test
  void processorSharingIsInsensitive() {
    Expect.of(
            SINGLE
                .service("a", Erlang.withMean(2, 2))
                .discipline(Discipline.PROCESSOR_SHARING)
                .capacity(2),
            Flow.poisson(0.25).named("a"),
            Flow.poisson(0.5).priority(1).patience(rate(9)))
        .has("p(1,1)", 0.5 / 3)
        .has("p(2)[a]", 0.25 / 3)
        .has("utilization[a]", 1.0 / 3)
        .has("meanWait", 0)
        .has("abandonment", 0);
  }

  @Test
  void patienceAsLongAsServiceGivesAPoissonNumber() {
    Expect.of(SINGLE, Flow.poisson(3).patience(rate(1)))
        .has("p(2)", 4.5 * Math.exp(-3))
        .has("throughput", 1 - Math.exp(-3))
        .has("abandonment", (2 + Math.exp(-3)) / 3);
  }

  @Test
  void anOverloadThatNeverEndsLeavesTheStartBehind() {
    Expect.of(SINGLE.overloadService(Hysteresis.onAt(3).offAt(0), rate(2)), Flow.poisson(1))
        .has("meanNumber", 1)
        .has("overloadShare", 1)
        .has("switchRate", 0);
  }

  @Test
  void overloadIsLookedAtWhenAServiceStarts() {
    // Only a service that starts with 2 present is fast. The chain at service starts has the
    // weights
    // 1 slow to 1/4 fast / (1 - 1/3): 3/8 fast services for each slow one, and 1/2 idle periods.
    Expect.of(
            SINGLE.capacity(3).overloadService(Hysteresis.onAt(2).offAt(1), rate(2)),
            Flow.poisson(1))
        .has("overloadShare", 3.0 / 27)
        .has("switchRate", 4.0 / 27)
        .has("p(0)", 8.0 / 27);
  }

  @Test
  void volumesThatSumToTheMemoryFit() {
    Expect.of(SINGLE.memory(0.3), Flow.poisson(1).volume(Deterministic.of(0.1))).has("p(3)", 0.25);
    Expect.of(SINGLE.memory(0.3), Flow.poisson(1).volume(Deterministic.of(1)))
        .has("p(0)", 1)
        .has("loss", 1);
  }

  @Test
  void signedWeightsGiveTheLawThatTheyAddUpTo() {
    Expect series =
        Expect.of(Station.servers(3).service(PhaseType.series(1, 2)), Flow.closed(8, rate(0.3)));
    ChainSolution signed =
        withWeights(2, -1)
            .solve(
                Model.of(
                    Station.servers(3).service(Uniform.between(0, 3)), Flow.closed(8, rate(0.3))));
    series.has("p(5)", signed.get(Measure.p(5)).value());
  }

  private static MarkovChain withWeights(double... weights) {
    return new MarkovChain(
        law ->
            Phases.of(law)
                .or(() -> Optional.of(new Phases(weights, new double[2][2], new double[] {1, 2}))));
  }

  @Test
  void declinesWithItsReason() {
    assertThatThrownBy(() -> Expect.of(SINGLE.service(Deterministic.of(1)), Flow.poisson(0.5)))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining("phase-type");
    assertThatThrownBy(() -> Expect.of(SINGLE.memory(3), Flow.poisson(0.5).volume(rate(1))))
        .hasMessageContaining("discrete volumes");
    assertThatThrownBy(
            () -> Expect.of(Station.servers(40).service(Erlang.of(9, 1)), Flow.closed(80, rate(1))))
        .hasMessageContaining("too large")
        .hasMessageContaining("states so far");
    assertThatThrownBy(() -> Expect.of(SINGLE, Flow.poisson(1)))
        .isInstanceOf(UnstableModelException.class);
  }

  @Test
  void declinesModesThatDoublesCannotConnect() {
    assertThatThrownBy(
            () ->
                Expect.of(
                    SINGLE.capacity(220).overloadService(Hysteresis.onAt(200).offAt(1), rate(1e-4)),
                    Flow.poisson(0.01)))
        .hasMessageContaining("too rarely");
  }
}
