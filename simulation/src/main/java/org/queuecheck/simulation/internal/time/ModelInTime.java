package org.queuecheck.simulation.internal.time;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.Station;
import org.queuecheck.core.TimeSpan;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.core.internal.StationTimes;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.Impossible;
import org.queuecheck.simulation.internal.engine.SizeLimits;
import org.queuecheck.simulation.internal.engine.Times;
import org.queuecheck.simulation.internal.random.Streams;

/** What is known of a {@link Model}'s figures in time without a run. */
public record ModelInTime(Model model) implements InTime {
  private static final Set<Measure.Kind> OF_PRESENT =
      EnumSet.of(
          Measure.Kind.MEAN_NUMBER,
          Measure.Kind.SD_NUMBER,
          Measure.Kind.MEAN_QUEUE,
          Measure.Kind.PROBABILITY,
          Measure.Kind.UTILIZATION,
          Measure.Kind.SERVER_UTILIZATION,
          Measure.Kind.MEAN_ORBIT,
          Measure.Kind.OVERLOAD_SHARE,
          Measure.Kind.BLOCKED_SHARE,
          Measure.Kind.THROUGHPUT,
          Measure.Kind.MEAN_TIME_UNTIL);

  /** Refuses a model that is too large. */
  public ModelInTime {
    SizeLimits.requireFit(model);
  }

  @Override
  public Course begin(Streams streams, List<Measure> measures, PathSums sums) {
    return new ModelCourse(model, streams, measures, sums);
  }

  @Override
  public Optional<String> obstacle(Measure measure) {
    return Optional.of("is a custom one, which is not simulated. Ask for a built-in measure")
        .filter(reason -> measure.kind() == Measure.Kind.CUSTOM);
  }

  @Override
  public boolean isSurelyZero(Measure measure) {
    // A newcomer can overstep what a population or regular arrivals would allow.
    boolean oversteps =
        Measures.isOfCustomers(measure)
            && measure.time().orElseThrow().isInstant()
            && model.flows().stream()
                .anyMatch(flow -> flow.isClosed() || !(flow.gaps() instanceof Exponential));
    return (!oversteps && new Impossible(model).isZero(measure))
        || (OF_PRESENT.contains(measure.kind())
            && measure.time().map(TimeSpan::to).orElse(0.0) <= stillUntil());
  }

  /** The time up to which nobody can come or go. */
  private double stillUntil() {
    if (new Times(model).all().anyMatch(law -> law.cdf(0) > 0)) {
      return -1;
    }
    return model.features().contains(Feature.STARTING_CUSTOMERS)
        ? 0
        : model.flows().stream()
            .mapToDouble(flow -> flow.schedule().map(ModelInTime::opening).orElse(0.0))
            .min()
            .orElseThrow();
  }

  private static double opening(Schedule rates) {
    return Arrays.stream(rates.starts())
        .filter(start -> rates.at(start) > 0)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public boolean isEndless(Measure measure) {
    if (measure.kind() != Measure.Kind.MEAN_TIME_UNTIL) {
      return false;
    }
    if (model.stations().stream().mapToLong(Station::presentAtStart).sum() < measure.arguments()[0]
        && model.flows().stream()
            .allMatch(flow -> !flow.isClosed() && Traffic.offeredRate(flow) == 0)) {
      // The arrivals end for good, perhaps before there has been one.
      return true;
    }
    Measure state = Measure.p((int) measure.arguments()[0]);
    Measure placed = measure.station().map(state::at).orElse(state);
    // Such a probability is also 0 below a population that never thinks, but then the passage is
    // short.
    return model.flows().stream().allMatch(flow -> flow.gaps().mean() > 0)
        && new Impossible(model).isZero(measure.flow().map(placed::forFlow).orElse(placed));
  }

  @Override
  public List<Distribution> tailsOf(Measure measure) {
    var times = new Times(model);
    return switch (measure.kind()) {
      case MEAN_RESPONSE, MEAN_WAIT ->
          Stream.concat(times.services(), model.stations().stream().flatMap(StationTimes::pauses))
              .distinct()
              .toList();
      case MEAN_TIME_UNTIL -> model.flows().stream().map(Flow::gaps).toList();
      default -> List.of();
    };
  }
}
