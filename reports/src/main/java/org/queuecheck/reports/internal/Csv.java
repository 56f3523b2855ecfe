package org.queuecheck.reports.internal;

import java.io.StringWriter;
import org.queuecheck.reports.Tables;
import org.queuecheck.validation.Results;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvWriteOptions;

/** results.csv: every figure at full precision. */
public final class Csv {
  private Csv() {}

  /** The file's text. */
  public static String of(Results results) {
    Table table = Tables.figures(results);
    for (StringColumn column : table.stringColumns()) {
      table.replaceColumn(column.name(), column.map(Csv::asText).setName(column.name()));
    }
    var text = new StringWriter();
    table
        .write()
        .csv(
            CsvWriteOptions.builder(text)
                .lineEnd("\n")
                .ignoreLeadingWhitespaces(false)
                .ignoreTrailingWhitespaces(false)
                .build());
    return text.toString();
  }

  /** A leading apostrophe keeps a spreadsheet from running a name as a formula. */
  private static String asText(String cell) {
    return cell.matches("(?s)\\s*[-=+@].*|[\\t\\r].*") ? "'" + cell : cell;
  }
}
