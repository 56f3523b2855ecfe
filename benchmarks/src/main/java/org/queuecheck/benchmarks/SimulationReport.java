package org.queuecheck.benchmarks;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.openjdk.jmh.results.RunResult;
import org.queuecheck.core.Flow;

/**
 * The ratios among the runs of {@link SimulationSpeed}. A row is left out if a run that it needs
 * was.
 */
final class SimulationReport {
  /** Work per second, by the set of a run's parameter values. */
  private final Map<Set<String>, Double> speeds = new HashMap<>();

  private SimulationReport(Collection<RunResult> runs) {
    for (RunResult run : runs) {
      var work = run.getSecondaryResults().get("done");
      if (work != null) {
        var parameters = run.getParams();
        speeds.put(
            parameters.getParamsKeys().stream()
                .map(parameters::getParam)
                .collect(Collectors.toSet()),
            work.getScore());
      }
    }
  }

  static void print(Collection<RunResult> runs) {
    var report = new SimulationReport(runs);
    report.printWorkloads();
    report.printFeatures();
    for (String service : List.of("rate", "timer")) {
      if (report.speed(service) > 0 && report.speed(Feature.FIFO) > 0) {
        System.out.printf(
            Locale.ROOT,
            "%nModel a as a rule with a %s for service: %.2f times the engine's speed%n",
            service,
            report.speed(service) / report.speed(Feature.FIFO));
      }
    }
    for (String program : List.of("gpss", "gpss1000", "gpss10000", "gpss100000")) {
      if (report.speed(program) > 0 && report.speed(Feature.FIFO) > 0) {
        System.out.printf(
            Locale.ROOT,
            "%s: %.2f times the engine's speed on model a%n",
            program,
            report.speed(program) / report.speed(Feature.FIFO));
      }
    }
    if (report.speed(1) > 0 && report.speed(2) > 0) {
      System.out.printf(
          Locale.ROOT, "%nTwo threads: %.2f times one%n", report.speed(2) / report.speed(1));
    }
  }

  private void printWorkloads() {
    List<Workload> complete =
        Arrays.stream(Workload.values())
            .filter(
                workload ->
                    Arrays.stream(Contender.values())
                        .allMatch(contender -> speed(workload, contender) > 0))
            .toList();
    if (complete.isEmpty()) {
      return;
    }
    System.out.printf("%nMillion customers per second, and QueueCheck's ratios%n");
    System.out.println(
        "Model SSJ tutorial    SSJ tuned         Loop   QueueCheck  / tuned  / loop  Bytes/event");
    for (Workload workload : complete) {
      System.out.printf("%-5s", workload);
      for (Contender contender : Contender.values()) {
        System.out.printf(Locale.ROOT, "%13.2f", speed(workload, contender) / 1e6);
      }
      printRatios(List.of(workload));
      System.out.printf(
          Locale.ROOT,
          "%13.3f%n",
          Allocation.of(workload.model(), workload.horizon(Workload.CUSTOMERS)).perEvent());
    }
    System.out.printf("%-57s", "Geometric mean");
    printRatios(complete);
    System.out.println();
  }

  private void printRatios(List<Workload> workloads) {
    System.out.printf(
        Locale.ROOT,
        "%9.2f%7.0f%%",
        meanRatio(workloads, Contender.TUNED_SSJ),
        100 * meanRatio(workloads, Contender.LOOP));
  }

  private double meanRatio(List<Workload> workloads, Contender peer) {
    return Math.exp(
        workloads.stream()
            .mapToDouble(
                workload -> Math.log(speed(workload, Contender.QUEUECHECK) / speed(workload, peer)))
            .average()
            .orElseThrow());
  }

  private void printFeatures() {
    double yardstick = speed(Feature.FIFO);
    if (yardstick == 0) {
      return;
    }
    System.out.printf("%nFeature       ns/event  / FIFO  Bytes/event  Bytes/source%n");
    for (Feature feature : Feature.values()) {
      double speed = speed(feature);
      if (speed > 0) {
        Allocation allocation = Allocation.of(feature.model(), feature.horizon());
        System.out.printf(
            Locale.ROOT,
            "%-13s%9.1f%8.2f%13.3f",
            feature,
            1e9 / speed,
            yardstick / speed,
            allocation.perEvent());
        Flow flow = feature.model().flows().get(0);
        if (flow.isClosed()) {
          System.out.printf(Locale.ROOT, "%14d", allocation.total() / flow.sources());
        }
        System.out.println();
      }
    }
  }

  /** Zero if there was no such run. */
  private double speed(Object... parameters) {
    return speeds.getOrDefault(
        Arrays.stream(parameters).map(String::valueOf).collect(Collectors.toSet()), 0.0);
  }
}
