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
import java.util.stream.Stream;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.SweepPoint;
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
  /** A line of results.csv. That of a marked point has no row. */
  private record Figure(CaseResult owner, Optional<Row> row) {
    String kind() {
      return row.map(found -> found.kind().name().toLowerCase(Locale.ROOT))
          .orElseGet(() -> Mark.of(owner).orElseThrow().word());
    }

    String source() {
      return row.map(Row::source).orElseGet(() -> Mark.of(owner).orElseThrow().point().reason());
    }

    Map<String, Double> parameters() {
      return Optional.ofNullable(owner.point()).map(SweepPoint::parameters).orElse(Map.of());
    }
  }

  private Columns() {}

  /** The columns of results.csv: nine fixed ones, then the parameters of any sweeps. */
  public static List<Column<?>> figures(Results results) {
    List<Figure> figures = results.cases().stream().flatMap(Columns::figuresOf).toList();
    List<Column<?>> columns =
        new ArrayList<>(
            List.of(
                text("scenario", figures, figure -> figure.owner().scenario()),
                text("case", figures, figure -> figure.owner().name()),
                text("measure", figures, figure -> figure.row().map(Row::measure).orElse("")),
                text("kind", figures, Figure::kind),
                text("source", figures, Figure::source),
                numbers("value", figures, Figure::row, Row::value),
                numbers("low", figures, Figure::row, Row::low),
                numbers("high", figures, Figure::row, Row::high),
                text(
                    "verdict",
                    figures,
                    figure -> figure.row().flatMap(Row::verdict).map(Verdict::name).orElse(""))));
    for (String name :
        figures.stream()
            .flatMap(figure -> figure.parameters().keySet().stream())
            .distinct()
            .toList()) {
      columns.add(
          DoubleColumn.create(
              freeHeading(name, columns),
              figures.stream()
                  .mapToDouble(figure -> figure.parameters().getOrDefault(name, Double.NaN))));
    }
    return columns;
  }

  private static Stream<Figure> figuresOf(CaseResult result) {
    return Mark.of(result).isPresent()
        ? Stream.of(new Figure(result, Optional.empty()))
        : result.rows().stream().map(row -> new Figure(result, Optional.of(row)));
  }

  /** Tablesaw, like many readers of CSV, does not tell headings apart by letter case. */
  private static String freeHeading(String name, List<Column<?>> columns) {
    return columns.stream().anyMatch(column -> column.name().equalsIgnoreCase(name.strip()))
        ? freeHeading("parameter " + name, columns)
        : name;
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
  public static Map<String, Results> byScenario(Results results) {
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
