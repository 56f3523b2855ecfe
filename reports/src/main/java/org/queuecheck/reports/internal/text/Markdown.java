package org.queuecheck.reports.internal.text;

import java.util.regex.Pattern;
import org.queuecheck.reports.internal.Plain;
import org.queuecheck.validation.Results;

/** report.md, with tables as GitHub writes them. */
public final class Markdown implements Page {
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|&~$#]");
  private final StringBuilder text = new StringBuilder("# QueueCheck report\n");

  private Markdown() {}

  /** The file's text. */
  public static String of(Results results) {
    var markdown = new Markdown();
    new Overview(results, markdown).document();
    return markdown.text.toString();
  }

  @Override
  public void heading(String heading) {
    text.append("\n## ").append(escaped(heading)).append('\n');
  }

  @Override
  public void paragraph(String paragraph) {
    text.append('\n').append(escaped(paragraph)).append('\n');
  }

  @Override
  public void table(Grid grid) {
    if (grid.size() == 0) {
      return;
    }
    text.append("\n**").append(escaped(grid.title()).strip()).append("**\n\n");
    row(grid.across(" | ", Grid.Column::heading));
    row(grid.across(" | ", column -> column.content() == Grid.Content.NUMBER ? "--:" : ":--"));
    grid.rows(
            " | ",
            (column, cell) ->
                column.content() == Grid.Content.NUMBER
                    ? escaped(cell).replace("+/-", "±")
                    : escaped(cell))
        .forEach(this::row);
  }

  private void row(String cells) {
    text.append("| ").append(cells).append(" |\n");
  }

  private static String escaped(String text) {
    return MARKUP.matcher(Plain.line(text)).replaceAll("\\\\$0");
  }
}
