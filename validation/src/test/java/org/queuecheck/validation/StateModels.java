package org.queuecheck.validation;

import java.util.List;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Gamma;

/** State models that several tests use. */
final class StateModels {
  private StateModels() {}

  static StateModel<Integer> queue(double rate, Distribution service, int capacity) {
    return StateModel.of(
            0,
            (k, events) -> {
              events.atRate("arrive", rate).to(Math.min(capacity, k + 1));
              if (k > 0) {
                events.after("serve", service).to(k - 1);
              }
            })
        .average("present", k -> k);
  }

  static StateModel<Integer> queue(double rate, Distribution service) {
    return queue(rate, service, Integer.MAX_VALUE);
  }

  static StateModel<List<Integer>> polling() {
    return StateModel.of(
            List.of(0, 0, 0, 1),
            (s, events) -> {
              int first = s.get(0);
              int second = s.get(1);
              int at = s.get(2);
              int here = s.get(at);
              events.atRate("a", first < 8 ? 0.3 : 0).to(List.of(first + 1, second, at, s.get(3)));
              events
                  .atRate("b", second < 8 ? 0.25 : 0)
                  .to(List.of(first, second + 1, at, s.get(3)));
              if (s.get(3) == 1) {
                events
                    .after("walk", Deterministic.of(0.5))
                    .to(
                        here > 0
                            ? List.of(first, second, at, 0)
                            : List.of(first, second, 1 - at, 1));
              } else {
                events
                    .after("serve", Gamma.withMeanAndCv(1, 0.7))
                    .to(
                        List.of(
                            first - 1 + at, second - at, here > 1 ? at : 1 - at, here > 1 ? 0 : 1));
              }
            })
        .average("first", s -> s.get(0))
        .probability("walking", s -> s.get(3) == 1)
        .frequency("served", "serve")
        .frequency("admitted", "a")
        .ratio("stay", "first", "admitted");
  }

  static StateModel<List<Integer>> serverFarm() {
    return StateModel.of(
            List.of(0, 0),
            (s, events) -> {
              int jobs = s.get(0);
              int on = s.get(1);
              events.atRate("arrive", 2.5).to(List.of(jobs + 1, on));
              events.atRate("ready", 0.2 * (Math.min(jobs, 4) - on)).to(List.of(jobs, on + 1));
              events.atRate("leave", on).to(List.of(jobs - 1, Math.min(on, jobs - 1)));
            })
        .average("present", s -> s.get(0))
        .frequency("starts", "ready");
  }

  static StateModel<Integer> standby() {
    return StateModel.of(
            0,
            (k, events) -> {
              events.atRate("fail", k < 3 ? 0.5 : 0).to(k + 1);
              if (k > 0) {
                events.after("mend", Deterministic.of(1)).to(0.9, k - 1).to(0.1, k);
              }
            })
        .probability("down", k -> k == 3)
        .meanTimeUntil("life", k -> k == 3);
  }
}
