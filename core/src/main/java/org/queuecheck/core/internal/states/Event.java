package org.queuecheck.core.internal.states;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.distribution.Distribution;

/**
 * One thing that can happen in a state.
 *
 * @param rate 0 for a timer
 * @param timer null for an event at a rate
 * @param outcomes those of positive probability
 * @param <S> the states
 */
public record Event<S>(
    String name, double rate, @Nullable Distribution timer, List<Outcome<S>> outcomes) {
  /** A next state with its probability. */
  public record Outcome<S>(double chance, S next) {}

  /** Whether it is a timer of length 0. */
  public boolean isImmediate() {
    return timer != null && timer.mean() == 0;
  }

  /**
   * Those of a state's events that can come next. A timer of length 0 expires before all others.
   */
  public static <S> Stream<Event<S>> possible(List<Event<S>> events) {
    return events.stream()
        .filter(Event::isImmediate)
        .findFirst()
        .map(Stream::of)
        .orElseGet(events::stream);
  }
}
