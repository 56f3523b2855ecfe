package org.queuecheck.analytic.internal.chain;

import static org.queuecheck.analytic.internal.chain.Expect.rate;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.PhaseType;

/** The expected values were computed from the systems' descriptions, at 40 digits or more. */
class ReferenceValuesTest {
  private static final Distribution VOLUMES = Discrete.of(Map.of(1.0, 0.5, 2.0, 0.3, 3.0, 0.2));
  private static final Station THREE_SERVERS = Station.servers(3).service(rate(1));

  @Test
  void twoPhaseService() {
    Expect.of(Station.servers(30).service(PhaseType.series(1, 3)), Flow.closed(90, rate(0.4)))
        .has("meanNumber", 34.94744561697)
        .has("meanQueue", 5.586083279353)
        .has("meanWait", 0.2536704855004)
        .has("throughput", 22.02102175321)
        .has("p(0)", 9.370249008123e-18)
        .has("p(30)", 0.0512013067704)
        .has("p(90)", 8.458111991567e-28);
    Station paper = Station.servers(20).service(PhaseType.series(1, 2));
    Expect.of(paper, Flow.closed(30, rate(1)))
        .has("p(20)", 0.1165156862743)
        .has("meanWait", 0.03403344475735);
    Expect.of(paper, Flow.closed(50, rate(1)))
        .has("p(15)", 1.299637759027e-8)
        .has("meanQueue", 16.66667307607);
  }

  @Test
  void cutBatchesBehindAGate() {
    Expect.of(THREE_SERVERS, first(0.5), second(4))
        .has("p(3)", 0.005204935785521)
        .has("p(12)", 0.1229634346802)
        .has("meanQueue", 6.443776389627)
        .has("meanWait", 2.15169016946)
        .has("loss", 0.70201482111)
        .has("loss[second]", 0.7668748861039)
        .has("loss[first]", 0);
    Expect.of(THREE_SERVERS, first(1.5), second(3))
        .has("p(13)", 0.06147324398696)
        .has("meanWait", 4.829705658344);
  }

  @Test
  void wholeBatchesBehindAGate() {
    Expect.of(THREE_SERVERS, first(1), second(3.5).wholeBatches())
        .has("meanQueue", 8.138609776601)
        .has("meanWait", 2.716031716414)
        .has("loss", 0.6926658835344)
        .has("loss[second]", 0.8389431508647)
        .has("p(0)", 0.0001468923011789)
        .has("p(12)", 0.1132965677376);
  }

  @Test
  void singleArrivalsBehindAGate() {
    Expect.of(
            Station.servers(2).service(rate(1)),
            Flow.poisson(1.2),
            Flow.poisson(2).named("second").blockedBy(Hysteresis.onAt(9).offAt(4)))
        .has("meanQueue", 5.080534819355)
        .has("loss[second]", 0.6147076399006)
        .has("overloadShare", 0.6147076399006)
        .has("p(9)", 0.1133815947644);
  }

  @Test
  void memory() {
    Expect.of(
            Station.servers(2).capacity(5).memory(7).service(rate(1)),
            Flow.poisson(1.5).volume(VOLUMES))
        .has("meanNumber", 1.719554937804)
        .has("loss", 0.1328420282062)
        .has("p(0)", 0.1997894406598)
        .has("p(3)", 0.1611551575722);
  }

  @Test
  void preemptionWithMemory() {
    Station station =
        Station.servers(1)
            .memory(7)
            .discipline(Discipline.PREEMPTIVE_RESUME)
            .service("urgent", rate(2))
            .service("bulk", rate(0.4));
    Expect.of(
            station,
            Flow.poisson(0.5).named("urgent").priority(1).volume(VOLUMES),
            Flow.poisson(0.2).named("bulk").volume(VOLUMES))
        .has("loss[urgent]", 0.09003107163973)
        .has("loss[bulk]", 0.09003107163973)
        .has("p(0,0)", 0.3175233037298)
        .has("p(1,1)", 0.0534171269835);
  }

  @Test
  void closedAndImpatientFlowsTogether() {
    Expect.of(
            Station.servers(2).capacity(9).service(rate(1)),
            Flow.closed(5, rate(0.4)).named("staff"),
            Flow.poisson(1.5)
                .named("visitors")
                .patience(rate(0.25))
                .blockedBy(Hysteresis.onAt(7).offAt(3)))
        .has("meanNumber", 4.033504949323)
        .has("meanNumber[staff]", 2.30913479738)
        .has("p(0)", 0.0205309443009)
        .has("loss[visitors]", 0.306993657895);
  }

  private static Flow first(double rate) {
    return Flow.poisson(rate).named("first").batches(0.5, 0.3, 0.2);
  }

  private static Flow second(double rate) {
    return Flow.poisson(rate)
        .named("second")
        .batches(0.2, 0.3, 0.5)
        .blockedBy(Hysteresis.onAt(12).offAt(6));
  }
}
