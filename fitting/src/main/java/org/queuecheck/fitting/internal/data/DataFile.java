package org.queuecheck.fitting.internal.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipException;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;
import org.queuecheck.fitting.internal.Sample;

/** Streams durations out of a file. */
public final class DataFile {
  static final int START_ROWS = 1000;

  private final Layout layout;
  private final Selection selection;
  private final Collector collector;
  private final int[] columns;
  private final int width;
  private final List<String> notes = new ArrayList<>();
  private long empty;
  private long blank;

  private DataFile(Layout layout, Request request) {
    this.layout = layout;
    width = layout.width();
    selection = new Selection(layout, request.where());
    var choice = new Columns(layout, selection.columns());
    columns =
        request.named().isEmpty()
            ? new int[] {request.gaps() ? choice.instants() : choice.durations()}
            : request.named().stream().mapToInt(layout::find).toArray();
    collector =
        request.gaps() || columns.length > 1
            ? new Differences(layout, columns, request)
            : new DurationColumn(layout, columns[0], request, selection.columns());
    if (request.gaps() && !request.asIs()) {
      Disguises.requireOneMetric(layout, selection.columns());
    }
    if (choice.isCounter(columns[0]) && !request.asIs()) {
      notes.add(
          "Column "
              + layout.label(columns[0])
              + " looks like a counter, and not like measurements.");
    }
    if (layout.headings() > 1
        || (layout.headings() == 1 && layout.nameOf(columns[0]).matches(".*\\d.*"))) {
      notes.add(
          "Lines up to "
              + layout.top().line()
              + " ("
              + Row.quoted(layout.nameOf(columns[0]))
              + ") are read as headings.");
    }
  }

  public static Data read(Path path, Request request) throws IOException {
    Require.that(!Files.isDirectory(path), "%s is a folder. Name a file of durations.", path);
    Require.that(
        !Files.isRegularFile(path) || statedSize(path) <= Bounded.MOST_BYTES,
        "%s holds more than 1 GB. Give a part of it.",
        path);
    try (InputStream bytes = Files.newInputStream(path)) {
      return read(path.toString(), bytes, request);
    }
  }

  public static Data read(String name, InputStream bytes, Request request) throws IOException {
    try (Table table = Table.open(bytes, request)) {
      Iterator<Row> rows = table.rows().iterator();
      var start = new ArrayList<Row>();
      for (int held = 0; held < START_ROWS && rows.hasNext(); ) {
        Row row = rows.next();
        if (row.width() > 0 || start.size() < 10 * START_ROWS) {
          start.add(row);
          held +=
              row.width() > 0 && (!row.isComment() || start.size() > 10 * START_ROWS)
                  ? 1 + row.cells().size() / 1000
                  : 0;
        }
      }
      var file = new DataFile(Layout.of(start, request, table.separator()), request);
      file.notes.addAll(table.notes());
      start.stream()
          .filter(row -> row.line() >= file.layout.sample().get(0).line())
          .forEach(file::add);
      ReadAhead.forEach(rows, file::add);
      return file.finish(table.separator());
    } catch (IllegalArgumentException mistake) {
      throw new IllegalArgumentException(name + ": " + mistake.getMessage(), mistake);
    } catch (CsvParseException
        | ExcelReaderException
        | UncheckedIOException
        | ZipException
        | EOFException damage) {
      throw new IllegalArgumentException(name + ": " + describe(damage), damage);
    }
  }

  private static String describe(Exception damage) {
    Throwable cause = Objects.requireNonNullElse(damage.getCause(), damage);
    if (cause instanceof IllegalArgumentException) {
      return String.valueOf(cause.getMessage());
    }
    return damage instanceof CsvParseException && !(cause instanceof IOException)
        ? "a row is too long, or has a quote in the wrong place. "
            + damage.getMessage()
            + ". Correct it, and give one duration a line."
        : "it is damaged or cut short (" + cause.getMessage() + "). Save it again.";
  }

  /**
   * A gzip file ends with its unpacked size. One that is cut short ends with anything, so only a
   * possible size counts.
   */
  private static long statedSize(Path path) throws IOException {
    try (SeekableByteChannel file = Files.newByteChannel(path)) {
      ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
      if (file.read(bytes) < Integer.BYTES || !Table.startsWith(bytes.array(), 0x1f, 0x8b)) {
        return file.size();
      }
      file.position(file.size() - Integer.BYTES).read(bytes.clear());
      long stated = Integer.toUnsignedLong(bytes.getInt(0));
      return stated <= 1100 * file.size() ? Math.max(stated, file.size()) : file.size();
    }
  }

  private void add(Row row) {
    int filled = row.width();
    if (filled == 0 || row.isComment() || row.isRule()) {
      blank += filled == 0 && width == 1 ? 1 : 0;
      return;
    }
    if (filled > width) {
      throw row.mistake(
          "there are "
              + filled
              + " cells, not "
              + width
              + ". Put quotes around a cell that holds the separator or a decimal comma.");
    }
    if (!selection.takes(row)
        || (row.cells().equals(layout.top().cells()) && layout.header().isPresent())) {
      return;
    }
    empty += blank;
    blank = 0;
    for (int column : columns) {
      if (Cells.isMissing(row.cell(column))) {
        empty++;
        return;
      }
    }
    if (collector.size() == Sample.MOST_VALUES) {
      throw row.mistake("there are more than 20,000,000 values. Give a part of them.");
    }
    collector.add(row);
  }

  private Data finish(char separator) {
    Require.that(collector.size() > 0, "%s", selection.nothing());
    if (empty > 0) {
      notes.add(
          empty == 1
              ? "1 empty cell is skipped."
              : Text.count((double) empty) + " empty cells are skipped.");
    }
    return collector.finish(separator, notes);
  }
}
