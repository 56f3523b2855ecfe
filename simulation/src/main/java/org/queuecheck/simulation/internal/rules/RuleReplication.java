package org.queuecheck.simulation.internal.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.Drift;
import org.queuecheck.simulation.internal.Experiment;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * One independent run of a state model: one long walk for its rewards, and one for each passage.
 */
record RuleReplication<S>(Specification<S> model, Streams streams, double warmUp, double horizon)
    implements Workers.Task<RuleReplication.Result> {
  /** What a replication found. */
  record Result(Tally tally, List<Passages> passages, long events, List<Drift> drifts)
      implements Experiment.Result {}

  @Override
  public Result run() {
    List<Passages> passages =
        model.passages().stream()
            .map(
                passage ->
                    Passages.run(
                        model, passage, streams.child("passage " + passage.measure()), horizon))
            .toList();
    long events = passages.stream().mapToLong(Passages::events).sum();
    if (model.rewards().isEmpty()) {
      return new Result(new Tally(0), passages, events, List.of());
    }
    var walker = new Walker<>(model, Optional.empty(), streams);
    walker.run(warmUp, Long.MAX_VALUE);
    walker.take();
    walker.run(horizon / 2, Long.MAX_VALUE);
    Tally first = walker.take();
    walker.run(horizon / 2, Long.MAX_VALUE);
    Tally second = walker.take();
    List<Quantity.Reward<S>> rewards = model.rewards();
    List<Drift> drifts =
        IntStream.range(0, rewards.size())
            .mapToObj(
                i ->
                    Drift.of(
                        first.rewards[i],
                        second.rewards[i],
                        rewards.get(i) instanceof Quantity.Frequency ? 1 : 0))
            .toList();
    return new Result(
        Tally.sumOf(List.of(first, second)), passages, events + walker.events(), drifts);
  }
}
