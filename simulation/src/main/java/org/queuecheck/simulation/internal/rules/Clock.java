package org.queuecheck.simulation.internal.rules;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.simulation.internal.random.Residuals;
import org.queuecheck.simulation.internal.random.Sampler;
import org.queuecheck.simulation.internal.random.Streams;

/** The timer of one name. It outlives the states that list it. */
final class Clock {
  private static final int MOST_SAMPLERS = 256;

  /**
   * A constant time that was shortened by many steps is still this near, relatively, to its tie.
   */
  private static final double TIE = 1e-11;

  /** A timer's distribution, with what has been seen of it. */
  static final class Source {
    final Sampler sampler;
    long starts;
    long expiries;

    /** The longest time that has been seen to run out. */
    double longest;

    Source(Sampler sampler) {
      this.sampler = sampler;
    }
  }

  /** A running timer at one moment. */
  record Reading(Source source, double length, double remaining) {}

  final String name;

  /** The number of the last visit to a state that listed it. It runs if that is the present one. */
  long visit = -1;

  double remaining;
  private double length;
  private @Nullable Source source;

  private final Streams streams;
  private final Map<Distribution, Source> sources = new LinkedHashMap<>();
  private long created;

  Clock(String name, Streams streams) {
    this.name = name;
    this.streams = streams;
  }

  Source sourceOf(Distribution law) {
    if (sources.size() == MOST_SAMPLERS && !sources.containsKey(law)) {
      sources.clear();
    }
    return sources.computeIfAbsent(
        law, key -> new Source(Sampler.of(law, streams.child(created++))));
  }

  Collection<Source> sources() {
    return sources.values();
  }

  void start(Source from) {
    source = from;
    length = from.sampler.next();
    remaining = length;
    from.starts++;
  }

  void expire() {
    Source from = Objects.requireNonNull(source);
    from.expiries++;
    if (length > from.longest) {
      from.longest = length;
    }
    visit = -1;
  }

  /** The rounding within which another timer expires at the same instant. */
  double tolerance() {
    return TIE * length;
  }

  Reading read() {
    return new Reading(Objects.requireNonNull(source), length, remaining);
  }

  void resume(Reading reading, long presentVisit) {
    source = reading.source();
    length = reading.length();
    remaining = reading.remaining();
    visit = presentVisit;
  }

  /** Draws what remains afresh, given the timer's age. */
  void redraw(Residuals residuals) {
    Sampler sampler = Objects.requireNonNull(source).sampler;
    double age = length - remaining;
    remaining = residuals.redraw(sampler.law(), sampler::next, age, remaining, tolerance());
    length = age + remaining;
  }
}
