package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;

/** A run that is too short for a slow change must say so, and not pass for the steady state. */
class SlowChangesTest {
  private static final Distribution UNIT = Exponential.withRate(1);
  private static final Station SERVER = Station.servers(1).service(UNIT);

  @Test
  void breakdownsThatNoRunSeesAreDoubted() {
    Model model =
        Model.of(
            SERVER.breakdowns(Breakdowns.of(Exponential.withMean(1e10), Exponential.withMean(1e6))),
            Flow.poisson(0.5));
    Simulation brief = Simulation.of(model).effort(1_000_000);
    for (Simulation plan : List.of(brief, brief.warmUp(100).horizon(1000))) {
      assertThat(plan.run().get(Measure.meanNumber()).doubt())
          .get()
          .asString()
          .contains("breakdowns");
    }
  }

  @Test
  void anOrbitThatIsStillFillingIsDoubtedAndNotRefused() {
    Model model =
        Model.of(
            SERVER.capacity(1),
            Flow.poisson(0.5)
                .joining(Steps.of(0.9))
                .retrying(Retrial.after(Exponential.withMean(1e8))));
    assertThat(Simulation.of(model).effort(1_000_000).run().get(Measure.meanOrbit()).doubt())
        .isPresent();
  }

  /** One retry in each unit of time cannot keep up with two arrivals, half of whom are refused. */
  @Test
  void aGrowingOrbitIsCaught() {
    Model model =
        Model.of(
            Station.servers(4).capacity(4).service(UNIT),
            Flow.poisson(2).joining(Steps.of(0.5)).retrying(Retrial.after(UNIT).oneAtATime()));
    assertThatThrownBy(Simulation.of(model)::run)
        .isInstanceOf(UnstableModelException.class)
        .hasMessageContaining("orbit kept growing");
  }
}
