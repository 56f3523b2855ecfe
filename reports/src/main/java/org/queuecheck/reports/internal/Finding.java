package org.queuecheck.reports.internal;

import java.util.ArrayList;
import java.util.List;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.Verdict;

/** A figure that disagrees or is an erratum, beside the value that contradicts it. */
public record Finding(CaseResult owner, Row row, Row.Judgement judgement) {
  public static List<Finding> in(List<CaseResult> cases, Verdict verdict) {
    List<Finding> findings = new ArrayList<>();
    for (CaseResult result : cases) {
      for (Row row : result.rows()) {
        if (row.judgement() != null && row.judgement().verdict() == verdict) {
          findings.add(new Finding(result, row, row.judgement()));
        }
      }
    }
    return findings;
  }

  public String value() {
    return shown(row, judgement.reference());
  }

  public String reference() {
    return owner.rows().stream()
        .filter(
            other ->
                other.measure().equals(row.measure())
                    && other.source().equals(judgement.against())
                    && other.value() == judgement.reference())
        .findFirst()
        .map(other -> shown(other, row.value()))
        .orElseGet(() -> Digits.apart(judgement.reference(), row.value()));
  }

  public String sentence() {
    return row.measure()
        + ": "
        + row.source()
        + " gives "
        + value()
        + ", "
        + judgement.against()
        + " gives "
        + reference()
        + (judgement.note().isEmpty() ? "" : " (" + judgement.note() + ")");
  }

  private static String shown(Row figure, double rival) {
    if (figure.kind() == Row.Kind.SIMULATION) {
      return Digits.interval(figure.value(), figure.low(), figure.high());
    }
    return figure.printed().isEmpty() ? Digits.apart(figure.value(), rival) : figure.printed();
  }
}
