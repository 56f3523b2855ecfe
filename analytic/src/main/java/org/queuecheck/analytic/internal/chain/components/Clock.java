package org.queuecheck.analytic.internal.chain.components;

/** One of the times of a kind of customer. Clocks compare by identity. */
final class Clock {
  final Kind kind;
  final Timing timing;

  /** Whether it times a service. A customer who waits with such a clock resumes where it is. */
  final boolean started;

  Clock(Kind kind, Timing timing, boolean started) {
    this.kind = kind;
    this.timing = timing;
    this.started = started;
  }
}
