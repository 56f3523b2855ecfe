package org.queuecheck.simulation.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.queuecheck.core.ArrivalProcess;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.simulation.internal.engine.Times;
import org.queuecheck.simulation.internal.meter.Sum;

/**
 * The changes that a model may make far more slowly than it serves: breakdowns, vacations, retries,
 * the phases of its arrivals and the onset of congestion. A short run can look settled before the
 * first of them.
 */
record SlowChanges(Model model) {
  /** With fewer of a change than this, the spread of a run says little about its effect. */
  private static final int ENOUGH = 30;

  /** A phase with a smaller share of the time and of the arrivals is not waited for. */
  private static final double NEGLIGIBLE = 1e-4;

  /** The time that the slowest of them needs to forget the start; 0 if there is none. */
  double memory() {
    Stream<Distribution> times =
        Stream.concat(
            new Times(model).ofServers(),
            model.flows().stream().flatMap(flow -> flow.retrial().map(Retrial::delay).stream()));
    return Math.max(times.mapToDouble(Tails::residual).max().orElse(0), changeOfPhase());
  }

  /** Whether runs saw enough breakdowns at each station, and lasted through enough phases. */
  boolean areSeenIn(Estimators runs) {
    return total(runs, Measure.meanNumber(), Sum.TIME) >= ENOUGH * changeOfPhase()
        && model.stations().stream()
            .filter(station -> station.breakdowns().isPresent())
            .allMatch(
                station ->
                    total(runs, Measure.meanNumber().at(station.name()), Sum.BREAKDOWNS) >= ENOUGH);
  }

  private static double total(Estimators runs, Measure scope, Sum sum) {
    return runs.totals(scope).stream().mapToDouble(run -> run.get(sum)).sum();
  }

  private double changeOfPhase() {
    return Math.max(modulation(), Congestion.onset(model));
  }

  private double modulation() {
    return model.flows().stream()
        .flatMap(flow -> flow.process().stream())
        .mapToDouble(SlowChanges::longestHittingTime)
        .max()
        .orElse(0);
  }

  /**
   * The longest mean time to reach a phase from the stationary one. For phase j it is D(j, j) /
   * p(j), where D is the deviation matrix of the generator.
   */
  private static double longestHittingTime(ArrivalProcess process) {
    int size = process.phases();
    double[][] negated = new double[size][size];
    double[] arrivals = new double[size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        double rate = from == to ? 0 : process.hiddenRate(from, to) + process.arrivalRate(from, to);
        negated[from][to] -= rate;
        negated[from][from] += rate;
        arrivals[from] += process.probability(from) * process.arrivalRate(from, to);
      }
    }
    double scale = IntStream.range(0, size).mapToDouble(i -> negated[i][i]).max().orElseThrow();
    if (scale == 0) {
      return 0;
    }
    for (double[] row : negated) {
      Arrays.setAll(row, to -> row[to] / scale + process.probability(to));
    }
    DecompositionSolver solver =
        new LUDecomposition(MatrixUtils.createRealMatrix(negated), 0).getSolver();
    if (!solver.isNonSingular()) {
      return Double.POSITIVE_INFINITY;
    }
    RealMatrix fundamental = solver.getInverse();
    double rate = Arrays.stream(arrivals).sum();
    return IntStream.range(0, size)
        .filter(j -> Math.max(process.probability(j), arrivals[j] / rate) >= NEGLIGIBLE)
        .mapToDouble(j -> Math.abs(fundamental.getEntry(j, j) / process.probability(j) - 1) / scale)
        .max()
        .orElseThrow();
  }
}
