package org.queuecheck.reports.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.queuecheck.simulation.Generator;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.Verdict;

/** Results made by hand, with one of everything that a page shows. */
final class Samples {
  static final String AWKWARD =
      "</script><!--<img src=x onerror=\"document.title='run'\">\u2028{b}&amp;'é";

  private Samples() {}

  static Results of(boolean complete, CaseResult... cases) {
    return new Results(
        "1.0.0",
        new Results.Settings(7, 0.0025, false, Generator.XOSHIRO),
        complete,
        List.of(cases));
  }

  /** Three cases: one that agrees, one with findings, and one that failed. */
  static Results mixed() {
    return of(
        true,
        queue("calm", "mine", Verdict.AGREES),
        queue("busy", "Table 3", Verdict.DISAGREES),
        new CaseResult(
            "Shop", "broken", null, null, List.of(), Map.of(), List.of(), "no such file", null));
  }

  /** A case whose texts all hold the label, and whose claim on meanWait has this verdict. */
  static CaseResult queue(String name, String label, Verdict verdict) {
    var rows = new ArrayList<Row>();
    rows.add(simulated("meanWait", 2.5, 2.25, 2.75));
    rows.add(
        new Row(
            "meanWait",
            Row.Kind.SOLVER,
            "fit",
            2.625,
            2.6,
            2.65,
            "",
            true,
            List.of(new Row.Step(label, 2), new Row.Step("fine", 2.625)),
            null));
    rows.add(
        new Row(
            "meanWait",
            Row.Kind.CLAIM,
            label,
            9.75,
            9.745,
            9.755,
            "9.750",
            false,
            List.of(),
            new Row.Judgement(verdict, "fit", 2.625, 0.03, label)));
    rows.add(simulated("sdNumber", Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY));
    for (int k = 0; k < 3; k++) {
      double share = Math.pow(0.01, k) / 2;
      String measure = "p(" + k + ")@" + label;
      rows.add(simulated(measure, share, 0.9 * share, 1.1 * share));
      rows.add(
          new Row(
              measure,
              Row.Kind.SOLVER,
              label,
              share,
              share,
              share,
              "",
              false,
              List.of(),
              new Row.Judgement(Verdict.AGREES, "simulation", share, share / 5, "")));
    }
    return new CaseResult(
        "Shop",
        name,
        new CaseResult.ModelText(label, "M/M/1", label),
        new CaseResult.Run(32, 100, 12500, 1234567),
        rows,
        Map.of(label, label),
        List.of(label),
        null,
        null);
  }

  static Row simulated(String measure, double value, double low, double high) {
    return new Row(
        measure, Row.Kind.SIMULATION, "simulation", value, low, high, "", false, List.of(), null);
  }
}
