package org.queuecheck.fitting.internal.data;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rows of a text file. */
final class TextTable {
  /**
   * In a file with one column, or with spaces between its columns, the CSV reader splits nothing.
   */
  private static final char UNUSED = '\u001f';

  private static final int LONGEST_CELL = 1 << 20;

  private static final Pattern COMMENT = Pattern.compile("(?<=[\\ds]) ++(#|//) .*");

  private TextTable() {}

  static Table open(Reader source, Separator separator) {
    char mark = separator.mark();
    boolean splits = mark != Separator.NONE && mark != ' ' && !separator.isOneLine();
    CsvReader<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(splits ? mark : UNUSED)
            .quoteCharacter(mark == ' ' && !separator.isOneLine() ? '\u001e' : '"')
            .commentStrategy(separator.hasComments() ? CommentStrategy.READ : CommentStrategy.NONE)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(separator.padsQuotes())
            .maxBufferSize(LONGEST_CELL)
            .ofCsvRecord(new Cleaned(source, separator));
    return new Table(
        records.stream().map(record -> row(record, separator)), mark, separator.notes());
  }

  private static Row row(CsvRecord record, Separator separator) {
    String first = record.getField(0);
    long line = record.getStartingLineNumber();
    if (record.isComment() && Cells.isSpreadsheetError("#" + first.split("[,;\t|]", 2)[0])) {
      return new Row(line, separator.split("#" + first), false);
    }
    if (record.isComment()
        || first.startsWith("//")
        || first.startsWith("% ")
        || first.contains("dtype: ")
        || first.stripLeading().startsWith("# ")) {
      return new Row(line, separator.split(first), true);
    }
    List<String> cells = withoutComment(record.getFields());
    // An open quote swallows the rows after it, up to the next quote or the end.
    for (String cell : cells) {
      if (cell.indexOf('\n') >= 0 && separator.swallowsRows(cell, cells.size())) {
        throw new Row(line, cells, false).mistake("a quote is never closed. Close or remove it.");
      }
    }
    return new Row(
        line,
        separator.mark() == ' ' && !separator.isOneLine() ? separator.split(first) : cells,
        false);
  }

  private static List<String> withoutComment(List<String> cells) {
    String last = cells.get(cells.size() - 1);
    if (last.indexOf('#') < 0 && !last.contains("//")) {
      return cells;
    }
    return Stream.concat(
            cells.stream().limit(cells.size() - 1L),
            Stream.of(COMMENT.matcher(last).replaceFirst("")))
        .toList();
  }

  /** Drops byte-order marks, and puts each value of a one-line file on a line of its own. */
  private static final class Cleaned extends FilterReader {
    private final Separator separator;
    private boolean inHeading;

    Cleaned(Reader source, Separator separator) {
      super(source);
      this.separator = separator;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int end = offset;
      while (end == offset && length > 0) {
        int read = in.read(buffer, offset, length);
        if (read < 0) {
          return read;
        }
        for (int i = offset; i < offset + read; i++) {
          if (buffer[i] != '\uFEFF') {
            buffer[end++] = separator.isOneLine() ? unfolded(buffer[i]) : buffer[i];
          }
        }
      }
      return end - offset;
    }

    private char unfolded(char letter) {
      inHeading = letter == '#' || (inHeading && letter != '\n' && letter != '\r');
      return !inHeading && (letter == separator.mark() || letter == '[' || letter == ']')
          ? '\n'
          : letter;
    }
  }
}
