package org.queuecheck.reports.internal.text;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuecheck.reports.internal.Plain;

/** A table of finished text, which the console, Markdown and LaTeX each lay out. */
record Grid(String title, List<Grid.Column> columns) {
  /** What a column holds. */
  enum Content {
    TEXT,
    NUMBER,
    VERDICT
  }

  record Column(String heading, Content content, List<String> cells) {
    static <T> Column of(String heading, Content content, List<T> items, Function<T, String> cell) {
      return new Column(heading, content, items.stream().map(cell).map(Plain::line).toList());
    }

    int width() {
      return Math.max(heading.length(), cells.stream().mapToInt(Plain::width).max().orElse(0));
    }
  }

  /** Leaves out the columns that hold nothing. */
  Grid {
    columns =
        columns.stream()
            .filter(column -> column.cells().stream().anyMatch(cell -> !cell.isEmpty()))
            .toList();
  }

  int size() {
    return columns.isEmpty() ? 0 : columns.get(0).cells().size();
  }

  /** One piece of text for each column, joined. */
  String across(String separator, Function<Column, String> piece) {
    return columns.stream().map(piece).collect(Collectors.joining(separator));
  }

  /** Every row, with its cells dressed and joined. */
  List<String> rows(String separator, BiFunction<Column, String, String> dress) {
    return IntStream.range(0, size())
        .mapToObj(row -> across(separator, column -> dress.apply(column, column.cells().get(row))))
        .toList();
  }
}
