package org.queuecheck.reports.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.Verdict;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.columns.Column;

/**
 * The columns of the public tables. Reports read them without making a Tablesaw Table, since
 * loading that class scans the whole class path, which takes about half a second.
 */
public final class Columns {
  private record Figure(CaseResult owner, Row row) {}

  private Columns() {}

  /** The columns of results.csv. */
  public static List<Column<?>> figures(Results results) {
    List<Figure> figures =
        results.cases().stream()
            .flatMap(result -> result.rows().stream().map(row -> new Figure(result, row)))
            .toList();
    List<Row> rows = figures.stream().map(Figure::row).toList();
    return List.of(
        text("scenario", figures, figure -> figure.owner().scenario()),
        text("case", figures, figure -> figure.owner().name()),
        text("measure", rows, Row::measure),
        text("kind", rows, row -> row.kind().name().toLowerCase(Locale.ROOT)),
        text("source", rows, Row::source),
        numbers("value", rows, Optional::of, Row::value),
        numbers("low", rows, Optional::of, Row::low),
        numbers("high", rows, Optional::of, Row::high),
        text("verdict", rows, row -> row.verdict().map(Verdict::name).orElse("")));
  }

  /** The counts by scenario. */
  public static List<Column<?>> counts(Results results) {
    Map<String, Results> scenarios = byScenario(results);
    List<Column<?>> columns = new ArrayList<>();
    columns.add(StringColumn.create("scenario", scenarios.keySet()));
    columns.add(count("cases", scenarios, part -> part.cases().size()));
    for (Verdict verdict : Verdict.values()) {
      columns.add(
          count(
              verdict.name().toLowerCase(Locale.ROOT),
              scenarios,
              part -> Math.toIntExact(part.count(verdict))));
    }
    columns.add(count("failed", scenarios, part -> part.failures().size()));
    return columns;
  }

  /** The answers of a case side by side. */
  public static List<Column<?>> comparison(CaseResult result) {
    List<Comparison> lines = Comparison.of(result);
    return List.of(
        text("measure", lines, Comparison::measure),
        text("method", lines, line -> line.analytic().map(Row::source).orElse("")),
        numbers("analytic", lines, Comparison::analytic, Row::value),
        numbers("simulated", lines, Comparison::simulated, Row::value),
        numbers("low", lines, Comparison::simulated, Row::low),
        numbers("high", lines, Comparison::simulated, Row::high),
        text("source", lines, line -> line.claim().map(Row::source).orElse("")),
        numbers("claim", lines, Comparison::claim, Row::value),
        text("verdict", lines, Comparison::verdict));
  }

  /** Each scenario's share of the results, in the order of the run. */
  static Map<String, Results> byScenario(Results results) {
    return results.cases().stream()
        .collect(
            Collectors.groupingBy(
                CaseResult::scenario,
                LinkedHashMap::new,
                Collectors.collectingAndThen(
                    Collectors.toList(),
                    cases ->
                        new Results(
                            results.toolVersion(),
                            results.settings(),
                            results.complete(),
                            cases))));
  }

  private static <T> StringColumn text(String name, List<T> items, Function<T, String> cell) {
    return StringColumn.create(name, items.stream().map(cell));
  }

  private static <T> DoubleColumn numbers(
      String name, List<T> items, Function<T, Optional<Row>> row, Function<Row, Double> cell) {
    return DoubleColumn.create(
        name, items.stream().mapToDouble(item -> row.apply(item).map(cell).orElse(Double.NaN)));
  }

  private static IntColumn count(
      String name, Map<String, Results> scenarios, ToIntFunction<Results> cell) {
    return IntColumn.create(name, scenarios.values().stream().mapToInt(cell));
  }
}
