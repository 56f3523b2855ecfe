package org.queuecheck.reports.internal.html;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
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

  public static String of(Results results) {
    var page = new StringOutput();
    TEMPLATES.render("results.jte", Overview.of(results), page);
    return page.toString();
  }
}
