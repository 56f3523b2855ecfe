package org.queuecheck.reports.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.queuecheck.reports.internal.Plain;
import org.queuecheck.reports.internal.Sentences;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Verdict;

/** The summary for a terminal: in full for a few cases, brief for more. */
public final class Console implements Page {
  private static final int WIDTH = 100;
  private static final int MOST_CASES_IN_FULL = 3;
  private static final int MOST_STATES = 6;
  private static final int MOST_PROBLEMS = 10;
  private static final int MOST_ERRATA = 4;
  private static final int MOST_ANSWERS = 20;
  private static final String GAP = "  ";
  private static final int BOLD = 1;
  private static final int RED = 31;
  private static final int GREEN = 32;
  private static final int YELLOW = 33;
  private static final int CYAN = 36;

  private final List<String> lines = new ArrayList<>();
  private final boolean colour;

  private Console(boolean colour) {
    this.colour = colour;
  }

  /** The summary's text. */
  public static String of(Results results, boolean colour) {
    var console = new Console(colour);
    var overview = new Overview(results, console);
    overview.settings();
    if (results.cases().size() <= MOST_CASES_IN_FULL) {
      results.cases().forEach(result -> new CaseSection(result, console).write(MOST_STATES));
    } else {
      overview.counts();
    }
    overview.findings(Verdict.DISAGREES, MOST_PROBLEMS);
    overview.failures(MOST_PROBLEMS);
    if (results.cases().size() > MOST_CASES_IN_FULL) {
      overview.marks(MOST_PROBLEMS);
      overview.findings(Verdict.ERRATUM, MOST_ERRATA);
    }
    int calm = Sentences.confirmsAnything(results) ? GREEN : YELLOW;
    console.separate();
    console.lines.add(console.styled(Sentences.outcome(results), results.passed() ? calm : RED));
    return String.join(System.lineSeparator(), console.lines) + System.lineSeparator();
  }

  /** The first solver's answers for a case that is yet to be simulated, if there are any. */
  public static Optional<String> answers(CaseResult solved) {
    var first = new LinkedHashMap<String, String>();
    solved
        .rows()
        .forEach(
            row ->
                first.putIfAbsent(row.measure(), row.measure() + "=" + CaseSection.analytic(row)));
    var console = new Console(false);
    console.paragraph(
        "Solved "
            + solved.name()
            + ": "
            + first.values().stream().limit(MOST_ANSWERS).collect(Collectors.joining(", "))
            + (first.size() > MOST_ANSWERS ? ", and more." : "."));
    return first.isEmpty()
        ? Optional.empty()
        : Optional.of(String.join(System.lineSeparator(), console.lines));
  }

  /** Text as one line, without characters that would steer a terminal. */
  public static String line(String text) {
    return Plain.line(text);
  }

  @Override
  public void heading(String text) {
    separate();
    lines.add(styled(Plain.line(text), BOLD));
  }

  @Override
  public void paragraph(String text) {
    wrap(Plain.line(text));
  }

  @Override
  public void table(Grid grid) {
    if (grid.size() == 0) {
      return;
    }
    heading(grid.title());
    Map<Grid.Column, Integer> widths =
        grid.columns().stream()
            .collect(Collectors.toMap(column -> column, Grid.Column::width, Math::max));
    BiFunction<Grid.Column, String, String> dress =
        (column, cell) -> cell(column.content(), cell, widths.getOrDefault(column, 0));
    lines.add(
        (GAP + grid.across(GAP, column -> dress.apply(column, column.heading()))).stripTrailing());
    grid.rows(GAP, dress).forEach(row -> lines.add((GAP + row).stripTrailing()));
    separate();
  }

  private String cell(Grid.Content content, String text, int width) {
    String padding = " ".repeat(width - Plain.width(text));
    return switch (content) {
      case TEXT -> text + padding;
      case NUMBER -> padding + text;
      case VERDICT -> verdict(text) + padding;
    };
  }

  private String verdict(String name) {
    return switch (name) {
      case "AGREES" -> styled(name, GREEN);
      case "DISAGREES" -> styled(name, RED);
      case "INCONCLUSIVE" -> styled(name, YELLOW);
      case "ERRATUM" -> styled(name, CYAN);
      default -> name;
    };
  }

  private void wrap(String text) {
    String rest = text;
    while (rest.length() > WIDTH && rest.lastIndexOf(' ', WIDTH) > GAP.length()) {
      int end = rest.lastIndexOf(' ', WIDTH);
      lines.add(rest.substring(0, end));
      rest = GAP + rest.substring(end + 1);
    }
    lines.add(rest);
  }

  private void separate() {
    if (!lines.get(lines.size() - 1).isEmpty()) {
      lines.add("");
    }
  }

  private String styled(String text, int style) {
    return colour ? "\033[" + style + "m" + text + "\033[0m" : text;
  }
}
