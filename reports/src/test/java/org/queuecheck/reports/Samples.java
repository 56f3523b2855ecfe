package org.queuecheck.reports;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.queuecheck.simulation.Generator;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.Verdict;

/** Results made by hand, with every kind of figure in them. */
final class Samples {
  static final String AWKWARD = "=[*a,\"b\"|<i>&_{\\x}%$#~^ Müller λ Черга 队列 😀\n\033[31m\uFFFF";
  static final Results.Settings SETTINGS =
      new Results.Settings(Long.MAX_VALUE, 0.0025, false, Generator.XOSHIRO);

  private Samples() {}

  /** What the stored version-1.json holds. */
  static Results stored() {
    return of(shop("shop"), failed("broken"));
  }

  static Results of(CaseResult... cases) {
    return new Results("1.0.0", SETTINGS, true, List.of(cases));
  }

  static CaseResult shop(String name) {
    return queue(
        name,
        List.of(
            new Row(
                "meanQueue",
                Row.Kind.SIMULATION,
                "simulation",
                0.5012,
                0.4989,
                0.5035,
                "",
                false,
                List.of(),
                new Row.Judgement(Verdict.AGREES, "chain", 0.5, 0.01, "")),
            new Row(
                "meanQueue",
                Row.Kind.SOLVER,
                "chain",
                0.5,
                0.5,
                0.5,
                "",
                true,
                List.of(new Row.Step("H2", 0.1 + 0.2)),
                new Row.Judgement(Verdict.AGREES, "simulation", 0.5012, 0.01, "")),
            new Row(
                "meanQueue",
                Row.Kind.CLAIM,
                name,
                0.6,
                0.595,
                0.605,
                "0.60",
                false,
                List.of(),
                new Row.Judgement(Verdict.DISAGREES, "chain", 0.5, 0.005, "")),
            new Row(
                "p(9)",
                Row.Kind.SIMULATION,
                "simulation",
                Double.MIN_VALUE,
                0,
                Double.POSITIVE_INFINITY,
                "",
                false,
                List.of(),
                new Row.Judgement(
                    Verdict.INCONCLUSIVE, "", 0, Double.POSITIVE_INFINITY, "hardly visited"))));
  }

  static CaseResult states(int count) {
    return queue(
        "states",
        IntStream.range(0, count)
            .mapToObj(
                k ->
                    new Row(
                        "p(" + k + ")",
                        Row.Kind.SIMULATION,
                        "simulation",
                        Math.scalb(0.5, -k),
                        Math.scalb(0.4, -k),
                        Math.scalb(0.6, -k),
                        "",
                        false,
                        List.of(),
                        null))
            .toList());
  }

  static CaseResult failed(String name) {
    return new CaseResult(
        "demo", name, null, null, List.of(), Map.of(), List.of(), "no luck in " + name, null);
  }

  private static CaseResult queue(String name, List<Row> rows) {
    return new CaseResult(
        "demo",
        name,
        new CaseResult.ModelText("Model.of(...)", "M/M/1", "One server."),
        new CaseResult.Run(32, 100, 5000, 12_345_678_901L),
        rows,
        Map.of("potentials", "the flow is open"),
        List.of("The load is high."),
        null,
        null);
  }
}
