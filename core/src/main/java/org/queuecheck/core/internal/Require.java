package org.queuecheck.core.internal;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Argument checks whose messages name the parameter, its value and the remedy. */
public final class Require {
  private static final double SUM_TOLERANCE = 1e-9;

  private Require() {}

  /** Refuses with the formatted message unless the condition holds. */
  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency for every user
  public static void that(boolean condition, String format, Object... arguments) {
    if (!condition) {
      throw new IllegalArgumentException(String.format(Locale.ROOT, format, arguments));
    }
  }

  public static double positive(String owner, String name, double value) {
    that(
        value > 0 && Double.isFinite(value),
        "%s: %s (%s) is out of range. Give a finite number above 0.",
        owner,
        name,
        Text.number(value));
    return value;
  }

  public static double nonNegative(String owner, String name, double value) {
    that(
        value >= 0 && Double.isFinite(value),
        "%s: %s (%s) is out of range. Give a finite number, 0 or above.",
        owner,
        name,
        Text.number(value));
    return value + 0.0; // turns -0.0 into 0.0
  }

  public static int atLeast(String owner, String name, int value, int least) {
    that(value >= least, "%s: %s (%d) is too small. Give %d or more.", owner, name, value, least);
    return value;
  }

  public static double probability(String owner, String name, double value) {
    that(
        value >= 0 && value <= 1,
        "%s: %s (%s) is not a probability. Give a number from 0 to 1.",
        owner,
        name,
        Text.number(value));
    return value;
  }

  /** Returns a copy of probabilities that sum to 1, with any rounding slack divided out. */
  public static double[] probabilities(String owner, String name, double[] values) {
    for (double value : values) {
      probability(owner, "one of the " + name, value);
    }
    double sum = Arrays.stream(values).sum();
    that(
        Math.abs(sum - 1) <= SUM_TOLERANCE,
        "%s: the %s sum to %s. Make them sum to 1.",
        owner,
        name,
        Text.rounded(sum, 12));
    return Arrays.stream(values).map(value -> value / sum).toArray();
  }

  public static <T> T present(String owner, String name, @Nullable T value) {
    if (value == null) {
      throw new IllegalArgumentException(owner + ": " + name + " is null. Give a value.");
    }
    return value;
  }

  public static String name(String owner, String name) {
    that(
        !present(owner, "name", name).isBlank(),
        "%s: name (\"%s\") is blank. Give some text.",
        owner,
        name);
    return name;
  }

  /** A station's name ends a measure's text form, where brackets would read as a flow. */
  public static String stationName(String owner, String name) {
    that(
        name(owner, name).equals(name.strip()) && !name.contains("[") && !name.contains("]"),
        "%s: name (\"%s\") cannot be written in a measure. Leave out square brackets, and spaces at"
            + " its ends.",
        owner,
        name);
    return name;
  }

  /** A relative half-width. */
  public static double precision(String owner, double value) {
    that(
        value > 0 && value < 1,
        "%s: precision (%s) is out of range. Give a relative half-width between 0 and 1, such as"
            + " 0.01 for 1%%.",
        owner,
        Text.number(value));
    return value;
  }
}
