package org.queuecheck.core;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Measure.Kind;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** Reads a measure's text form, and checks its arguments. */
final class MeasureSyntax {
  private static final Pattern FORM =
      Pattern.compile(
          "(\\w+)\\s*(?:\\(([^)]*)\\))?\\s*(?:\\{([^}]*)})?\\s*(?:\\[(.+)])?\\s*(?:\\{([^}]*)})?\\s*(?:@(.+))?",
          Pattern.DOTALL);
  private static final Pattern STATION_FIRST = Pattern.compile("([^\\[@]+)(@[^\\[]+)(\\[.+])");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private MeasureSyntax() {}

  static Measure parse(String text) {
    String stripped = Require.present("Measure.parse", "text", text).strip();
    Matcher swapped = STATION_FIRST.matcher(stripped);
    Matcher parts =
        FORM.matcher(
            swapped.matches() ? swapped.group(1) + swapped.group(3) + swapped.group(2) : stripped);
    Require.that(
        parts.matches(),
        "Measure: cannot read \"%s\". Write it as meanWait, p(3), loss[flow] or"
            + " meanNumber@station.",
        text);
    List<String> names =
        Stream.of(Kind.values()).filter(kind -> kind != Kind.CUSTOM).map(Kind::text).toList();
    Require.that(
        names.contains(parts.group(1)),
        "Measure: there is no measure \"%s\". Use one of %s.",
        parts.group(1),
        names);
    Kind kind =
        Stream.of(Kind.values())
            .filter(each -> each.text().equals(parts.group(1)))
            .findFirst()
            .orElseThrow();
    Measure measure = Measure.of(kind, numbers(text, parts.group(2)));
    measure = timed(timed(measure, text, parts.group(3)), text, parts.group(5));
    measure = parts.group(4) == null ? measure : measure.forFlow(parts.group(4));
    return parts.group(6) == null ? measure : measure.at(parts.group(6));
  }

  private static Measure timed(Measure measure, String text, @Nullable String time) {
    if (time == null) {
      return measure;
    }
    double[] ends = numbers(text, time.replace("..", ","));
    Require.that(
        !time.contains(",") && (ends.length == 1 || ends.length == 2),
        "Measure: cannot read the time in \"%s\". Write it as {4.5} or {3..6}.",
        text);
    return ends.length == 1 ? measure.atTime(ends[0]) : measure.between(ends[0], ends[1]);
  }

  private static double[] numbers(String text, @Nullable String list) {
    if (list == null || list.isBlank()) {
      return new double[0];
    }
    return Stream.of(list.split(",", -1))
        .map(String::strip)
        .mapToDouble(
            number -> {
              Require.that(
                  NUMBER.matcher(number).matches(),
                  "Measure: \"%s\" in \"%s\" is not a number. Write numbers as 3 or 0.5.",
                  number,
                  text);
              return Double.parseDouble(number);
            })
        .toArray();
  }

  static double[] checkedArguments(Kind kind, double[] arguments) {
    String name = kind.text();
    String given = Text.call(name, arguments);
    switch (kind) {
      case PROBABILITY ->
          Require.that(
              arguments.length > 0
                  && Arrays.stream(arguments).allMatch(k -> k >= 0 && k == (int) k),
              "Measure: %s needs whole numbers, 0 or above. Write it as p(3) or p(1,2).",
              given);
      case SERVER_UTILIZATION, PROBABILITY_AT_ARRIVAL, MEAN_TIME_UNTIL -> {
        int least = kind == Kind.SERVER_UTILIZATION ? 1 : 0;
        Require.that(
            arguments.length == 1 && arguments[0] >= least && arguments[0] == (int) arguments[0],
            "Measure: %s needs one whole number, %d or above. Write it as %s(2).",
            given,
            least,
            name);
      }
      case VOLUME_TAIL ->
          Require.that(
              arguments.length == 1 && arguments[0] >= 0 && Double.isFinite(arguments[0]),
              "Measure: %s needs one volume, 0 or above. Write it as %s(2.5).",
              given,
              name);
      case BUSY_PERIOD_TAIL, WAIT_TAIL ->
          Require.that(
              arguments.length == 1 && arguments[0] >= 0 && Double.isFinite(arguments[0]),
              "Measure: %s needs one time, 0 or above. Write it as %s(2.5).",
              given,
              name);
      case WAIT_QUANTILE, RESPONSE_QUANTILE ->
          Require.that(
              arguments.length == 1 && arguments[0] > 0 && arguments[0] < 1,
              "Measure: %s needs one share between 0 and 1. Write it as %s(0.95).",
              given,
              name);
      default ->
          Require.that(
              arguments.length == 0, "Measure: %s takes no argument. Write it as %s.", given, name);
    }
    return arguments;
  }
}
