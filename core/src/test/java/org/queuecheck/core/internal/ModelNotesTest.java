package org.queuecheck.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Normal;

class ModelNotesTest {
  private static final Station STATION = Station.servers(1).service(Exponential.withRate(1));
  private static final Flow FLOW = Flow.poisson(0.5);

  private static List<String> ofTandem(Station first, Station second) {
    return ModelNotes.of(
        Model.of(
            List.of(first.named("a"), second.named("b")),
            FLOW.route(Route.startAt("a").link("a", "b", 1))));
  }

  @Test
  void aLossBetweenStationsPointsToBlocking() {
    assertThat(ofTandem(STATION, STATION.capacity(2)))
        .singleElement()
        .asString()
        .contains("\"b\" is lost", "blocking()");
    assertThat(ofTandem(STATION, STATION.capacity(2).blocking())).isEmpty();
    assertThat(ofTandem(STATION.capacity(2), STATION)).isEmpty();
  }

  @Test
  void aCutNormalIsNotedWhereverItIsUsed() {
    Distribution cut = Normal.withMeanAndSd(1, 1);
    assertThat(
            List.of(
                Model.of(STATION.setup(cut), FLOW),
                Model.of(STATION.vacations(Vacations.single(cut)), FLOW),
                Model.of(STATION.breakdowns(Breakdowns.of(cut, Deterministic.of(1))), FLOW),
                Model.of(STATION.serviceByNumber(Steps.of(Deterministic.of(1)).from(3, cut)), FLOW),
                Model.of(STATION, FLOW.retrying(Retrial.after(cut)))))
        .allSatisfy(
            model ->
                assertThat(ModelNotes.of(model)).singleElement().asString().contains("cut at 0"));
  }

  @Test
  void aCycleOfBlockingStationsWarnsOfADeadlock() {
    Station tight = STATION.capacity(12).blocking();
    Flow cycling = FLOW.route(Route.startAt("a").link("a", "b", 1).link("b", "a", 0.2));
    assertThat(ModelNotes.of(Model.of(List.of(tight.named("a"), tight.named("b")), cycling)))
        .singleElement()
        .asString()
        .contains("\"a\" and \"b\"", "deadlock");
    assertThat(ModelNotes.of(Model.of(List.of(STATION.named("a"), tight.named("b")), cycling)))
        .isEmpty();
    assertThat(ofTandem(tight, tight)).isEmpty();
  }
}
