package org.queuecheck.core.internal;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Normal;

/** Warnings about a model that is valid, but may not be what its author meant. */
public final class ModelNotes {
  /** A cut that moves the mean by less than this share goes unmentioned. */
  private static final double NOTICEABLE = 1e-4;

  private ModelNotes() {}

  /** One sentence or two for each normal law that the cut at 0 changes noticeably. */
  public static List<String> of(Model model) {
    Stream<Distribution> ofFlows =
        model.flows().stream()
            .flatMap(
                flow ->
                    Stream.concat(
                        Stream.of(flow.gaps()),
                        Stream.concat(flow.patience().stream(), flow.volume().stream())));
    return Stream.concat(ofFlows, model.stations().stream().flatMap(at -> services(model, at)))
        .flatMap(ModelNotes::about)
        .distinct()
        .toList();
  }

  private static Stream<Distribution> services(Model model, Station station) {
    return Stream.concat(
        model.flows().stream()
            .filter(flow -> model.visits(flow, station))
            .flatMap(flow -> station.serviceOf(flow.name()).flatMap(PlainService::lawOf).stream()),
        station.overload().map(Station.Overload::service).stream());
  }

  /** A law that was truncated has the range that its author asked for, and needs no note. */
  private static Stream<String> about(Distribution law) {
    if (law instanceof ShiftedLaw shifted) {
      return about(shifted.law());
    }
    if (law instanceof Normal normal && normal.mean() > normal.mu() * (1 + NOTICEABLE)) {
      double cut = NormalDistribution.of(normal.mu(), normal.sigma()).cumulativeProbability(0);
      return Stream.of(
          normal
              + " is cut at 0, which removes "
              + Text.rounded(100 * cut, 2)
              + "% of it. Its mean is therefore "
              + Text.rounded(normal.mean(), 6)
              + ", and its standard deviation "
              + Text.rounded(normal.mean() * Math.sqrt(Laws.squaredVariation(normal)), 6)
              + ".");
    }
    return Stream.empty();
  }
}
