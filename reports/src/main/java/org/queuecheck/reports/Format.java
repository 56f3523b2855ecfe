package org.queuecheck.reports;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** A kind of report file. */
public enum Format {
  /** One page with tables and charts, which works offline. */
  HTML("index.html"),
  /** Everything, in the form that {@link Reports#read} opens again. */
  JSON("results.json"),
  /** One row for each figure, at full precision. */
  CSV("results.csv"),
  /** The summary and every case, with tables as GitHub writes them. */
  MARKDOWN("report.md"),
  /** A document of booktabs tables, each of which can be pasted into a paper. */
  LATEX("tables.tex"),
  /** A test for each case, for a build server. */
  JUNIT("junit.xml");

  private final String fileName;

  Format(String fileName) {
    this.fileName = fileName;
  }

  /** The formats that are written unless others are asked for. */
  public static Set<Format> defaults() {
    return Collections.unmodifiableSet(EnumSet.of(HTML, JSON, CSV));
  }

  /** The name of its file in a report's folder. */
  public String fileName() {
    return fileName;
  }
}
