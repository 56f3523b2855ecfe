package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;
import org.queuecheck.simulation.Generator;
import org.queuecheck.simulation.internal.engine.Engine;
import org.queuecheck.simulation.internal.meter.Observations;
import org.queuecheck.simulation.internal.meter.Sum;
import org.queuecheck.simulation.internal.meter.Totals;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * Checks laws that every run must obey, on the random models. Each side of each law is measured
 * apart from the other: areas from the numbers present, times from each customer's own clock.
 */
class ConservationTest {
  private static final double TIME = 20_000;

  @ParameterizedTest
  @MethodSource("org.queuecheck.validation.RandomModelsTest#numbers")
  void nothingIsLostOrLeftIdle(int number) {
    Model model = RandomModel.number(number);
    assumeTrue(
        Collections.disjoint(model.features(), Set.of(Feature.RETRIALS, Feature.FORK_JOIN)),
        "an orbit is not among those present, and a fork's copies each wait");
    var engine = new Engine(model, new Streams(Generator.XOSHIRO, number), List.of());
    engine.run(TIME);
    Observations run = engine.takeObservations();
    engine.run(1e-7);
    Observations end = engine.takeObservations();
    for (int place = 0; place < run.places().size(); place++) {
      Totals[] scopes = run.places().get(place);
      for (int scope = 0; scope < scopes.length; scope++) {
        checkCustomers(scopes[scope], end.places().get(place)[scope].most());
      }
      // A station's queue is counted as all beyond its servers, and a flow's as those who are in
      // line.
      double inLine =
          Arrays.stream(scopes).skip(1).mapToDouble(flow -> flow.get(Sum.QUEUE_AREA)).sum();
      assertThat(inLine)
          .as("no server is idle while a customer waits")
          .isCloseTo(scopes[0].get(Sum.QUEUE_AREA), within(1e-9 * TIME));
    }
  }

  private static void checkCustomers(Totals totals, int present) {
    assertThat(totals.get(Sum.OFFERED))
        .as("offered = served + refused + abandoned + present")
        .isEqualTo(
            totals.get(Sum.SERVED) + totals.get(Sum.REFUSED) + totals.get(Sum.ABANDONED) + present);
    // Little's law is exact but for the time so far of those still present, none of whom stays a
    // tenth of the run.
    double rounding = 1e-9 * TIME;
    double unfinished = present * TIME / 10 + rounding;
    assertThat(totals.get(Sum.NUMBER_AREA) - totals.get(Sum.RESPONSE))
        .as("Little's law")
        .isBetween(-rounding, unfinished);
    assertThat(totals.get(Sum.QUEUE_AREA) - totals.get(Sum.WAIT))
        .as("Little's law for the queue")
        .isBetween(-rounding, unfinished);
  }
}
