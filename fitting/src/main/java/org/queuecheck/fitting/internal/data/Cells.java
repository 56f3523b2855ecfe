package org.queuecheck.fitting.internal.data;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The ways in which a cell can be written. */
final class Cells {
  static final Pattern PLAIN =
      Pattern.compile("[-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d++)?");
  static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3}){0,9}(?:(?!\\1)[.,]\\d+)?");

  /** Days, as pandas, Python and .NET write them, and then h:mm:ss. */
  static final Pattern CLOCK =
      Pattern.compile(
          "(?:(\\d{1,6})(?: ?days?,? |d |\\.))?(\\d{1,9}):([0-5]\\d):([0-5]\\d)(?:[.,](\\d+))?");

  static final Pattern SHORT_CLOCK = Pattern.compile("(\\d{1,9}):([0-5]\\d)(?:[.,](\\d+))?");

  /** A number with its unit, of which a cell may hold several: 1h 2m 3.5s. */
  static final Pattern AMOUNT =
      Pattern.compile(
          "\\G ?([-+]?[\\d.,][\\d.,'’ ]*?(?:e[-+]?\\d+)?) ?(" + Units.NAMES + ")(?!\\p{L})\\.?",
          Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

  static final Pattern ISO_DURATION =
      Pattern.compile("P(?=.*\\d)(\\d+D)?(T(\\d+H)?(\\d+M)?(\\d+([.,]\\d+)?S)?)?");

  private static final int LONGEST = 100;
  private static final Pattern MISSING =
      Pattern.compile("(?i)|#?n/?a|<na>|nat|null|none|\\\\n|[-–—]");
  private static final Pattern MISTYPED =
      Pattern.compile(
          "(?iu:about|around|approx|ca|circa|etwa|env|environ|около)\\.? ?\\d.*|\\d+"
              + " \\(?(?i:approx|est).*|(?=.*\\d)[\\dOoIl\\p{Punct}"
              + " ]+|(?!.*\\p{L}{4})[^\\p{L}\\d]*\\d.*|(?i:[-+]?(nan|inf|infinity)|#\\S+[!?])|(?U:\\d[\\d\\p{P}]*)|\\S+"
              + " ?\\d+[.,]\\d+\\D*");

  private Cells() {}

  /** Whether it is a number, a duration or an instant. */
  static boolean isValue(String cell) {
    return cell.length() <= LONGEST
        && (isNumber(cell) || isSpan(cell) || Stamp.of(cell).isPresent());
  }

  static boolean isNumber(String cell) {
    return PLAIN.matcher(cell).matches() || GROUPED.matcher(cell).matches();
  }

  /** Whether it is written as a length of time. */
  static boolean isSpan(String cell) {
    return CLOCK.matcher(cell).matches()
        || SHORT_CLOCK.matcher(cell).matches()
        || ISO_DURATION.matcher(cell).matches()
        || !amounts(cell).isEmpty();
  }

  /** The numbers with units that make up the whole cell, or none. */
  static List<MatchResult> amounts(String cell) {
    List<MatchResult> found =
        cell.length() > LONGEST ? List.of() : AMOUNT.matcher(cell).results().toList();
    return !found.isEmpty()
            && found.get(found.size() - 1).end() == cell.length()
            && found.stream().allMatch(amount -> isNumber(amount.group(1)))
        ? found
        : List.of();
  }

  static boolean isMissing(String cell) {
    return cell.isEmpty()
        || (cell.length() <= 4
            && !Character.isDigit(cell.charAt(0))
            && MISSING.matcher(cell).matches());
  }

  static boolean isSpreadsheetError(String cell) {
    return cell.strip().matches("#N/A|#[\\p{Lu}/0]+[!?]|#{3,}");
  }

  /** Whether a cell was meant as a value, and so cannot be a title or a name. */
  static boolean resemblesValue(String cell) {
    return isValue(cell) || (cell.length() <= LONGEST && MISTYPED.matcher(cell).matches());
  }
}
