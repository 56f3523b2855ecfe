package org.queuecheck.core;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/**
 * A value that changes at given times: the number of servers on duty, or an arrival rate. It is
 * immutable: each setting returns a changed copy.
 *
 * <pre>{@code
 * Schedule.of(4).from(3, 9).from(6, 3).repeatingEvery(24)
 * }</pre>
 */
public final class Schedule implements Serializable {
  private static final String OWNER = "Schedule";
  private static final int MOST_STEPS = 100_000;

  /** Rounding puts 0.3 just before the end of three cycles of 0.1. */
  private static final double TIE = 1e-15;

  private final double[] starts;
  private final double[] values;

  /** Infinite if it does not repeat. */
  private final double cycle;

  private Schedule(double[] starts, double[] values, double cycle) {
    this.starts = starts;
    this.values = values;
    this.cycle = cycle;
  }

  /** A schedule with this value from time 0 on. */
  public static Schedule of(double value) {
    return new Schedule(
        new double[] {0}, new double[] {checked(0, value)}, Double.POSITIVE_INFINITY);
  }

  /** A copy with another value from this time on. */
  public Schedule from(double time, double value) {
    Require.that(
        time > lastStart() && Double.isFinite(time),
        "Schedule: from (%s) must be a finite time after the step before it (%s). Give the steps in"
            + " rising order.",
        Text.number(time),
        Text.number(lastStart()));
    Require.that(
        time < cycle,
        "Schedule: from (%s) must be below repeatingEvery (%s). Give an earlier time, or a longer"
            + " cycle.",
        Text.number(time),
        Text.number(cycle));
    Require.that(
        starts.length < MOST_STEPS,
        "Schedule: it has more than 100,000 steps. Merge some, or use repeatingEvery.");
    return new Schedule(appended(starts, time), appended(values, checked(time, value)), cycle);
  }

  /**
   * A copy that starts again whenever this much time has passed. Otherwise the last value stays.
   */
  public Schedule repeatingEvery(double length) {
    Require.that(
        length > lastStart() && Double.isFinite(length),
        "Schedule: repeatingEvery (%s) must be a finite time after the last step (%s). Give a"
            + " longer cycle.",
        Text.number(length),
        Text.number(lastStart()));
    return new Schedule(starts, values, length);
  }

  /** The value at a time. At the time of a step, it is the new one. */
  public double at(double time) {
    Require.nonNegative(OWNER, "time", time);
    int place = Arrays.binarySearch(starts, time < cycle ? time + 0.0 : time * (1 + TIE) % cycle);
    return values[place >= 0 ? place : -place - 2];
  }

  /** The times at which the steps begin, from 0 on. */
  public double[] starts() {
    return starts.clone();
  }

  /** The value of each step. */
  public double[] values() {
    return values.clone();
  }

  /** The time after which it repeats, if it does. */
  public OptionalDouble cycle() {
    return Double.isFinite(cycle) ? OptionalDouble.of(cycle) : OptionalDouble.empty();
  }

  boolean isConstant() {
    return Arrays.stream(values).allMatch(value -> value == values[0]);
  }

  double least() {
    return Arrays.stream(values).min().orElseThrow();
  }

  double most() {
    return Arrays.stream(values).max().orElseThrow();
  }

  private double lastStart() {
    return starts[starts.length - 1];
  }

  private static double checked(double time, double value) {
    return Require.nonNegative(OWNER, "the value from time " + Text.number(time), value) + 0.0;
  }

  private static double[] appended(double[] numbers, double last) {
    double[] longer = Arrays.copyOf(numbers, numbers.length + 1);
    longer[numbers.length] = last;
    return longer;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule schedule
        && Arrays.equals(starts, schedule.starts)
        && Arrays.equals(values, schedule.values)
        && cycle == schedule.cycle;
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(starts), Arrays.hashCode(values), cycle);
  }

  /** The Java expression that builds it. */
  @Override
  public String toString() {
    return IntStream.range(1, starts.length)
        .mapToObj(step -> Text.call(".from", starts[step], values[step]))
        .collect(
            Collectors.joining(
                "",
                Text.call("Schedule.of", values[0]),
                Double.isFinite(cycle) ? Text.call(".repeatingEvery", cycle) : ""));
  }
}
