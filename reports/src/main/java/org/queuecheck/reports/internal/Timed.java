package org.queuecheck.reports.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text form of a measure that has a time, taken apart.
 *
 * @param curve the measure without its time
 */
public record Timed(String curve, double from, double to) {
  private static final String NUMBER = "(\\d+(?:\\.\\d+)?(?:e-?\\d+)?)";
  private static final Pattern FORM =
      Pattern.compile(
          "([^\\[@]*|.*)\\{" + NUMBER + "(?:\\.\\." + NUMBER + ")?}((?:[\\[@].*)?)",
          Pattern.DOTALL);

  public static Optional<Timed> of(String measure) {
    Matcher parts = FORM.matcher(measure);
    return parts.matches()
        ? Optional.of(
            new Timed(
                parts.group(1) + parts.group(4),
                Double.parseDouble(parts.group(2)),
                Double.parseDouble(parts.group(parts.group(3) == null ? 2 : 3))))
        : Optional.empty();
  }

  public boolean isInstant() {
    return from == to;
  }
}
