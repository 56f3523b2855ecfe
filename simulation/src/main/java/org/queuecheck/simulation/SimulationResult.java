package org.queuecheck.simulation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.Require;
import org.queuecheck.simulation.internal.Difference;
import org.queuecheck.simulation.internal.Sample;

/** A finished simulation, which estimates any measure of its model. */
public final class SimulationResult {
  private final Sample sample;

  SimulationResult(Sample sample) {
    this.sample = sample;
  }

  /**
   * The estimate of a measure. A tail, quantile or joint probability that was not named in {@link
   * Simulation#measures} is found by repeating the run on the same streams.
   *
   * @throws IllegalArgumentException if the measure means nothing for the model
   * @throws IllegalStateException if the run saw nothing to estimate it from
   */
  public Estimate get(Measure measure) {
    sample.requireSimulated(sample.resolve(measure));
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
    Measure resolved = sample.resolve(measure);
    String distrust =
        replications() < 2
            ? "one replication gives no interval"
            : sample.doubts().about(resolved).orElse(null);
    return sample
        .find(resolved)
        .map(
            finding ->
                new Estimate(finding, 0.05, distrust, sample.doubts().exhaustedEffort(resolved)));
  }

  /**
   * The probabilities p(k) that the run knows to a tenth or better, evenly thinned to at most so
   * many.
   */
  public List<Measure> wellVisitedStates(int most) {
    return sample.wellVisited(Require.atLeast("SimulationResult", "most", most, 1));
  }

  /** What to know before relying on the run, such as a precision that was not reached. */
  public List<String> warnings() {
    return sample.doubts().warnings();
  }

  public int replications() {
    return sample.runs().results().size();
  }

  /** The mean length of time that a replication ran before it was measured. */
  public double warmUp() {
    return sample.runs().warmUps().stream().mapToDouble(time -> time).average().orElseThrow();
  }

  /** The length of time that each replication was measured for. */
  public double horizon() {
    return sample.runs().horizon();
  }

  /** The arrivals and departures of all replications, warm-up included. */
  public long events() {
    return sample.runs().events();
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
    return IntStream.range(0, replications())
        .mapToObj(
            index ->
                sample
                    .inReplication(index, sample.resolve(measure))
                    .orElseThrow(
                        () ->
                            new IllegalStateException(
                                "A replication saw nothing to estimate "
                                    + measure
                                    + " from. Run it for longer.")))
        .toList();
  }
}
