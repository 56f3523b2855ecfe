package org.queuecheck.fitting.internal;

import java.util.List;
import java.util.regex.Pattern;

/** What separates the cells of a file, and a note if that is a guess. */
record Separator(char mark, List<String> notes) {
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[-+]?[\\d.:]*\\d(\\h\\d{3}){0,9},\\d+([eE][-+]?\\d+)?");

  /** Judges by the start of a file. Titles come first, so its last lines have the say. */
  static Separator of(String start, boolean severalColumns) {
    List<String> lines =
        QUOTED
            .matcher(start.replace("\uFEFF", ""))
            .replaceAll("q")
            .lines()
            .map(line -> line.replaceAll("^\\h+|(?<!\\h)\\h+$", ""))
            .filter(line -> !line.matches("[,;\\h]*"))
            .toList();
    List<String> last = lines.subList(lines.size() / 2, lines.size());
    for (char mark : new char[] {';', '\t', '|'}) {
      if (2 * count(last, mark) > last.size()
          && (mark == '\t' || count(last, '\t') < count(last, mark))
          && !commasPrevail(lines, mark)) {
        return new Separator(mark, List.of());
      }
    }
    long decimals = last.stream().filter(line -> DECIMAL_COMMA.matcher(line).matches()).count();
    List<String> above = lines.stream().takeWhile(line -> !Numbers.resemblesNumber(line)).toList();
    if (severalColumns
        || 2 * decimals < count(last, ',')
        || (!above.isEmpty() && above.get(above.size() - 1).contains(","))) {
      return new Separator(',', List.of());
    }
    boolean guessed = above.isEmpty() && decimals > 0 && count(lines, ',') == lines.size();
    return new Separator(
        Rows.NO_SEPARATOR,
        guessed
            ? List.of(
                "Commas are read as decimal commas. If they separate two columns, add a header.")
            : List.of());
  }

  /** A mark that the first line lacks, though it has as many commas as the rows, is mere text. */
  private static boolean commasPrevail(List<String> lines, char mark) {
    String first = lines.get(0);
    int cells = first.split(",", -1).length;
    return first.indexOf(mark) < 0
        && cells > 1
        && count(lines, mark)
            == count(lines.stream().filter(line -> line.matches(".*\\p{L}.*")).toList(), mark)
        && lines.stream().allMatch(line -> line.split(",", -1).length == cells);
  }

  private static long count(List<String> lines, char mark) {
    return lines.stream().filter(line -> line.indexOf(mark) >= 0).count();
  }
}
