package org.queuecheck.fitting.internal.data;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A stream that refuses to give more than the largest file that is read. */
final class Bounded extends FilterInputStream {
  static final long MOST_BYTES = 1L << 30;

  private long count;

  Bounded(InputStream source) {
    super(source);
  }

  static void require(long size) {
    if (size > MOST_BYTES) {
      throw new IllegalArgumentException(
          "it holds more than 1 GB when it is unpacked. Give a part of it.");
    }
  }

  @Override
  public int read() throws IOException {
    require(++count);
    return in.read();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    count += Math.max(0, read);
    require(count);
    return read;
  }
}
