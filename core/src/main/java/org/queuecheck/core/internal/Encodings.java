package org.queuecheck.core.internal;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells how a text file was saved. */
public final class Encodings {
  private Encodings() {}

  /**
   * Text starts with a byte-order mark or with ASCII, whose zero bytes show the width and order.
   */
  public static Charset unicodeOf(byte[] bytes) {
    int start = bytes.length < Integer.BYTES ? -1 : ByteBuffer.wrap(bytes).getInt();
    if (start >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if ((start & 0xFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (start >>> 16 == 0xFEFF || start >>> 24 == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return start >>> 16 == 0xFFFE || (start & 0xFF0000) == 0
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  /** The system's Windows code page, or else windows-1252. */
  public static Charset localCodePage() {
    String local = System.getProperty("native.encoding", "");
    return Charset.forName(
        local.matches("Cp\\d+|MS\\d+|GBK|windows-\\d+") ? local : "windows-1252");
  }
}
