package org.queuecheck.fitting.internal.data;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The cells of a row, and the line on which it starts. */
record Row(long line, List<String> cells, boolean isComment) {
  private static final Pattern BLANKS = Pattern.compile("[\\h\\s]+");
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\x{FEFF}\\x{200B}\\x{200E}\\x{200F}\\x{1A}]");
  private static final Pattern RULE =
      Pattern.compile("[-=+:| ]*(---|\\+--)[-=+:| ]*|[,;]+|[\\[\\]]");
  static final Pattern COUNT =
      Pattern.compile(
          "\\(\\d+ (rows?( affected)?|Zeilen?|lignes?|filas?|строк[аи]?)\\)|\\d+ rows? in set"
              + " \\(.*\\)|\\[\\d+ rows x \\d+ columns]");

  /** The cells lose their stray spaces. */
  Row {
    for (int column = 0; column < cells.size(); column++) {
      if (!isTidy(cells.get(column))) {
        cells = cells.stream().map(Row::tidied).toList();
        break;
      }
    }
  }

  /** A cell, which is empty beyond the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  private static boolean isTidy(String cell) {
    char last = ' ';
    for (int i = 0; i < cell.length(); i++) {
      char letter = cell.charAt(i);
      if (letter < ' '
          || (letter > '~' && !Character.isLetter(letter))
          || (letter == ' ' && last == ' ')) {
        return false;
      }
      last = letter;
    }
    return last != ' ' || cell.isEmpty();
  }

  private static String tidied(String cell) {
    return isTidy(cell.strip())
        ? cell.strip()
        : BLANKS
            .matcher(INVISIBLE.matcher(cell).replaceAll(""))
            .replaceAll(" ")
            .replace('−', '-')
            .strip();
  }

  /** The number of cells up to the last that holds something. */
  int width() {
    int width = cells.size();
    while (width > 0 && cell(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Whether it only draws a line, or counts the rows, as databases and Markdown do. */
  boolean isRule() {
    String last = cell(Math.max(0, width() - 1));
    return !last.isEmpty()
        && !Character.isLetterOrDigit(last.charAt(last.length() - 1))
        && (IntStream.range(0, width())
                .mapToObj(this::cell)
                .allMatch(cell -> cell.isEmpty() || RULE.matcher(cell).matches())
            || (width() <= 6 && COUNT.matcher(String.join(" ", cells).strip()).matches()));
  }

  IllegalArgumentException mistake(String cause) {
    return new IllegalArgumentException("line " + line + ": " + cause);
  }

  IllegalArgumentException mistake(String cell, String cause) {
    return mistake(quoted(cell) + " " + cause);
  }

  static String quoted(String cell) {
    String shown = cell.length() > 40 ? cell.substring(0, 40) + "..." : cell;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }
}
