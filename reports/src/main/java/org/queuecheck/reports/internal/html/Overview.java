package org.queuecheck.reports.internal.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.reports.internal.Digits;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.Scenario;
import org.queuecheck.validation.Scenarios;
import org.queuecheck.validation.Verdict;

/** The answer that a page opens on, and the cases behind it. */
public record Overview(Results results, List<CaseView> cases) {
  /** A figure that was found wrong, and where it stands. */
  public record Finding(CaseResult result, MeasureRow line, Row row) {
    public Row.Judgement judgement() {
      return Objects.requireNonNull(row.judgement());
    }

    public String value() {
      return row.kind() == Row.Kind.SIMULATION || !row.printed().isEmpty()
          ? MeasureRow.value(row)
          : MeasureRow.typeset(Digits.apart(row.value(), judgement().reference()));
    }

    /** The value that it was held against, with its interval if that was simulated. */
    public String reference() {
      return line.simulated()
          .filter(run -> run.source().equals(judgement().against()))
          .map(MeasureRow::value)
          .orElseGet(() -> MeasureRow.typeset(Digits.apart(judgement().reference(), row.value())));
    }
  }

  static Overview of(Results results) {
    return new Overview(
        results,
        IntStream.range(0, results.cases().size())
            .mapToObj(index -> CaseView.of("case-" + (index + 1), results.cases().get(index)))
            .toList());
  }

  public String headline() {
    long apart = results.count(Verdict.DISAGREES);
    String found;
    if (apart > 0) {
      found = counted(apart, "figure") + (apart == 1 ? " disagrees" : " disagree");
    } else if (!results.failures().isEmpty()) {
      found = counted(results.failures().size(), "case") + " could not be run";
    } else if (results.count(Verdict.AGREES) + results.count(Verdict.ERRATUM) == 0) {
      found = "Nothing was confirmed or refuted";
    } else if (results.count(Verdict.ERRATUM) > 0) {
      found = "Nothing disagrees but the declared errata";
    } else {
      found = "Nothing disagrees";
    }
    return found + (results.complete() ? "" : " (incomplete run)");
  }

  public String scope() {
    return counted(Stream.of(Verdict.values()).mapToLong(results::count).sum(), "figure")
        + " judged in "
        + counted(cases.size(), "case")
        + " of "
        + counted(scenarios().size(), "scenario")
        + ".";
  }

  /** The cases, scenario by scenario. */
  public List<List<CaseView>> scenarios() {
    return List.copyOf(
        cases.stream()
            .collect(
                Collectors.groupingBy(
                    view -> view.result().scenario(), LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  public List<SweepView> sweeps() {
    return SweepView.among(cases);
  }

  public List<Finding> findings(Verdict verdict) {
    var findings = new ArrayList<Finding>();
    for (CaseView view : cases) {
      for (MeasureRow line : view.lines()) {
        line.rows().stream()
            .filter(row -> row.verdict().equals(Optional.of(verdict)))
            .forEach(row -> findings.add(new Finding(view.result(), line, row)));
      }
    }
    return findings;
  }

  /** The command that repeats the run. Results do not record the files of a user's scenarios. */
  public String command() {
    List<String> names = results.cases().stream().map(CaseResult::scenario).distinct().toList();
    boolean builtIn = Scenarios.all().stream().map(Scenario::name).toList().containsAll(names);
    Results.Settings settings = results.settings();
    return "./queuecheck "
        + (builtIn && !names.isEmpty() ? "validate " + String.join(" ", names) : "run FILE.java")
        + " --seed "
        + settings.seed()
        + (settings.asNeeded() ? "" : " --precision " + precision())
        + (settings.sides() == Results.Sides.BOTH
            ? ""
            : " --only " + settings.sides().name().toLowerCase(Locale.ROOT))
        + " --generator "
        + generator()
        + (settings.rare() ? " --rare" : "");
  }

  public String settings() {
    return "QueueCheck "
        + results.toolVersion()
        + ", seed "
        + results.settings().seed()
        + ", generator "
        + generator()
        + ". The main means were sought to within "
        + Digits.of(100 * results.settings().precision())
        + (results.settings().asNeeded()
            ? "%, for a few seconds' worth of events and then as far as the verdicts needed"
            : "%")
        + ". The number of threads never changes a figure.";
  }

  public static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String counted(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private String precision() {
    return Digits.significant(results.settings().precision(), 17);
  }

  private String generator() {
    return results.settings().generator().name().toLowerCase(Locale.ROOT);
  }
}
