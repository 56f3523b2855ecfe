package org.queuecheck.simulation;

import java.util.List;
import java.util.Optional;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.Require;
import org.queuecheck.simulation.internal.Difference;
import org.queuecheck.simulation.internal.Finding;
import org.queuecheck.simulation.internal.Sample;
import org.queuecheck.simulation.internal.Samples;

/** A finished simulation, which estimates any measure of its model. */
public final class SimulationResult {
  private final Samples samples;

  SimulationResult(Samples samples) {
    this.samples = samples;
  }

  /**
   * The estimate of a measure. A tail, quantile or joint probability that was not named in {@link
   * Simulation#measures} is found by repeating the run on the same streams. A figure in time that
   * was not named gets a run of its own.
   *
   * @throws IllegalArgumentException if the measure means nothing for the model
   * @throws IllegalStateException if the run saw nothing to estimate it from
   */
  public Estimate get(Measure measure) {
    Measure resolved = samples.resolve(measure);
    samples.of(resolved).requireSimulated(resolved);
    return find(measure)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "The run saw nothing to estimate "
                        + measure
                        + " from, such as a customer who left, or a busy period or a passage that"
                        + " ended. Run it for longer."));
  }

  /**
   * The estimate of a measure, unless the model does not define it or the run saw nothing to
   * estimate it from.
   */
  public Optional<Estimate> find(Measure measure) {
    Measure resolved = samples.resolve(measure);
    Sample sample = samples.of(resolved);
    Optional<Finding> found = sample.find(resolved);
    String distrust =
        sample.extent().replications() == 1
            ? "one replication gives no interval"
            : sample.doubts().about(resolved).orElse(null);
    return found.map(
        finding ->
            new Estimate(finding, 0.05, distrust, sample.doubts().exhaustedEffort(resolved)));
  }

  /**
   * The probabilities p(k) that the run knows to a tenth or better, evenly thinned to at most so
   * many.
   */
  public List<Measure> wellVisitedStates(int most) {
    return samples.longRun().wellVisited(Require.atLeast("SimulationResult", "most", most, 1));
  }

  /** What to know before relying on the run, such as a precision that was not reached. */
  public List<String> warnings() {
    return samples.soFar().stream()
        .flatMap(sample -> sample.doubts().warnings().stream())
        .distinct()
        .toList();
  }

  /**
   * The number of replications. If figures in time were announced, it is theirs, as the warm-up and
   * the horizon are.
   */
  public int replications() {
    return extent().replications();
  }

  /** The mean length of time that a replication ran before it was measured. */
  public double warmUp() {
    return extent().warmUp();
  }

  /** The length of time that each replication was measured for. */
  public double horizon() {
    return extent().horizon();
  }

  /** The arrivals and departures of all replications, warm-up included. */
  public long events() {
    return samples.soFar().stream().mapToLong(sample -> sample.extent().events()).sum();
  }

  /**
   * A measure less that of a run on the same streams, in doubt if it is in any of the planning
   * runs.
   */
  Estimate less(SimulationResult baseline, Measure measure, List<SimulationResult> planning) {
    String doubt =
        planning.stream()
            .flatMap(run -> run.get(measure).doubt().stream())
            .findFirst()
            .orElse(null);
    return new Estimate(
        Difference.of(
            get(measure).value() - baseline.get(measure).value(),
            each(measure),
            baseline.each(measure)),
        0.05,
        doubt,
        false);
  }

  private List<Double> each(Measure measure) {
    Measure resolved = samples.resolve(measure);
    return samples.of(resolved).inEachPart(resolved).stream()
        .map(
            value ->
                value.orElseThrow(
                    () ->
                        new IllegalStateException(
                            "A replication saw nothing to estimate "
                                + measure
                                + " from. Run it for longer.")))
        .toList();
  }

  private Sample.Extent extent() {
    return samples.soFar().get(0).extent();
  }
}
