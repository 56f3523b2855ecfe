package org.queuecheck.fitting.internal.data;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.queuecheck.core.internal.Require;

/**
 * Reads the numbers of one column, and finds out from all of them what a point or a comma means.
 */
final class Decimals {
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS =
      IntStream.rangeClosed(0, EXACT_DIGITS).mapToDouble(power -> Math.pow(10, power)).toArray();

  /** So many plain hundreds beside so many values like 3.937, and nothing else, leave no doubt. */
  private static final int CONVINCING = 4;

  /**
   * The values like 3.937, by their mark. They are read as decimals until the column is finished.
   */
  private final Map<Character, BitSet> doubtful = new HashMap<>();

  private char mark;
  private String evidence = "";
  private String firstDoubt = "";
  private double largestDoubt;
  private double largestWhole;
  private int hundreds;
  private int mostDecimals;

  Decimals(Set<Request.Spelling> spellings) {
    if (spellings.contains(Request.Spelling.DECIMAL_POINT)
        || spellings.contains(Request.Spelling.DECIMAL_COMMA)) {
      mark = spellings.contains(Request.Spelling.DECIMAL_POINT) ? '.' : ',';
      evidence = "--decimal";
    }
  }

  /**
   * The number that will have this index, or NaN if the cell is none. A negative index is never in
   * doubt.
   */
  double read(Row row, String cell, int index) {
    long digits = 0;
    int at = -1;
    for (int i = 0; i < cell.length(); i++) {
      char letter = cell.charAt(i);
      if (letter >= '0' && letter <= '9') {
        digits = 10 * digits + letter - '0';
      } else if ((letter == '.' || letter == ',') && at < 0 && cell.length() > 1) {
        at = i;
      } else {
        return readSlowly(row, cell);
      }
    }
    int decimals = at < 0 ? 0 : cell.length() - 1 - at;
    if (cell.length() > EXACT_DIGITS) {
      if (at >= 0) {
        requireMark(row, cell, cell.charAt(at));
      }
      return parse(cell);
    }
    double value = (double) digits / POWERS[decimals];
    mostDecimals = Math.max(mostDecimals, decimals);
    if (at < 0) {
      largestWhole = Math.max(largestWhole, value);
      hundreds += cell.length() == 3 ? 1 : 0;
    } else if (decimals == 3 && at >= 1 && at <= 3 && cell.charAt(0) != '0' && index >= 0) {
      firstDoubt = firstDoubt.isEmpty() ? Row.quoted(cell) + " on line " + row.line() : firstDoubt;
      largestDoubt = Math.max(largestDoubt, value);
      doubtful.computeIfAbsent(cell.charAt(at), key -> new BitSet()).set(index);
    } else {
      requireMark(row, cell, cell.charAt(at));
    }
    return value;
  }

  private double readSlowly(Row row, String cell) {
    String digits = cell;
    if (!Cells.PLAIN.matcher(cell).matches()) {
      Matcher grouped = Cells.GROUPED.matcher(cell);
      if (!grouped.matches()) {
        return Double.NaN;
      }
      String thousands = grouped.group(1);
      if (thousands.equals(".") || thousands.equals(",")) {
        requireMark(row, cell, thousands.equals(".") ? ',' : '.');
      }
      digits = cell.replace(thousands, "");
    }
    if (digits.indexOf(',') >= 0 || digits.indexOf('.') >= 0) {
      requireMark(row, cell, digits.indexOf(',') >= 0 ? ',' : '.');
    }
    return parse(digits);
  }

  /** A number too small for a double must not pass for 0. */
  private static double parse(String digits) {
    double value = JavaDoubleParser.parseDouble(digits.replace(',', '.'));
    return value == 0 && digits.matches("[^eE]*[1-9].*") ? Double.MIN_VALUE : value;
  }

  private void requireMark(Row row, String cell, char used) {
    if (mark == 0) {
      mark = used;
      evidence = Row.quoted(cell) + " on line " + row.line();
    }
    if (used != mark) {
      throw row.mistake(cell, "and " + evidence + " mix commas and points. Use one decimal mark.");
    }
  }

  /** The least difference that the values show. */
  double step() {
    return 1 / POWERS[mostDecimals];
  }

  /**
   * Corrects the values whose mark turns out to separate thousands, and returns what the user
   * should know.
   */
  List<String> finish(Doubles values, char separator, boolean severalUnits) {
    var notes = new ArrayList<String>();
    if (severalUnits) {
      // 682 ms beside 3.937 s is no sign of thousands.
      hundreds = 0;
      largestWhole = 0;
    }
    if (mark == 0 && !doubtful.isEmpty()) {
      char seen = doubtful.containsKey(',') ? ',' : '.';
      String doubt = (seen == ',' ? "comma" : "point") + " in " + firstDoubt;
      int count = doubtful.values().stream().mapToInt(BitSet::cardinality).sum();
      if (doubtful.size() == 1
          && hundreds >= CONVINCING
          && count >= CONVINCING
          && largestWhole < 1000
          && largestWhole > 2 * largestDoubt) {
        mark = seen == ',' ? '.' : ',';
        notes.add(
            "The "
                + doubt
                + " is read as marking thousands, since no value has other decimals. --decimal"
                + " overrules this.");
      } else {
        Require.that(
            seen == '.'
                && (largestWhole <= 2 * largestDoubt || largestWhole >= 1000)
                && hundreds < CONVINCING,
            "the %s could mark decimals or thousands, and no other value shows which. Give"
                + " --decimal point or --decimal comma.",
            doubt.replaceFirst("on line (\\d+)", "(line $1)"));
        mark = '.';
        if (separator == ';' || count > 1) {
          notes.add(
              "The "
                  + doubt
                  + " is read as a decimal point. If it marks thousands, give --decimal comma.");
        }
      }
    }
    doubtful.forEach(
        (seen, indices) -> {
          if (seen != mark) {
            indices.stream()
                .forEach(index -> values.change(index, value -> Math.rint(value * 1e12) / 1e9));
          }
        });
    return notes;
  }
}
