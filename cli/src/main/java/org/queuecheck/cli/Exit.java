package org.queuecheck.cli;

import org.queuecheck.validation.Results;
import org.queuecheck.validation.Verdict;

/** The exit codes. */
final class Exit {
  static final int OK = 0;
  static final int DISAGREEMENT = 1;
  static final int BAD_INPUT = 2;
  static final int CASE_NOT_RUN = 3;

  private Exit() {}

  static int of(Results results, boolean strict) {
    if (!results.complete() || !results.failures().isEmpty()) {
      return CASE_NOT_RUN;
    }
    return results.count(Verdict.DISAGREES) > 0
            || (strict && results.count(Verdict.INCONCLUSIVE) > 0)
        ? DISAGREEMENT
        : OK;
  }
}
