package org.queuecheck.reports.internal.html;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.WriterOutput;
import org.queuecheck.reports.internal.Document;
import org.queuecheck.validation.Results;

/** Results as one page that needs no other file and no network. */
public final class Html {
  static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(
          null,
          ContentType.Html,
          Html.class.getClassLoader(),
          Html.class.getPackageName() + ".templates");

  private Html() {}

  public static Document of(Results results) {
    return out -> TEMPLATES.render("results.jte", Overview.of(results), new WriterOutput(out));
  }
}
