package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.queuecheck.core.Measure;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.simulation.Estimate;
import org.queuecheck.simulation.Simulation;

/** A run that cannot have seen what decides a measure neither confirms nor refutes a value. */
class StateModelDoubtsTest {
  /** A breakdown has the chance 1e-9 in a cycle, and lasts 1e9 cycles. */
  private static final double RARE = 1e-9;

  @Test
  void aRareOutcomeOfAnImmediateEventIsDoubted() {
    assertDoubted(inspected(RARE).frequency("x", "arrive"), "\"inspect\"");
  }

  @Test
  void aRareEventInAShortStateIsDoubted() {
    StateModel<Integer> model =
        StateModel.of(
            0,
            (state, events) -> {
              if (state == 1) {
                events.atRate("serve", 50).to(0);
                events.atRate("fail", 50 * RARE).to(2);
              } else {
                events.atRate(state == 0 ? "arrive" : "mend", state == 0 ? 1 : RARE).to(1);
              }
            });
    assertDoubted(model.frequency("x", "arrive"), "\"fail\"");
  }

  @Test
  void aRareDetourOfAPassageIsDoubted() {
    assertDoubted(inspected(RARE).meanTimeUntil("x", state -> state == 3), "\"inspect\"");
  }

  @Test
  void aRateThatOnlyAnImmediateStateListsRaisesNoDoubt() {
    assertThat(estimate(inspected(0.5).frequency("x", "arrive")).canRefute()).isTrue();
    assertThat(estimate(inspected(0.5).meanTimeUntil("x", state -> state == 3)).canRefute())
        .isTrue();
  }

  @Test
  void theIdleTimeOfASlightlyOverloadedQueueIsDoubted() {
    StateModel<Integer> queue =
        StateModel.of(
            0,
            (k, events) -> {
              events.atRate("arrive", 1.01).to(k + 1);
              events.atRate("serve", k > 0 ? 1 : 0).to(k - 1);
            });
    Simulation run = Simulation.of(queue.probability("x", k -> k == 0)).effort(10_000_000);
    for (int seed = 1; seed <= 3; seed++) {
      assertThat(run.precision(0.03).seed(seed).run().get(Measure.custom("x")).canRefute())
          .isFalse();
    }
  }

  private static StateModel<Integer> inspected(double breakdown) {
    return StateModel.of(
        0,
        (state, events) -> {
          switch (state) {
            case 0 -> events.atRate("arrive", 1).to(1);
            case 1 -> {
              events.after("inspect", Deterministic.of(0)).to(1 - breakdown, 3).to(breakdown, 2);
              events.atRate("too late", 1).to(0);
            }
            case 2 -> events.atRate("mend", breakdown).to(3);
            default -> events.after("leave", Deterministic.of(0)).to(0);
          }
        });
  }

  private static void assertDoubted(StateModel<?> model, String reason) {
    Estimate estimate = estimate(model);
    assertThat(estimate.doubt().orElseThrow()).contains(reason);
    assertThat(estimate.canConfirm()).isFalse();
    assertThat(estimate.canRefute()).isFalse();
  }

  private static Estimate estimate(StateModel<?> model) {
    return Simulation.of(model).precision(0.03).effort(1_000_000).run().get(Measure.custom("x"));
  }
}
