package org.queuecheck.benchmarks.solvers;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;

/** Prints the solvers' times, with their ratios within one run. */
public final class SolverReport {
  private SolverReport() {}

  /** Whether the run is of a benchmark in this package. */
  private static boolean covers(RunResult run) {
    return run.getParams().getBenchmark().startsWith(SolverReport.class.getPackageName() + ".");
  }

  /** Prints the runs of this package, and ignores the others. */
  public static void print(Collection<RunResult> runs) {
    printBesideDenseLu(runs);
    printGrowth(runs, "embeddedChain", "sources", "embedded-chain, closed M/G/1/m with hysteresis");
    printGrowth(runs, "hundredServers", "sources", "markov-chain, closed M/E2/100/m");
    printGrowth(runs, "levelCrossing", "onAt", "level-crossing, gated batches");
    printGrowth(runs, "narrowLevels", "states", "markov-chain, M/E2/1/K");
    printGrowth(runs, "square", "side", "network-chain, two stations in line");
    printGrowth(runs, "heavyLoad", "servers", "markov-chain, M/E2/n at a load of 0.999");
    printGrowth(runs, "impatient", "capacity", "regenerative-chain, M/G/1/K with patience");
    for (RunResult run : named(runs, "callCentreDay")) {
      System.out.printf(
          Locale.ROOT,
          "%nuniformization, %s in 96 periods with 200 agents: %.0f ms%n",
          run.getParams().getParam("measure"),
          time(run));
    }
  }

  private static void printBesideDenseLu(Collection<RunResult> runs) {
    for (RunResult ours : named(runs, "solver")) {
      String equations = ours.getParams().getParam("equations");
      System.out.printf(
          Locale.ROOT,
          "%n%s: %.3f ms%n",
          BesideDenseLu.Equations.valueOf(equations).label,
          time(ours));
      for (RunResult dense : named(runs, "denseLu")) {
        if (dense.getParams().getParam("equations").equals(equations)) {
          System.out.printf(
              Locale.ROOT,
              "  dense LU %.1f ms, %.1f times as long%n",
              time(dense),
              time(dense) / time(ours));
        }
      }
    }
  }

  private static void printGrowth(
      Collection<RunResult> runs, String method, String size, String title) {
    List<RunResult> series = named(runs, method);
    for (int index = 0; index < series.size(); index++) {
      RunResult run = series.get(index);
      BenchmarkParams parameters = run.getParams();
      if (index == 0) {
        String heap =
            parameters.getJvmArgs().stream()
                .filter(argument -> argument.startsWith("-Xmx"))
                .reduce("the default heap", (earlier, later) -> later);
        System.out.printf("%n%s, with %s%n", title, heap);
      }
      System.out.printf(
          Locale.ROOT,
          "  %-7s %,9d %9.1f ms",
          size,
          Integer.parseInt(parameters.getParam(size)),
          time(run));
      if (index > 0) {
        System.out.printf(
            Locale.ROOT, ", %.2f times the row above", time(run) / time(series.get(index - 1)));
      }
      System.out.println();
    }
  }

  private static List<RunResult> named(Collection<RunResult> runs, String method) {
    return runs.stream()
        .filter(run -> covers(run) && run.getParams().getBenchmark().endsWith("." + method))
        .toList();
  }

  private static double time(RunResult run) {
    return run.getPrimaryResult().getScore();
  }
}
