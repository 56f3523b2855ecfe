package org.queuecheck.fitting.internal;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuecheck.core.internal.Require;

/** Reads the cells of one column, which must all be written the same way. */
final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d++)?");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3}){0,9}(?:(?!\\1)[.,]\\d+)?");
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,9}):([0-5]\\d):([0-5]\\d)(?:[.,](\\d+))?");
  private static final Pattern MISTYPED =
      Pattern.compile(
          "(?=.*\\d)[\\dOoIl\\p{Punct}"
              + " ]+|(?!.*\\p{L}{4})[^\\p{L}\\d]*\\d.*|(?i:[-+]?(nan|inf|infinity)|#?n/?a|null|none|#\\S+[!?]|[-?]+)");

  private final Matcher plain = PLAIN.matcher("");
  private char decimalMark;
  private long markLine;
  private boolean markCertain;
  private String firstMarked = "";
  private boolean anyClock;
  private boolean anyPlain;

  static boolean isNumber(String cell) {
    return PLAIN.matcher(cell).matches()
        || GROUPED.matcher(cell).matches()
        || cell.matches("-?\\d+:\\d+(:\\d+)?([.,]\\d+)?");
  }

  /** Whether a cell was meant as a value, and so cannot be a title or a name. */
  static boolean resemblesNumber(String cell) {
    return isNumber(cell)
        || MISTYPED.matcher(cell).matches()
        || cell.matches("(?U)\\d[\\d\\p{P}]*|\\S+ ?\\d[.,]\\d+");
  }

  double read(Row row, int column) {
    String cell = row.cell(column).replace('−', '-');
    if (cell.isEmpty()) {
      throw row.mistake(
          "the cell in column " + (column + 1) + " is empty. Fill it in, or remove the row.");
    }
    double value = cell.indexOf(':') >= 0 ? seconds(row, cell) : number(row, cell);
    if (value < 0) {
      throw mistake(row, cell, "is negative, which no duration is. Correct or remove it.");
    }
    if (!Sample.inRange(value) || (value == 0 && cell.matches("[^eE]*[1-9].*"))) {
      throw mistake(row, cell, "is outside 1e-100 to 1e100. Correct it, or change the unit.");
    }
    if (anyClock && anyPlain) {
      throw mistake(row, cell, "mixes h:mm:ss with plain numbers. Write all durations one way.");
    }
    return Math.abs(value);
  }

  /** Settles what only the whole column can show, and returns what the user should know. */
  List<String> finish(char separator) {
    boolean doubtful = decimalMark != 0 && !markCertain;
    Require.that(
        !doubtful || decimalMark == '.',
        "line %d: the comma in %s could mark decimals or thousands, and no other value shows which."
            + " Use a decimal point, or no thousands separator.",
        markLine,
        Row.quoted(firstMarked));
    if (doubtful && separator == ';') {
      return List.of(
          "The point in "
              + Row.quoted(firstMarked)
              + " is read as a decimal point, not as marking thousands.");
    }
    return anyClock ? List.of("Durations written as h:mm:ss are read as seconds.") : List.of();
  }

  private double seconds(Row row, String cell) {
    Matcher clock = CLOCK.matcher(cell);
    if (!clock.matches()) {
      throw mistake(
          row,
          cell,
          cell.matches("-[\\d:.,]+")
              ? "is negative, which no duration is. Correct or remove it."
              : cell.matches("\\d+:\\d\\d([.,]\\d+)?")
                  ? "could be m:ss or h:mm. Write it as h:mm:ss."
                  : "is not a number, nor a duration as h:mm:ss. Correct or remove it.");
    }
    anyClock = true;
    long whole =
        3600 * Long.parseLong(clock.group(1))
            + 60 * Long.parseLong(clock.group(2))
            + Long.parseLong(clock.group(3));
    return Double.parseDouble(whole + "." + Objects.requireNonNullElse(clock.group(4), "0"));
  }

  private double number(Row row, String cell) {
    anyPlain = true;
    String digits = cell;
    if (!plain.reset(cell).matches()) {
      Matcher grouped = GROUPED.matcher(cell);
      if (!grouped.matches()) {
        throw mistake(row, cell, "is not a number. Correct or remove it.");
      }
      String thousands = grouped.group(1);
      if (thousands.equals(".") || thousands.equals(",")) {
        requireMark(row, cell, thousands.equals(".") ? ',' : '.');
      }
      digits = cell.replace(thousands, "");
    }
    if (digits.indexOf(',') >= 0) {
      requireMark(row, cell, ',');
    } else if (digits.indexOf('.') >= 0) {
      requireMark(row, cell, '.');
    }
    return Double.parseDouble(digits.replace(',', '.'));
  }

  private void requireMark(Row row, String cell, char mark) {
    if (decimalMark == 0) {
      decimalMark = mark;
      markLine = row.line();
      firstMarked = cell;
    }
    if (mark != decimalMark) {
      throw mistake(
          row,
          cell,
          "and "
              + Row.quoted(firstMarked)
              + " on line "
              + markLine
              + " mix commas and points. Use one decimal mark, and no thousands separator.");
    }
    markCertain = markCertain || !cell.matches("\\+?[1-9]\\d{0,2}[.,]\\d{3}");
  }

  private static IllegalArgumentException mistake(Row row, String cell, String cause) {
    return row.mistake(Row.quoted(cell) + " " + cause);
  }
}
