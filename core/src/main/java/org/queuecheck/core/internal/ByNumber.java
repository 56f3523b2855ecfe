package org.queuecheck.core.internal;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.distribution.Distribution;

/** Calls a user's functions of the number present, and refuses what they must not give. */
public final class ByNumber {
  private ByNumber() {}

  /** The probability that a customer of a flow joins when it finds so many present. */
  public static double joining(Flow flow, boolean switchIsOn, int number) {
    double chance =
        call(flow.joining().orElseThrow().when(switchIsOn)::at, number, () -> owner(flow));
    if (!(chance >= 0 && chance <= 1)) {
      throw refusal(owner(flow), Text.number(chance), number, "a probability from 0 to 1");
    }
    return chance;
  }

  /** The speed that {@code Station.speed} gives with so many present, at least 1. */
  public static double speed(Station station, boolean switchIsOn, int number) {
    double speed =
        call(
            station.speed().orElseThrow().when(switchIsOn)::at,
            number,
            () -> owner(station, "speed"));
    if (!(speed >= 0 && Double.isFinite(speed))) {
      throw refusal(
          owner(station, "speed"), Text.number(speed), number, "a finite speed, 0 or above");
    }
    return speed;
  }

  /**
   * The distribution of a service that starts with so many present, the starting customer counted.
   */
  public static Distribution service(Station station, int number) {
    Distribution law =
        call(
            station.serviceByNumber().orElseThrow()::at,
            number,
            () -> owner(station, "serviceByNumber"));
    if (law == null || !(law.mean() >= 0 && Double.isFinite(law.mean()))) {
      throw refusal(
          owner(station, "serviceByNumber"),
          String.valueOf(law),
          number,
          "a distribution with a finite mean");
    }
    return law;
  }

  /** The number from which a function is known to be constant. It is not known of a lambda. */
  public static OptionalInt constantFrom(Object function) {
    List<Integer> starts =
        function instanceof Steps steps
            ? steps.starts()
            : function instanceof Steps.OfTimes times ? times.starts() : List.of();
    return starts.stream().mapToInt(start -> start).max();
  }

  /** A function as Java, as far as it can be shown. */
  public static String text(Object function) {
    return constantFrom(function).isPresent() ? function.toString() : "k -> ...";
  }

  private static <T> T call(IntFunction<T> function, int number, Supplier<String> owner) {
    try {
      return function.apply(number);
    } catch (RuntimeException thrown) {
      throw new IllegalArgumentException(
          owner.get()
              + " threw "
              + thrown
              + " at k = "
              + number
              + ". Make it work for every number that can be present.",
          thrown);
    }
  }

  private static String owner(Flow flow) {
    return "Flow " + Text.quoted(flow.name()) + ": joining";
  }

  private static String owner(Station station, String setting) {
    return "Station " + Text.quoted(station.name()) + ": " + setting;
  }

  private static IllegalArgumentException refusal(
      String owner, String value, int number, String wanted) {
    return new IllegalArgumentException(
        owner + " gives " + value + " at k = " + number + ". Make it give " + wanted + ".");
  }
}
