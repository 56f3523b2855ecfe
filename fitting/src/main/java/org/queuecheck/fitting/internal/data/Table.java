package org.queuecheck.fitting.internal.data;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.queuecheck.core.internal.Encodings;
import org.queuecheck.core.internal.Require;

/**
 * The rows of a file, whatever its format. They are read as they are needed.
 *
 * @param separator what separates the cells of a text file
 */
record Table(Stream<Row> rows, char separator, List<String> notes) implements AutoCloseable {
  private static final int START_BYTES = 1 << 16;

  /** Tells the format by the first bytes. */
  static Table open(InputStream source, Request request) throws IOException {
    var bytes = new BufferedInputStream(new Bounded(source), START_BYTES);
    byte[] start = peek(bytes);
    if (startsWith(start, 0x1f, 0x8b)) {
      bytes =
          new BufferedInputStream(
              new Bounded(new GZIPInputStream(bytes, START_BYTES)), START_BYTES);
      start = peek(bytes);
    }
    if (startsWith(start, 'P', 'K', 3, 4)) {
      return Workbook.open(bytes, request.sheet());
    }
    Require.that(request.sheet().isEmpty(), "it is no .xlsx workbook. Leave out --sheet.");
    Charset charset = charsetOf(start);
    String text = new String(start, charset);
    Require.that(text.indexOf(0) < 0, "it is not text, gzip or .xlsx. Save it as CSV or .xlsx.");
    return TextTable.open(
        new InputStreamReader(bytes, charset),
        Separator.of(text, start.length == START_BYTES, request.needsSeveralColumns()));
  }

  static boolean startsWith(byte[] start, int... magic) {
    return start.length >= magic.length
        && IntStream.range(0, magic.length).allMatch(i -> start[i] == (byte) magic[i]);
  }

  private static byte[] peek(BufferedInputStream bytes) throws IOException {
    bytes.mark(START_BYTES + 1);
    byte[] start = bytes.readNBytes(START_BYTES);
    bytes.reset();
    return start;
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

  @Override
  public void close() {
    rows.close();
  }
}
