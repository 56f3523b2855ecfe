package org.queuecheck.simulation.internal.time;

import java.util.List;
import java.util.Optional;
import org.queuecheck.core.Measure;
import org.queuecheck.core.TimeSpan;
import org.queuecheck.simulation.internal.QuantileFinding;
import org.queuecheck.simulation.internal.Ratio;

/** What some blocks of replications say of each of their measures. */
record PathEstimates(List<Measure> measures, List<PathSums> blocks) {
  static boolean isQuantile(Measure measure) {
    return measure.kind() == Measure.Kind.WAIT_QUANTILE
        || measure.kind() == Measure.Kind.RESPONSE_QUANTILE;
  }

  long paths() {
    return blocks.stream().mapToLong(block -> block.paths).sum();
  }

  long cost() {
    return blocks.stream().mapToLong(block -> block.cost).sum();
  }

  double total(int index, int part) {
    return blocks.stream().mapToDouble(block -> block.get(index, part)).sum();
  }

  /** Whether a replication ended, or gave up on a customer, before this measure was complete. */
  boolean isUnfinished(int index) {
    double end = measures.get(index).time().map(TimeSpan::to).orElse(Double.MAX_VALUE);
    return blocks.stream().anyMatch(block -> block.unfinished.get(index) || block.reached < end);
  }

  /** Empty for a quantile, and where the runs saw nothing to divide by or could not read a rate. */
  Optional<Ratio> ratio(int index) {
    Optional<Ratio> plain =
        Ratio.of(
                blocks,
                block -> block.get(index, PathSums.ABOVE),
                block -> block.get(index, PathSums.BELOW))
            .filter(ratio -> Double.isFinite(ratio.value()));
    if (measures.get(index).kind() != Measure.Kind.SD_NUMBER) {
      return plain;
    }
    return plain
        .map(Ratio::value)
        .flatMap(
            mean ->
                Ratio.of(
                    blocks,
                    block -> squaresAbout(mean, block, index),
                    block -> block.get(index, PathSums.BELOW)))
        .map(Ratio::root);
  }

  Optional<QuantileFinding> quantile(int index) {
    return QuantileFinding.of(
        blocks.stream().map(block -> block.histogram(index)).toList(), measures.get(index));
  }

  /** Rounding must not give a constant number a spread. */
  private static double squaresAbout(double mean, PathSums block, int index) {
    double squares = block.get(index, PathSums.SQUARE);
    double spread =
        squares
            - mean
                * (2 * block.get(index, PathSums.ABOVE) - mean * block.get(index, PathSums.BELOW));
    return spread > 1e-12 * squares ? spread : 0;
  }
}
