package org.queuecheck.reports.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** A text that is written piece by piece, so that a large one need not fit in memory. */
@FunctionalInterface
public interface Document {
  void writeTo(Writer out) throws IOException;

  default String text() {
    var text = new StringWriter();
    try {
      writeTo(text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return text.toString();
  }
}
