package org.queuecheck.fitting.internal.data;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What separates the cells of a text file, judged by its start.
 *
 * @param isOneLine whether all values stand on one line
 * @param hasComments whether a line that starts with # is a comment
 * @param padsQuotes whether there are spaces outside quotes
 */
record Separator(
    char mark, boolean isOneLine, boolean hasComments, boolean padsQuotes, List<String> notes) {
  /** The separator of a file with one column. */
  static final char NONE = '\n';

  private static final int JUDGED_LINES = 600;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern PADDED = Pattern.compile("(?m)(^|[,;\t|]) +\"|\" +([,;\t|]|$)");
  private static final Pattern WORD =
      Pattern.compile(
          "\"([^\"]*)\"|((?:\\d+ days?,? )?(?:\\d+[-./]\\d+[-./]\\d+ +(?=\\d+:))?[^ ]+(?:(?<=\\d)"
              + " (?:"
              + Units.NAMES
              + "|[ap]m|utc)(?= |$)|(?<=:\\d\\d) [-+]\\d\\d:?\\d\\d)*+|\\([^)]*\\))",
          Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  private static final Pattern LONE_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)");

  static Separator of(String start, boolean isCut, boolean severalColumns) {
    List<String> all =
        QUOTED
            .matcher(start.replace("\uFEFF", ""))
            .replaceAll("q")
            .lines()
            .map(line -> line.replaceAll("[\\h&&[^\t]]", " ").strip())
            .filter(line -> !line.matches("[,;\\h]*"))
            .limit(JUDGED_LINES)
            .toList();
    List<String> end = all.subList(all.size() / 2, all.size());
    boolean hasComments =
        2 * end.stream().filter(line -> line.matches("#\\w*\\d\\w*[,;\t| ].*")).count()
            <= end.size();
    List<String> lines =
        all.stream()
            .filter(
                line ->
                    !(hasComments && line.startsWith("#"))
                        && !Row.COUNT.matcher(line).matches()
                        && !line.contains("dtype: ")
                        && !line.startsWith("//")
                        && !line.startsWith("% "))
            .map(line -> line.replaceFirst("(?<=\\d) +(#|//) .*", ""))
            .toList();
    Optional<Character> oneLine =
        lines.isEmpty() || lines.size() > 2 ? Optional.empty() : ofOneLine(lines);
    List<String> whole = isCut && lines.size() > 1 ? lines.subList(0, lines.size() - 1) : lines;
    char mark = oneLine.orElseGet(() -> markOf(whole, severalColumns));
    boolean guessed =
        oneLine.isEmpty()
            && mark != ','
            && (mark == NONE || mark == ' ')
            && !whole.isEmpty()
            && count(whole, ',') == whole.size()
            && whole.stream().noneMatch(line -> LONE_COMMA.matcher(line).find());
    return new Separator(
        mark,
        oneLine.isPresent(),
        hasComments,
        PADDED.matcher(start).find(),
        guessed
            ? List.of(
                "Commas are read as decimal commas. If they separate two columns, add a header.")
            : List.of());
  }

  private static Optional<Character> ofOneLine(List<String> lines) {
    String line = lines.get(lines.size() - 1).replaceAll("[\\[\\]]", "");
    return Stream.of(";", "\t", "|", ", ", " ", ",")
        .filter(mark -> lines.size() == 1 || mark.equals(" ") || !lines.get(0).contains(mark))
        .filter(
            mark -> {
              List<String> cells =
                  Stream.of(line.split(Pattern.quote(mark), -1))
                      .map(String::strip)
                      .filter(cell -> !cell.isEmpty())
                      .toList();
              return cells.size() >= 3
                  && cells.stream().filter(Cells::isValue).count()
                      >= Math.max(3, cells.size() * 3 / 4);
            })
        .map(mark -> mark.charAt(0))
        .findFirst();
  }

  /** Titles come first, so the last lines have the say. */
  private static char markOf(List<String> lines, boolean severalColumns) {
    List<String> last = lines.subList(lines.size() / 2, lines.size());
    for (char mark : new char[] {';', '\t', '|'}) {
      if (2 * count(last, mark) > last.size()
          && (mark == '\t' || count(last, '\t') < count(last, mark))
          && !commasPrevail(lines, mark)) {
        return mark;
      }
    }
    List<String> above =
        lines.stream()
            .takeWhile(
                line ->
                    words(line).stream().noneMatch(Cells::resemblesValue)
                        && !line.matches(".*\\d,\\d.*|.*, ?\\d[\\d.:]*"))
            .toList();
    String header = above.isEmpty() ? "" : above.get(above.size() - 1);
    long single =
        last.stream()
            .filter(
                line -> Cells.isValue(line) && !line.matches(".*[-/.].*:\\d\\d,(\\d{1,2}|\\d{4,})"))
            .count();
    boolean spaced =
        2
                * last.stream()
                    .filter(
                        line ->
                            words(line).size() > 1 && words(line).stream().anyMatch(Cells::isValue))
                    .count()
            > last.size();
    boolean innerCommas = last.stream().noneMatch(line -> LONE_COMMA.matcher(line).find());
    // "Dauer, s" above 68,22 names one column and its unit.
    if (innerCommas
        && single == last.size()
        && header.matches("(?iu)[^,]{4,}, (" + Units.NAMES + ")\\.?")) {
      return NONE;
    }
    if (2 * count(last, ',') > last.size()
        && (header.contains(",")
            || (!(spaced && innerCommas) && (severalColumns || 2 * single <= last.size())))) {
      return ',';
    }
    // "1 682" under "id time" is two values, and under "time" one.
    boolean split =
        2 * single <= last.size()
            || severalColumns
            || (last.stream().allMatch(line -> line.matches("\\d+ [\\d.,]+"))
                && (words(header).size() == 2
                    || last.stream().map(line -> line.split(" ", 2)[0]).distinct().count()
                        == last.size()));
    return spaced && split ? ' ' : header.contains(",") && count(last, ',') > 0 ? ',' : NONE;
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

  /** A date stays with its time, and a number with its unit. */
  private static List<String> words(String line) {
    return WORD.matcher(line.replace('\t', ' '))
        .results()
        .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
        .takeWhile(word -> !word.equals("#"))
        .toList();
  }

  /** Splits a line that the CSV reader has left whole. */
  List<String> split(String line) {
    return mark == ' ' ? words(line) : List.of(line.split(Pattern.quote(String.valueOf(mark)), -1));
  }

  /** Whether the later lines of a cell are rows of the table, and not a note of several lines. */
  boolean swallowsRows(String cell, int cells) {
    return cell.lines()
        .skip(1)
        .map(this::split)
        .anyMatch(
            parts ->
                parts.size() >= cells
                    && parts.stream().map(String::strip).anyMatch(Cells::isValue));
  }
}
