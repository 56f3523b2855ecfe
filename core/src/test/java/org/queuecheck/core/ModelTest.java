package org.queuecheck.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Uniform;

class ModelTest {
  private static final Distribution LAW = Exponential.withRate(2);
  private static final Hysteresis SWITCH = Hysteresis.onAt(5).offAt(2);
  private static final Station STATION = Station.servers(1).service(LAW);
  private static final Flow FLOW = Flow.poisson(1).volume(Deterministic.of(1));

  /** Models that each differ from the first in one setting. */
  private static List<Model> variants() {
    Stream<Station> stations =
        Stream.of(
            STATION,
            Station.infiniteServers().service(LAW),
            STATION.named("cpu"),
            STATION.capacity(3),
            STATION.memory(3),
            STATION.discipline(Discipline.LIFO),
            STATION.service(Uniform.between(0, 1)),
            STATION.service("flow1", LAW),
            STATION.service(ServiceTime.linearInVolume(1, 2)),
            STATION.overloadService(SWITCH, LAW));
    Stream<Flow> flows =
        Stream.of(
            FLOW.named("calls"),
            FLOW.batches(0.5, 0.5),
            FLOW.wholeBatches(),
            FLOW.blockedBy(SWITCH),
            FLOW.volume(LAW),
            FLOW.priority(1),
            FLOW.patience(LAW),
            FLOW.route(Route.startAt("station").link("station", "station", 0.1)),
            Flow.poisson(1),
            Flow.poisson(2),
            Flow.closed(1, LAW));
    return Stream.concat(
            stations.map(station -> Model.of(station, FLOW)),
            flows.map(flow -> Model.of(STATION, flow)))
        .toList();
  }

  @Test
  void everySettingCountsInEqualityAndText() {
    assertThat(variants())
        .isEqualTo(variants())
        .hasSameHashCodeAs(variants())
        .doesNotHaveDuplicates();
    assertThat(variants()).map(Model::toString).doesNotHaveDuplicates();
  }

  @Test
  void survivesSerialization() throws Exception {
    assertThat(Copies.bySerialization(variants()))
        .isEqualTo(variants())
        .hasSameHashCodeAs(variants());
  }

  @Test
  void aSettingLeavesTheOriginalAlone() {
    Station own = STATION.service("a", Deterministic.of(1));
    assertThat(own.serviceOf("a")).contains(ServiceTime.of(Deterministic.of(1)));
    assertThat(STATION.serviceOf("a")).isEqualTo(own.serviceOf("b")).contains(ServiceTime.of(LAW));
  }

  @Test
  void printsTheExpressionThatBuildsIt() {
    assertThat(
            Model.of(STATION.capacity(9), Flow.closed(6, LAW).named("a \"b\"").blockedBy(SWITCH)))
        .hasToString(
            "Model.of(Station.servers(1).capacity(9).service(Exponential.withRate(2)),"
                + " Flow.closed(6, Exponential.withRate(2)).named(\"a"
                + " \\\"b\\\"\").blockedBy(Hysteresis.onAt(5).offAt(2)))");
  }

  @Test
  void namesUnnamedFlowsByPosition() {
    assertThat(Model.of(STATION, FLOW.named("a"), FLOW).flows())
        .map(Flow::name)
        .containsExactly("a", "flow2");
  }

  @Test
  void linksThatSumToOneInDecimalsLeaveNoExit() {
    assertThat(
            Route.startAt("a")
                .link("a", "a", 0.7)
                .link("a", "b", 0.2)
                .link("a", "c", 0.1)
                .exitProbability("a"))
        .isZero();
  }
}
