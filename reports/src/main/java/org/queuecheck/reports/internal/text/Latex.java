package org.queuecheck.reports.internal.text;

import java.util.List;
import org.queuecheck.validation.Results;

/** tables.tex: a document that compiles as it is, whose tables each need only booktabs. */
public final class Latex implements Page {
  private static final String PREAMBLE =
      """
      % Compile with pdflatex, or paste any table into a paper that loads booktabs.
      \\documentclass{article}
      \\usepackage[a4paper,margin=15mm]{geometry}
      \\usepackage{lmodern}
      \\usepackage{booktabs}
      \\setlength{\\parindent}{0pt}
      \\setlength{\\parskip}{1ex}
      \\begin{document}
      \\raggedright
      \\section*{QueueCheck report}
      """;

  /** A float cannot break across pages, so a long table is cut into parts. */
  private static final int MOST_ROWS = 45;

  /** LaTeX holds only so many floats back, 18 in older releases. */
  private static final int MOST_WAITING_FLOATS = 12;

  /** A column is wrapped if it has several words in more characters than this. */
  private static final int WIDEST_COLUMN = 32;

  private final StringBuilder text = new StringBuilder(PREAMBLE);
  private int waitingFloats;

  private Latex() {}

  /** The file's text. */
  public static String of(Results results) {
    var latex = new Latex();
    new Overview(results, latex).document();
    return latex.text + "\n\\end{document}\n";
  }

  @Override
  public void heading(String heading) {
    placeFloats();
    text.append("\n\\subsection*{").append(LatexText.words(heading)).append("}\n");
  }

  @Override
  public void paragraph(String paragraph) {
    text.append('\n').append(LatexText.words(paragraph)).append('\n');
  }

  @Override
  public void table(Grid grid) {
    List<String> rows =
        grid.rows(
            " & ",
            (column, cell) ->
                column.content() == Grid.Content.NUMBER
                    ? LatexText.number(cell)
                    : LatexText.words(cell));
    boolean wraps = grid.columns().stream().anyMatch(Latex::wraps);
    int step = wraps ? MOST_ROWS / 3 : MOST_ROWS;
    for (int first = 0; first < rows.size(); first += step) {
      part(
          grid,
          first == 0 ? "" : " (continued)",
          rows.subList(first, Math.min(rows.size(), first + step)));
    }
  }

  private void part(Grid grid, String suffix, List<String> rows) {
    text.append("\n\\begin{table}[!htbp]\n\\centering\\footnotesize\n\\caption{")
        .append(LatexText.words(grid.title()))
        .append(suffix)
        .append("}\n\\begin{tabular}{")
        .append(grid.across("", column -> alignment(column, grid)))
        .append("}\n\\toprule\n")
        .append(grid.across(" & ", Grid.Column::heading))
        .append(" \\\\\n\\midrule\n");
    rows.forEach(row -> text.append(row).append(" \\\\\n"));
    text.append("\\bottomrule\n\\end{tabular}\n\\end{table}\n");
    if (++waitingFloats == MOST_WAITING_FLOATS) {
      placeFloats();
    }
  }

  private void placeFloats() {
    if (waitingFloats > 0) {
      text.append("\n\\clearpage\n");
    }
    waitingFloats = 0;
  }

  private static String alignment(Grid.Column column, Grid grid) {
    if (wraps(column)) {
      return grid.columns().size() == 2 ? "p{0.65\\linewidth}" : "p{0.2\\linewidth}";
    }
    return column.content() == Grid.Content.NUMBER ? "r" : "l";
  }

  private static boolean wraps(Grid.Column column) {
    return column.content() == Grid.Content.TEXT
        && column.cells().stream()
            .anyMatch(cell -> cell.length() > WIDEST_COLUMN && cell.contains(" "));
  }
}
