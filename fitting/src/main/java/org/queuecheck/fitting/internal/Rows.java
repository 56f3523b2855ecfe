package org.queuecheck.fitting.internal;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Splits a stream of text into rows, and passes over the empty ones. */
final class Rows {
  /** The separator of a file with one column. */
  static final char NO_SEPARATOR = '\n';

  private static final int LONGEST_ROW = 100_000;
  private final Reader text;
  private final char separator;
  private final char[] buffer = new char[8192];
  private final StringBuilder cell = new StringBuilder();
  private int position;
  private int filled;
  private int previous;
  private long line = 1;

  Rows(Reader text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  /** The next row that holds something, or null at the end. */
  @Nullable Row next() throws IOException {
    while (previous >= 0) {
      Row row = readRow();
      if (row.width() > 0) {
        return row;
      }
    }
    return null;
  }

  private Row readRow() throws IOException {
    var row = new Row(line, new ArrayList<>());
    boolean quoted = false;
    boolean inQuotes = false;
    for (int length = 0; length <= LONGEST_ROW; length++) {
      int next = read();
      if (next == '"' && (quoted || cell.isEmpty())) {
        if (quoted && !inQuotes) {
          cell.append('"');
        }
        quoted = true;
        inQuotes = !inQuotes;
      } else if (next < 0 && inQuotes) {
        throw row.mistake("a quote is never closed. Close or remove it.");
      } else if (!inQuotes && (next < 0 || next == '\n' || next == separator)) {
        row.cells().add(cell.toString().strip());
        cell.setLength(0);
        quoted = false;
        if (next < 0 || next == '\n') {
          return row;
        }
      } else if (Character.isSpaceChar(next) || next == '\t') {
        cell.append(cell.isEmpty() ? "" : " ");
      } else if (next != '\uFEFF' && next != '\u200B' && next != '\u001A') {
        cell.append((char) next);
      }
    }
    throw row.mistake(
        "the row is longer than 100,000 characters. Look for an open quote, and give one duration a"
            + " line.");
  }

  /** Every kind of line end comes out as one line feed. */
  private int read() throws IOException {
    boolean afterReturn = previous == '\r';
    previous = readRaw();
    if (afterReturn && previous == '\n') {
      previous = readRaw();
    }
    if (previous == '\r' || previous == '\n') {
      line++;
      return '\n';
    }
    return previous;
  }

  private int readRaw() throws IOException {
    if (position >= filled) {
      filled = text.read(buffer);
      position = 0;
    }
    return filled < 0 ? -1 : buffer[position++];
  }
}
