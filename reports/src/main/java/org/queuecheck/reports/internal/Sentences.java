package org.queuecheck.reports.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Verdict;

/** What every format says of a run as a whole. */
public final class Sentences {
  public static final String INCOMPLETE =
      "INCOMPLETE: the run was interrupted, and only the cases that had finished are here.";

  private Sentences() {}

  /** What it takes to repeat the run. */
  public static String settings(Results results) {
    Results.Settings settings = results.settings();
    return "QueueCheck "
        + results.toolVersion()
        + ", seed "
        + settings.seed()
        + ", precision "
        + Digits.significant(settings.precision(), 17)
        + (settings.asNeeded() ? " as needed" : "")
        + ", generator "
        + settings.generator()
        + (settings.rare() ? ", rare events" : "")
        + (settings.sides() == Results.Sides.BOTH ? "" : ", " + side(settings) + " only")
        + ". Intervals are at 95%.";
  }

  private static String side(Results.Settings settings) {
    return settings.sides().name().toLowerCase(Locale.ROOT);
  }

  /** The answer, in one line. */
  public static String outcome(Results results) {
    long disagreeing = results.count(Verdict.DISAGREES);
    List<String> trouble = new ArrayList<>();
    if (!results.complete()) {
      trouble.add("INCOMPLETE");
    }
    if (disagreeing > 0) {
      trouble.add(count(disagreeing, "figure DISAGREES", "figures DISAGREE"));
    }
    if (!results.failures().isEmpty()) {
      trouble.add(count(results.failures().size(), "case", "cases") + " FAILED to run");
    }
    String calm = confirmsAnything(results) ? "Nothing disagrees" : "Nothing was confirmed";
    return (trouble.isEmpty() ? calm : String.join("; ", trouble))
        + ". In "
        + count(results.cases().size(), "case", "cases")
        + ": "
        + count(results.count(Verdict.AGREES), "figure agrees", "figures agree")
        + ", "
        + results.count(Verdict.INCONCLUSIVE)
        + " inconclusive, "
        + count(results.count(Verdict.ERRATUM), "erratum", "errata")
        + ".";
  }

  public static boolean confirmsAnything(Results results) {
    return results.count(Verdict.AGREES) + results.count(Verdict.ERRATUM) > 0;
  }

  public static String count(long number, String one, String several) {
    return number + " " + (number == 1 ? one : several);
  }
}
