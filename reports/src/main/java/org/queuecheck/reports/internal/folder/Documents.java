package org.queuecheck.reports.internal.folder;

import org.queuecheck.reports.Format;
import org.queuecheck.reports.internal.Document;
import org.queuecheck.reports.internal.csv.Csv;
import org.queuecheck.reports.internal.html.Html;
import org.queuecheck.reports.internal.json.JsonOutput;
import org.queuecheck.reports.internal.junit.JunitXml;
import org.queuecheck.reports.internal.text.Latex;
import org.queuecheck.reports.internal.text.Markdown;
import org.queuecheck.validation.Results;

/** The document of each format. */
public final class Documents {
  private Documents() {}

  public static Document of(Results results, Format format) {
    return switch (format) {
      case HTML -> Html.of(results);
      case JSON -> JsonOutput.of(results);
      case CSV -> Csv.of(results);
      case MARKDOWN -> out -> out.write(Markdown.of(results));
      case LATEX -> out -> out.write(Latex.of(results));
      case JUNIT -> out -> out.write(JunitXml.of(results));
    };
  }
}
