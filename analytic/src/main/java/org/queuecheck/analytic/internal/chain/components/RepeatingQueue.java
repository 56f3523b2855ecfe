package org.queuecheck.analytic.internal.chain.components;

import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.analytic.internal.chain.space.RepeatingRule;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;

/** A single station whose waiting customers are all alike, so that a long line is a mere count. */
final class RepeatingQueue implements RepeatingRule<State> {
  private final ModelRule rule;
  private final int firstLevel;
  private final int blockSize;

  private RepeatingQueue(Parts parts) {
    rule = new ModelRule(parts);
    firstLevel = 1 + Math.max(parts.at(0).station.serverCount(), parts.at(0).highestThreshold());
    blockSize = parts.largestBatch();
  }

  /** The rule of a model whose levels repeat. */
  static Optional<RepeatingQueue> of(Parts parts) {
    Model model = parts.model();
    StationRule first = parts.at(0);
    boolean repeats =
        !model.isNetwork()
            && !parts.hasTimers()
            && Customers.mayWait(first.station)
            && first.customers.kinds().count() == 1
            && first.components.stream().allMatch(Component::repeats)
            && model.flows().stream().noneMatch(Flow::isClosed)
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
    Runs line = state.at(0).line();
    return state.with(0, state.at(0).withLine(Runs.of(line.code(0), line.size() + levels)));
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
