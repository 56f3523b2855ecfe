package org.queuecheck.fitting.internal.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuecheck.core.internal.Require;

/**
 * The header and the first rows of a table.
 *
 * @param sample the first rows of data
 * @param headings the number of rows above the data, comments apart
 */
record Layout(Optional<Row> header, List<Row> sample, int headings) {
  private static final Pattern LOOSE_NUMBER =
      Pattern.compile(
          "(?:.* )?[~<>≈]?\\d+(?:[.,]\\d+)?(?: ?\\p{L}{1,3})?\\p{Punct}?|\\d+(?:[.,]\\d+)? .*");

  static Layout of(List<Row> start, Request request, char separator) {
    List<Row> rows =
        start.stream().filter(row -> !row.isComment() && row.width() > 0 && !row.isRule()).toList();
    Require.that(!rows.isEmpty(), "it is empty. Give one duration a line.");
    List<Integer> valued = valuedColumns(rows);
    int first = headingsByName(rows, request).orElseGet(() -> headingsByContent(rows, valued));
    if (first == rows.size()) {
      throw rows.get(rows.size() - 1)
          .mistake("there are no numbers up to here. Give one duration a line.");
    }
    List<Row> sample = rows.subList(first, rows.size());
    // NumPy and gnuplot write the header as a comment.
    Optional<Row> header =
        first > 0
            ? Optional.of(rows.get(first - 1))
            : start.stream()
                .takeWhile(row -> row.line() < sample.get(0).line())
                .filter(Row::isComment)
                .reduce((earlier, later) -> later)
                .map(row -> separator == ' ' ? joined(row, sample) : row)
                .filter(
                    row ->
                        row.width() == sample.get(0).width()
                            && row.cells().stream().allMatch(cell -> cell.length() < 30));
    return new Layout(
        separator == ' '
            ? header.map(row -> aligned(joined(row, sample), sample, request))
            : header,
        sample,
        first);
  }

  /** Between spaces, "date time" and "wait (s)" may each name one column. */
  private static Row joined(Row header, List<Row> sample) {
    int width = sample.stream().mapToInt(Row::width).max().orElse(0);
    var names = new ArrayList<String>();
    for (String word : header.cells()) {
      int last = names.size() - 1;
      if (header.width() > width
          && last >= 0
          && (word.matches("[(\\[].*")
              || (word.matches("(?iu)time|(uhr)?zeit|heure|время")
                  && !names.get(last).contains(" ")
                  && sample.get(0).cell(last).matches("\\S+ \\d+:.*")))) {
        names.set(last, names.get(last) + " " + word);
      } else if (!word.equals("Fields:")) {
        names.add(word);
      }
    }
    return new Row(header.line(), names, header.isComment());
  }

  /** With more words than columns, a name could stand above the wrong column. */
  private static Row aligned(Row header, List<Row> sample, Request request) {
    int width = sample.stream().mapToInt(Row::width).max().orElse(0);
    if (header.width() <= width) {
      return header;
    }
    if (!request.named().stream().allMatch(Layout::isPosition)) {
      throw header.mistake(
          "the header has "
              + header.width()
              + " words for "
              + width
              + " columns. Give the column by its number.");
    }
    return new Row(header.line(), Collections.nCopies(width, ""), header.isComment());
  }

  /** For a column of times of day: the column of dates beside it, or else the only one. */
  OptionalInt dateFor(int column) {
    if (!holds(column, stamp -> stamp.date().isEmpty())) {
      return OptionalInt.empty();
    }
    List<Integer> dates =
        IntStream.range(0, width())
            .filter(
                other ->
                    holds(other, stamp -> !stamp.date().isEmpty())
                        && !sample.get(0).cell(other).contains(":"))
            .boxed()
            .toList();
    return dates.contains(column - 1)
        ? OptionalInt.of(column - 1)
        : dates.size() == 1 && !nameOf(dates.get(0)).matches("(?iu).*(birth|dob|geburt|due).*")
            ? OptionalInt.of(dates.get(0))
            : OptionalInt.empty();
  }

  private boolean holds(int column, Predicate<Stamp> test) {
    return sample.stream()
            .limit(5)
            .map(row -> row.cell(column))
            .filter(cell -> Stamp.of(cell).filter(test).isPresent())
            .count()
        >= 3;
  }

  private static OptionalInt headingsByName(List<Row> rows, Request request) {
    List<String> names =
        request.named().stream()
            .filter(name -> !isPosition(name) && !Cells.isNumber(name))
            .map(Layout::key)
            .toList();
    return IntStream.range(0, rows.size())
        .filter(index -> keys(rows.get(index)).stream().anyMatch(names::contains))
        .map(index -> index + 1)
        .findFirst();
  }

  private static int headingsByContent(List<Row> rows, List<Integer> valued) {
    int first =
        (int)
            rows.stream()
                .takeWhile(
                    row ->
                        valued.stream().map(row::cell).noneMatch(Cells::resemblesValue)
                            || isTitle(row, rows)
                            || keys(row).equals(List.of("", "0")))
                .count();
    // Under another row of the same width, "n/a" or "about 68" is a value, and no header.
    while (first > 1
        && rows.get(first - 2).cells().size() == rows.get(first - 1).cells().size()
        && valued.stream().noneMatch(column(rows.get(first - 2), String::isEmpty))
        && (recurs(rows, first - 1)
            || valued.stream()
                .anyMatch(
                    column(
                        rows.get(first - 1),
                        cell -> Cells.isMissing(cell) || LOOSE_NUMBER.matcher(cell).matches())))) {
      first--;
    }
    return first;
  }

  /** Whether a row starts as a later one does, though it is no repeated header. */
  private static boolean recurs(List<Row> rows, int index) {
    Row row = rows.get(index);
    return !row.cell(0).isEmpty()
        && rows.stream()
            .skip(index + 1L)
            .anyMatch(
                later -> later.cell(0).equals(row.cell(0)) && !later.cells().equals(row.cells()));
  }

  private static Predicate<Integer> column(Row row, Predicate<String> test) {
    return column -> test.test(row.cell(column));
  }

  /** A line such as "Exported,2026-03-02" or "Report of week 12", above a header. */
  private static boolean isTitle(Row row, List<Row> rows) {
    int width = rows.get(rows.size() / 2).width();
    List<Row> below =
        rows.stream().dropWhile(other -> other.line() <= row.line()).limit(10).toList();
    return (row.width() != width || !Cells.resemblesValue(row.cell(0)))
        && row.line() <= 20
        && below.stream()
            .takeWhile(other -> other.width() != width || !other.equals(rows.get(rows.size() / 2)))
            .anyMatch(
                other ->
                    width > 1
                        && other.width() == width
                        && IntStream.range(0, width)
                            .mapToObj(other::cell)
                            .noneMatch(cell -> Cells.isMissing(cell) || cell.matches(".*\\d.*"))
                        && (row.width() != width || Stamp.of(row.cell(width - 1)).isPresent()));
  }

  /** Any column with a value counts, lest a gappy one be passed over for a complete one. */
  private static List<Integer> valuedColumns(List<Row> rows) {
    List<Row> last = rows.subList(Math.min(rows.size() / 2, 10), rows.size());
    int width = last.stream().mapToInt(Row::width).max().orElse(1);
    List<Integer> valued =
        IntStream.range(0, width)
            .filter(
                column -> last.stream().limit(200).anyMatch(row -> Cells.isValue(row.cell(column))))
            .boxed()
            .toList();
    return valued.isEmpty() ? IntStream.range(0, width).boxed().toList() : valued;
  }

  /** The cells that a row may have. */
  int width() {
    return Math.max(
        header.map(row -> row.cells().size()).orElse(0),
        header.isPresent() && shift() == 0 ? 0 : sample.get(0).cells().size());
  }

  /** R and pandas leave the column of row names without a name. */
  private int shift() {
    return header
            .filter(
                row ->
                    sample.stream()
                            .allMatch(
                                data ->
                                    data.width() == row.cells().size() + 1
                                        && data.cell(0).matches("\\d+"))
                        && numbersRows(sample.stream().map(data -> data.cell(0)).toList()))
            .isPresent()
        ? 1
        : 0;
  }

  private static boolean numbersRows(List<String> cells) {
    return Columns.counts(cells) || Columns.rises(cells);
  }

  String nameOf(int column) {
    return header
        .filter(row -> column >= shift())
        .map(row -> row.cell(column - shift()))
        .orElse("");
  }

  /** A column as a message names it. */
  String label(int column) {
    return nameOf(column).isEmpty()
        ? String.valueOf(column + 1)
        : (column + 1) + " (" + Row.quoted(nameOf(column)) + ")";
  }

  Row top() {
    return header.orElse(sample.get(0));
  }

  int find(String name) {
    List<String> keys = header.map(Layout::keys).orElse(List.of());
    int column = keys.indexOf(key(name));
    if (isPosition(name) && Integer.parseInt(name.strip()) <= width()) {
      return Integer.parseInt(name.strip()) - 1;
    }
    if (column != keys.lastIndexOf(key(name))) {
      throw top()
          .mistake("several columns are named " + Row.quoted(name) + ". Choose one by its number.");
    }
    if (column < 0) {
      throw top()
          .mistake(
              "there is no column "
                  + Row.quoted(name)
                  + " among "
                  + IntStream.range(0, Math.min(30, width()))
                      .mapToObj(this::label)
                      .collect(Collectors.joining(", "))
                  + ". Give one of them, by its name or its number.");
    }
    return column + shift();
  }

  static boolean isPosition(String name) {
    return name.strip().matches("[1-9]\\d{0,2}");
  }

  private static List<String> keys(Row row) {
    return IntStream.range(0, row.cells().size()).mapToObj(row::cell).map(Layout::key).toList();
  }

  static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .strip()
        .replaceAll("\\s+", " ")
        .toLowerCase(Locale.ROOT);
  }
}
