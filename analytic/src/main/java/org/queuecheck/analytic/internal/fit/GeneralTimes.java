package org.queuecheck.analytic.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.StationTimes;

/** The times in a system that have no phases of their own, and how they can meet each other. */
final class GeneralTimes {
  /** Two times whose concentrations multiply to more than this are too regular for fits. */
  private static final double MOST_COINCIDENCE = 0.2;

  private static final int QUANTILES = 40;

  /** Times that differ by less than this share are as good as equal to a fit. */
  private static final double NEAR = 0.05;

  /** A time that is never this many times its mean counts as bounded. */
  private static final double BOUND = 20;

  /** The general distributions of one station's service, or of one flow's arrivals or patience. */
  private record Clock(Role role, List<Distribution> laws, boolean runsSeveral) {
    double concentration(double width) {
      return laws.stream()
          .mapToDouble(law -> GeneralTimes.concentration(law, width))
          .max()
          .orElse(0);
    }
  }

  private enum Role {
    SERVICE,
    ARRIVAL,
    PATIENCE,
    OTHER
  }

  private final List<Clock> clocks = new ArrayList<>();
  private final boolean batches;

  GeneralTimes(Model model) {
    batches = model.flows().stream().anyMatch(Flow::hasBatches);
    for (Station station : model.stations()) {
      add(
          Role.SERVICE,
          services(model, station),
          station.mostServers() > 1 || station.discipline() == Discipline.PROCESSOR_SHARING);
      StationTimes.ofServers(station)
          .forEach(
              law ->
                  add(
                      Role.OTHER,
                      Stream.of(law),
                      station.breakdowns().isPresent() && station.mostServers() > 1));
    }
    for (Flow flow : model.flows()) {
      add(Role.ARRIVAL, Stream.of(flow.gaps()), flow.sources() > 1);
      add(Role.PATIENCE, flow.patience().stream(), true);
      add(Role.OTHER, flow.retrial().map(Retrial::delay).stream(), true);
    }
  }

  /** Takes the distribution of each timer of a system whose structure is unknown. */
  GeneralTimes(List<Distribution> timers) {
    batches = false;
    timers.forEach(law -> add(Role.OTHER, Stream.of(law), false));
  }

  /** A station's service distributions. Two quartiles stand for a continuous volume. */
  static Stream<Distribution> services(Model model, Station station) {
    return Stream.concat(
        Stream.concat(
            station.overload().map(Station.Overload::service).stream(),
            StationTimes.byNumber(station)),
        model.flows().stream()
            .filter(flow -> model.visits(flow, station))
            .flatMap(flow -> services(station.serviceOf(flow.name()).orElseThrow(), flow)));
  }

  private static Stream<Distribution> services(ServiceTime service, Flow flow) {
    Distribution volume = flow.volume().orElse(Deterministic.of(0));
    if (service instanceof PlainService plain) {
      return Stream.of(plain.law());
    }
    return volume instanceof Discrete atoms
        ? IntStream.range(0, atoms.size()).mapToObj(i -> service.given(atoms.value(i)))
        : Stream.of(0.25, 0.75).map(share -> service.given(volume.quantile(share)));
  }

  private void add(Role role, Stream<Distribution> laws, boolean runsSeveral) {
    List<Distribution> general = laws.filter(law -> Phases.of(law).isEmpty()).toList();
    if (!general.isEmpty()) {
      clocks.add(new Clock(role, general, runsSeveral));
    }
  }

  boolean isEmpty() {
    return clocks.isEmpty();
  }

  boolean areAllService() {
    return clocks.stream().allMatch(clock -> clock.role() == Role.SERVICE);
  }

  /** The interarrival, think and service times, whose moments an unlimited queue follows. */
  Stream<Distribution> withoutPatience() {
    return clocks.stream()
        .filter(clock -> clock.role() != Role.PATIENCE)
        .flatMap(clock -> clock.laws().stream());
  }

  /** Whether two general times can run at once. */
  boolean canOverlap() {
    return clocks.size() > 1 || clocks.stream().anyMatch(Clock::runsSeveral);
  }

  boolean areBounded() {
    return clocks.stream()
        .flatMap(clock -> clock.laws().stream())
        .allMatch(law -> law.survival(BOUND * law.mean()) == 0);
  }

  /** Whether no time has a large atom, or is close to a constant with much probability. */
  boolean areSmooth() {
    return clocks.stream()
        .allMatch(
            clock ->
                clock.concentration(NEAR) <= MOST_COINCIDENCE
                    && clock.concentration(1e-6) <= 1.0 / QUANTILES);
  }

  /**
   * Whether two nearly constant times can start together. Which ends first then turns on a
   * difference too small for any fit: with arrivals 1 apart, service of 0.99 never meets a busy
   * server and service of 1.01 does. Patience starts with a service only in a batch.
   */
  boolean canTie() {
    double[] sorted =
        clocks.stream()
            .filter(clock -> batches || clock.role() != Role.PATIENCE)
            .mapToDouble(clock -> clock.concentration(NEAR))
            .sorted()
            .toArray();
    int last = sorted.length - 1;
    return last > 0 && sorted[last] * sorted[last - 1] > MOST_COINCIDENCE;
  }

  /** About the largest probability of a time within a share of one positive value. */
  private static double concentration(Distribution law, double width) {
    return IntStream.range(0, QUANTILES)
        .mapToDouble(i -> law.quantile((i + 0.5) / QUANTILES))
        .map(time -> law.cdf((1 + width) * time) - law.cdf((1 - width) * time))
        .max()
        .orElseThrow();
  }
}
