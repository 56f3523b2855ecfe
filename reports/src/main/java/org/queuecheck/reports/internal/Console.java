package org.queuecheck.reports.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.queuecheck.core.internal.Text;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.Verdict;

/** The summary for a terminal. */
public final class Console {
  private Console() {}

  /** The summary's text. */
  public static String of(Results results) {
    var text = new StringBuilder();
    for (CaseResult result : results.cases()) {
      if (result.failure() != null) {
        text.append(
            String.format(
                Locale.ROOT,
                "FAILED     %s, %s: %s%n",
                result.scenario(),
                result.name(),
                result.failure()));
      }
      for (Row row : result.rows()) {
        Row.Judgement judgement = row.judgement();
        if (judgement != null
            && (judgement.verdict() == Verdict.DISAGREES
                || judgement.verdict() == Verdict.ERRATUM)) {
          text.append(
              String.format(
                  Locale.ROOT,
                  "%-10s %s, %s, %s: %s gives %s, %s gives %s%n",
                  judgement.verdict(),
                  result.scenario(),
                  result.name(),
                  row.measure(),
                  row.source(),
                  Text.rounded(row.value(), 6),
                  judgement.against(),
                  Text.rounded(judgement.reference(), 6)));
        }
      }
    }
    return text
        + Arrays.stream(Verdict.values())
            .map(verdict -> results.count(verdict) + " " + verdict)
            .collect(
                Collectors.joining(
                    ", ", results.cases().size() + " cases: ", System.lineSeparator()));
  }
}
