package org.queuecheck.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Exponential;

class MeasuresTest {
  private static final Station STATION = Station.servers(2).service(Exponential.withRate(1));
  private static final Model PAIR =
      Model.of(
          STATION,
          Flow.poisson(1).named("a"),
          Flow.poisson(1).named("b").blockedBy(Hysteresis.onAt(3).offAt(1)));
  private static final Model NETWORK =
      Model.of(
          List.of(
              STATION.named("cpu"),
              Station.infiniteServers().named("disk").service(Deterministic.of(1))),
          Flow.poisson(1).named("a").route(Route.startAt("cpu").link("cpu", "disk", 1)),
          Flow.poisson(0.1).named("b").route(Route.startAt("cpu")));

  @Test
  void dropsTheStationOnlyOutsideNetworks() {
    assertThat(Measures.resolve(PAIR, Measure.parse("loss[b]@station"))).hasToString("loss[b]");
    assertThat(Measures.resolve(NETWORK, Measure.parse("meanWait@cpu")))
        .hasToString("meanWait@cpu");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "loss[c]|no flow \"c\"",
        "loss@gpu|no station \"gpu\"",
        "utilization|Write it as utilization@cpu",
        "loss[b]@disk|never visits",
        "meanBusyPeriod[a]@cpu|Leave the flow out",
        "utilization@disk|infinitely many",
        "p(1,2,3)|2 flows",
        "p(1,2)[a]|no flow name"
      })
  void refusesWhatMeansNothingForTheModel(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Measures.resolve(NETWORK, Measure.parse(text)))
        .withMessageContaining(message);
  }

  @Test
  void standardMeasuresLeaveOutWhatIsZeroByConstruction() {
    assertThat(Measures.standard(Model.of(STATION.capacity(2), Flow.poisson(1))))
        .map(Measure::toString)
        .containsExactly(
            "meanNumber", "sdNumber", "meanResponse", "throughput", "utilization", "loss");
    assertThat(Measures.standard(PAIR))
        .map(Measure::toString)
        .contains("meanWait", "loss[b]", "switchRate")
        .doesNotContain("loss[a]", "abandonment");
    assertThat(Measures.standard(NETWORK))
        .map(Measure::toString)
        .contains("meanWait@cpu")
        .doesNotContain("meanWait@disk", "utilization@disk");
  }
}
