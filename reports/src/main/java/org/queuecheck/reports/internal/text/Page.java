package org.queuecheck.reports.internal.text;

/** What a text format can show. It receives plain text and escapes it in its own way. */
interface Page {
  void heading(String text);

  void paragraph(String text);

  void table(Grid grid);
}
