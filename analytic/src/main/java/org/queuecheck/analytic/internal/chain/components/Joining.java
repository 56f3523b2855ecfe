package org.queuecheck.analytic.internal.chain.components;

import java.util.stream.Stream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.internal.ByNumber;

/** Balking and random dropping of one flow. */
final class Joining extends NumberPolicy {
  private final Flow flow;
  private final int index;

  private Joining(StationParts parts, int index) {
    super(parts, parts.model.flows().get(index).joining().orElseThrow());
    flow = parts.model.flows().get(index);
    this.index = index;
  }

  static Stream<Component> of(StationParts parts) {
    return parts
        .entering()
        .filter(flow -> parts.model.flows().get(flow).joining().isPresent())
        .mapToObj(flow -> new Joining(parts, flow));
  }

  @Override
  public int switchesOf(int other) {
    return other == index ? bit() : 0;
  }

  @Override
  public double joinChance(StationState state, int other) {
    return other == index ? ByNumber.joining(flow, state.isOn(bit()), state.number()) : 1;
  }

  @Override
  public boolean affectsService() {
    return false;
  }
}
