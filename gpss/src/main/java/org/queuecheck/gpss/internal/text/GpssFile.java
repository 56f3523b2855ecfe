package org.queuecheck.gpss.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.queuecheck.core.internal.Encodings;

/** The text of a model or a report, from a binary file of GPSS World or from a plain one. */
public record GpssFile(String text, Kind kind) {
  private static final int MOST_BYTES = 20_000_000;

  /** What the first bytes say that a file is. */
  public enum Kind {
    MODEL,
    REPORT,
    PLAIN
  }

  public static GpssFile read(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw Mistake.of("%s is a folder or a device. Give a file.", file);
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw Mistake.of(
            "%s is larger than 20 MB, which is the limit. Give a GPSS model or report.", file);
      }
      return decode(bytes, file.toString());
    }
  }

  public static GpssFile decode(byte[] bytes, String name) {
    int magic = bytes.length < Integer.BYTES ? 0 : ByteBuffer.wrap(bytes).getInt();
    Kind kind =
        magic == 0xD3070000 || magic == 0x3F070000
            ? Kind.MODEL
            : magic == 0x431F0000 ? Kind.REPORT : Kind.PLAIN;
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    int start = raw.indexOf("{\\rtf");
    // Other versions of GPSS World begin with other numbers, which are as small.
    if (start == 0 || (start > 0 && (magic & 0xFFFF) == 0)) {
      return new GpssFile(Rtf.text(raw, start), kind);
    }
    String text = kind == Kind.PLAIN ? plain(bytes) : "\0";
    if (text.indexOf('\0') >= 0) {
      throw Mistake.of(
          "%s holds no text of a GPSS model or report. Give a .gps or .gpr file that GPSS World"
              + " saved, or plain text.",
          name);
    }
    return new GpssFile(text, kind);
  }

  /**
   * Only comments and strings go beyond ASCII, so a wrong guess of the code page changes no result.
   */
  private static String plain(byte[] bytes) {
    int length = bytes.length;
    Charset unicode = Encodings.unicodeOf(bytes);
    while (length > 0
        && unicode.equals(StandardCharsets.UTF_8)
        && (bytes[length - 1] == 0 || bytes[length - 1] == 0x1A)) {
      length--;
    }
    String text;
    try {
      text = unicode.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length)).toString();
    } catch (CharacterCodingException notUnicode) {
      text = new String(bytes, 0, length, Charset.forName("windows-1251"));
    }
    return text.replace("\uFEFF", "").replaceAll("\r+\n?", "\n");
  }
}
