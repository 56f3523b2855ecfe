package org.queuecheck.fitting.internal;

import java.util.List;

/** The cells of a row, without their quotes and stray spaces, and the line on which it starts. */
record Row(long line, List<String> cells) {
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells up to the last that holds something. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  IllegalArgumentException mistake(String cause) {
    return new IllegalArgumentException("line " + line + ": " + cause);
  }

  static String quoted(String cell) {
    String shown = cell.length() > 40 ? cell.substring(0, 40) + "..." : cell;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }
}
