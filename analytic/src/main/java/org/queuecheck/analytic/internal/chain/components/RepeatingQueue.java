package org.queuecheck.analytic.internal.chain.components;

import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.analytic.internal.chain.space.RepeatingRule;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;

/** A single station whose waiting customers are all alike, so that a long line is a mere count. */
final class RepeatingQueue implements RepeatingRule<State> {
  private final ModelRule rule;
  private final int firstLevel;
  private final int blockSize;

  private RepeatingQueue(Parts parts) {
    rule = new ModelRule(parts);
    Station station = parts.at(0).station;
    int group = station.groups().map(Station.Groups::most).orElse(1);
    // From there on, somebody who has not been interrupted waits at the end of the line.
    long ahead = (long) station.mostServers() * group + (station.groups().isPresent() ? group : 0);
    firstLevel =
        (int) Math.min(Integer.MAX_VALUE / 2, 1 + Math.max(ahead, parts.at(0).highestThreshold()));
    blockSize = Math.max(group, parts.largestBatch());
  }

  /** The rule of a model whose levels repeat. */
  static Optional<RepeatingQueue> of(Parts parts) {
    Model model = parts.model();
    StationRule first = parts.at(0);
    boolean repeats =
        !model.isNetwork()
            && !parts.hasTimers()
            && first.kinds.mayWait()
            && first.station.serverCount() != Station.UNLIMITED
            && first.kinds.all().count() == 1
            && first.components.stream().allMatch(Component::repeats)
            && model.flows().stream()
                .noneMatch(flow -> flow.isClosed() || flow.retrial().isPresent())
            && model.flows().stream().anyMatch(flow -> flow.gate().isEmpty());
    return repeats ? Optional.of(new RepeatingQueue(parts)) : Optional.empty();
  }

  @Override
  public int firstRepeatingLevel() {
    return firstLevel;
  }

  @Override
  public int levelsPerBlock() {
    return blockSize;
  }

  @Override
  public State shifted(State state, int levels) {
    return state.with(0, state.at(0).withLine(state.at(0).line().lengthened(levels)));
  }

  @Override
  public State start() {
    return rule.start();
  }

  @Override
  public void transitions(State state, ObjDoubleConsumer<State> next) {
    rule.transitions(state, next);
  }

  @Override
  public int level(State state) {
    return rule.level(state);
  }

  @Override
  public boolean takesTime(State state) {
    return rule.takesTime(state);
  }

  @Override
  public int[] encode(State state) {
    return rule.encode(state);
  }

  @Override
  public State decode(int[] numbers) {
    return rule.decode(numbers);
  }
}
