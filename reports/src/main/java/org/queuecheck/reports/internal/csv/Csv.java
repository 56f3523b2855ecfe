package org.queuecheck.reports.internal.csv;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.queuecheck.reports.internal.Columns;
import org.queuecheck.reports.internal.Document;
import org.queuecheck.validation.Results;
import tech.tablesaw.columns.Column;

/** results.csv: every figure at full precision, quoted as in RFC 4180. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@]|[\\t\\r]");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\\r\\n]");

  private Csv() {}

  public static Document of(Results results) {
    return out -> {
      List<Column<?>> columns = Columns.figures(results);
      out.write(line(columns, column -> cell(column.name())));
      for (int index = 0; index < columns.get(0).size(); index++) {
        int row = index;
        out.write(line(columns, column -> cell(column.get(row))));
      }
    };
  }

  private static String line(List<Column<?>> columns, Function<Column<?>, String> cell) {
    return columns.stream().map(cell).collect(Collectors.joining(",", "", "\n"));
  }

  private static String cell(@Nullable Object value) {
    if (!(value instanceof String name)) {
      return Objects.toString(value, "");
    }
    // A leading apostrophe keeps a spreadsheet from running a name as a formula.
    String text = FORMULA.matcher(name).lookingAt() ? "'" + name : name;
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
