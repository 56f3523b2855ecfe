package org.queuecheck.reports;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.Verdict;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Results as Tablesaw tables, for analysis of your own. */
public final class Tables {
  private record Entry(CaseResult owner, Row row) {}

  private Tables() {}

  /** One row for each figure, with the columns of results.csv. */
  public static Table figures(Results results) {
    List<Entry> entries =
        results.cases().stream()
            .flatMap(result -> result.rows().stream().map(row -> new Entry(result, row)))
            .toList();
    return Table.create(
        "figures",
        text("scenario", entries, entry -> entry.owner().scenario()),
        text("case", entries, entry -> entry.owner().name()),
        text("measure", entries, entry -> entry.row().measure()),
        text("kind", entries, entry -> entry.row().kind().name().toLowerCase(Locale.ROOT)),
        text("source", entries, entry -> entry.row().source()),
        numbers("value", entries, Row::value),
        numbers("low", entries, Row::low),
        numbers("high", entries, Row::high),
        text("verdict", entries, entry -> entry.row().verdict().map(Verdict::name).orElse("")));
  }

  private static StringColumn text(String name, List<Entry> entries, Function<Entry, String> cell) {
    return StringColumn.create(name, entries.stream().map(cell));
  }

  private static DoubleColumn numbers(
      String name, List<Entry> entries, ToDoubleFunction<Row> cell) {
    return DoubleColumn.create(name, entries.stream().map(Entry::row).mapToDouble(cell));
  }
}
