package org.queuecheck.reports;

import org.queuecheck.reports.internal.Columns;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import tech.tablesaw.api.Table;

/** Results as Tablesaw tables, for analysis of your own. Numbers have their full precision. */
public final class Tables {
  private Tables() {}

  /** One row for each figure, with the columns of results.csv. */
  public static Table figures(Results results) {
    return Table.create("figures", Columns.figures(results));
  }

  /**
   * One row for each scenario: scenario, cases, agrees, disagrees, inconclusive, erratum (counts of
   * figures) and failed (cases that could not be run).
   */
  public static Table counts(Results results) {
    return Table.create("counts", Columns.counts(results));
  }

  /**
   * The answers of one case side by side: measure, method, analytic, simulated, low, high (the 95%
   * interval), source, claim and verdict. There is a row for each claim, each solver that
   * disagrees, and each measure with neither. What a row lacks is a missing value.
   */
  public static Table comparison(CaseResult result) {
    return Table.create(result.name(), Columns.comparison(result));
  }
}
