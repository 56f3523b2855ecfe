package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.queuecheck.core.Measure;
import org.queuecheck.core.StateModel;

/** A figure in time that a rare state decides. */
class RareRewardsTest {
  private static Estimate cost(double ofDisaster) {
    StateModel<Integer> plant =
        StateModel.of(
                0,
                (k, events) -> {
                  if (k < 2) {
                    events.atRate("switch", 1).to(1 - k);
                    events.atRate("disaster", 1e-7).to(2);
                  }
                })
            .average("cost", k -> k == 2 ? ofDisaster : k);
    Measure measure = Measure.custom("cost").atTime(1);
    return Simulation.of(plant).precision(0.02).measures(measure).run().get(measure);
  }

  @Test
  void refutesNothingIfThatStateIsCostly() {
    assertThat(cost(1e9).canRefute()).isFalse();
    assertThat(cost(2).canRefute()).isTrue();
  }
}
