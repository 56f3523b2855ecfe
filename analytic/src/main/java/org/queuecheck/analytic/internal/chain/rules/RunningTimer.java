package org.queuecheck.analytic.internal.chain.rules;

import java.util.List;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.states.Event;

/** A timer that a state lists, with the distribution that it started with and its present phase. */
record RunningTimer(String name, Distribution law, int phase) {
  /** The phase of a timer that starts in this instant. */
  static final int NEW = -1;

  static List<RunningTimer> listedIn(List<? extends Event<?>> events) {
    return events.stream()
        .flatMap(
            event ->
                Stream.ofNullable(event.timer())
                    .map(law -> new RunningTimer(event.name(), law, NEW)))
        .toList();
  }

  boolean isNew() {
    return phase == NEW;
  }

  boolean isImmediate() {
    return law.mean() == 0;
  }

  /** Whether it is neither made of phases nor of length 0. */
  boolean isGeneral() {
    return !isImmediate() && Phases.of(law).isEmpty();
  }
}
