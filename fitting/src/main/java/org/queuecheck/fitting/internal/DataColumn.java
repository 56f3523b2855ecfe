package org.queuecheck.fitting.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Require;

/**
 * Where the durations are: their column, the index of their first row, and how wide a row may be.
 */
record DataColumn(int column, int firstRow, int width) {
  /** Judges by the first rows of a file. */
  static DataColumn of(List<Row> rows, @Nullable String name) {
    Require.that(!rows.isEmpty(), "it is empty. Give one duration a line.");
    if (name != null && !isPosition(name)) {
      return named(rows, name);
    }
    List<Integer> numeric =
        name == null ? numericColumns(rows) : List.of(Integer.parseInt(name.strip()) - 1);
    int first =
        (int)
            rows.stream()
                .takeWhile(
                    row -> numeric.stream().map(row::cell).noneMatch(Numbers::resemblesNumber))
                .count();
    Require.that(
        first < rows.size(),
        "it has no numbers in column %d. Give one duration a line.",
        numeric.get(0) + 1);
    Row top = rows.get(Math.max(0, first - 1));
    if (numeric.size() > 1) {
      throw top.mistake(
          "several columns hold numbers: "
              + numeric.stream()
                  .map(index -> (index + 1) + " (" + Row.quoted(top.cell(index)) + ")")
                  .collect(Collectors.joining(", "))
              + ". Choose one by name or number with --column.");
    }
    int column = numeric.get(0);
    if (first > 0 && column < top.cells().size() && top.cell(column).isEmpty() && name == null) {
      throw top.mistake(
          "the cell in column " + (column + 1) + " is empty. Give it a name or a value.");
    }
    boolean headed = first > 0 && !top.cell(column).isEmpty();
    return new DataColumn(column, first, (headed ? top : rows.get(first)).cells().size());
  }

  static boolean isPosition(String name) {
    return name.strip().matches("[1-9]\\d{0,2}");
  }

  private static DataColumn named(List<Row> rows, String name) {
    String wanted = key(name);
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      List<String> keys = row.cells().stream().map(DataColumn::key).toList();
      int column = keys.indexOf(wanted);
      if (column != keys.lastIndexOf(wanted)) {
        throw row.mistake(
            "several columns are named " + Row.quoted(name) + ". Choose one by its number.");
      }
      if (column >= 0 && !Numbers.isNumber(wanted)) {
        return new DataColumn(column, index + 1, keys.size());
      }
    }
    long above =
        rows.stream().takeWhile(row -> row.cells().stream().noneMatch(Numbers::isNumber)).count();
    Row header = rows.get((int) Math.max(0, above - 1));
    throw header.mistake(
        "there is no column "
            + Row.quoted(name)
            + " among "
            + header.cells().stream().limit(30).map(Row::quoted).collect(Collectors.joining(", "))
            + ". Give one of them, or its number from 1.");
  }

  /** Any column with a number counts, lest a gappy one be passed over for a complete one. */
  private static List<Integer> numericColumns(List<Row> rows) {
    List<Row> last = rows.subList(Math.min(rows.size() / 2, 10), rows.size());
    int width =
        rows.stream()
            .limit(rows.size() - last.size() + 1L)
            .mapToInt(row -> row.cells().size())
            .max()
            .orElse(1);
    List<Integer> numeric =
        IntStream.range(0, width)
            .filter(column -> last.stream().anyMatch(row -> Numbers.isNumber(row.cell(column))))
            .boxed()
            .toList();
    if (numeric.isEmpty() && width > 1) {
      throw last.get(0).mistake("no cell is a number. Give durations without units or other text.");
    }
    return numeric.isEmpty() ? List.of(0) : numeric;
  }

  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .strip()
        .replaceAll("\\s+", " ")
        .toLowerCase(Locale.ROOT);
  }
}
