package org.queuecheck.fitting.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Encodings;
import org.queuecheck.core.internal.Require;

/** Streams one column of durations out of a text file. */
public final class DataFile {
  private static final long MOST_BYTES = 1L << 30;
  private static final int START_BYTES = 1 << 16;
  private static final int START_ROWS = 200;
  private static final int BLOCK = 1 << 15;
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand |sub)?totals?|sum|mean|average):?");

  private final List<double[]> blocks = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Numbers numbers = new Numbers();
  private int count;

  private DataFile() {}

  public static DataFile read(Path path, @Nullable String column) throws IOException {
    Require.that(!Files.isDirectory(path), "%s is a folder. Name a file of durations.", path);
    Require.that(
        Files.size(path) <= MOST_BYTES, "%s is larger than 1 GB. Give a part of it.", path);
    try (var bytes = new BufferedInputStream(Files.newInputStream(path))) {
      bytes.mark(START_BYTES + 1);
      byte[] start = bytes.readNBytes(START_BYTES);
      bytes.reset();
      Charset charset = charsetOf(start);
      String text = new String(start, charset);
      Require.that(text.indexOf(0) < 0, "it is not text. Save it as CSV.");
      Separator separator =
          Separator.of(
              text, column != null && DataColumn.isPosition(column) && !column.strip().equals("1"));
      var file = new DataFile();
      file.notes.addAll(separator.notes());
      file.readRows(new Rows(new InputStreamReader(bytes, charset), separator.mark()), column);
      file.notes.addAll(file.numbers.finish(separator.mark()));
      return file;
    } catch (IllegalArgumentException mistake) {
      throw new IllegalArgumentException(path + ": " + mistake.getMessage(), mistake);
    }
  }

  public double[] values() {
    double[] values = new double[count];
    Arrays.setAll(values, index -> blocks.get(index / BLOCK)[index % BLOCK]);
    return values;
  }

  /** What was assumed in reading. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Digits are the same in every code page, so a wrong guess can only garble names. */
  private static Charset charsetOf(byte[] start) {
    Charset unicode = Encodings.unicodeOf(start);
    boolean malformed =
        unicode
            .newDecoder()
            .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false)
            .isError();
    return malformed && unicode.equals(StandardCharsets.UTF_8)
        ? Encodings.localCodePage()
        : unicode;
  }

  private void readRows(Rows rows, @Nullable String column) throws IOException {
    var start = new ArrayList<Row>();
    Row row = rows.next();
    for (; row != null && start.size() < START_ROWS; row = rows.next()) {
      start.add(row);
    }
    DataColumn layout = DataColumn.of(start, column);
    if (layout.firstRow() > 0) {
      Row header = start.get(layout.firstRow() - 1);
      String name = header.cell(layout.column());
      if (layout.firstRow() > 1 || name.chars().anyMatch(Character::isDigit)) {
        notes.add(
            "Lines up to " + header.line() + " (" + Row.quoted(name) + ") are read as headings.");
      }
    }
    start.stream().skip(layout.firstRow()).forEach(early -> add(early, layout));
    for (; row != null; row = rows.next()) {
      add(row, layout);
    }
    Require.that(count > 0, "it has nothing below the header. Give one duration a line.");
  }

  private void add(Row row, DataColumn layout) {
    if (row.width() > layout.width()) {
      throw row.mistake(
          "there are "
              + row.width()
              + " cells, not "
              + layout.width()
              + ". Put quotes around a cell that holds the separator or a decimal comma.");
    }
    if (layout.width() == 1 && row.cell(0).chars().allMatch(mark -> mark == ',' || mark == ';')) {
      return;
    }
    if (layout.column() > 0 && TOTAL.matcher(row.cell(0)).matches()) {
      throw row.mistake(Row.quoted(row.cell(0)) + " marks a summary, not a duration. Remove it.");
    }
    if (count == Sample.MOST_VALUES) {
      throw row.mistake("there are more than 20,000,000 values. Give a part of them.");
    }
    if (count % BLOCK == 0) {
      blocks.add(new double[BLOCK]);
    }
    blocks.get(count / BLOCK)[count % BLOCK] = numbers.read(row, layout.column());
    count++;
  }
}
