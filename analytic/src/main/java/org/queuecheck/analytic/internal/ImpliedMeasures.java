package org.queuecheck.analytic.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Policy;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;

/** What a model's structure says of a measure, without solving anything. */
record ImpliedMeasures(Model model, Measure measure) {
  /** The value, if the model lacks what could make it vary. */
  Optional<Double> value() {
    if (measure.kind() == Measure.Kind.AVAILABILITY && station().breakdowns().isEmpty()) {
      return Optional.of(1.0);
    }
    boolean zero =
        switch (measure.kind()) {
          case LOSS -> losesNobody();
          case VOLUME_LOSS -> losesNobody() && flows().anyMatch(this::offersVolume);
          case ABANDONMENT -> flows().allMatch(flow -> flow.patience().isEmpty());
          case MEAN_VOLUME, VOLUME_TAIL -> flows().allMatch(flow -> flow.volume().isEmpty());
          case OVERLOAD_SHARE, SWITCH_RATE ->
              flows().noneMatch(ImpliedMeasures::hasSwitch)
                  && (measure.flow().isPresent() || !hasSwitch(station()));
          case MEAN_ORBIT -> flows().allMatch(flow -> flow.retrial().isEmpty());
          case VACATION_SHARE -> station().vacations().isEmpty();
          case BLOCKED_SHARE -> !new Traffic(model).canBeBlocked(station());
          default -> false;
        };
    return zero ? Optional.of(0.0) : Optional.empty();
  }

  /** Another measure that must have the same value. */
  Optional<Measure> equalMeasure() {
    Measure.Kind kind = measure.kind();
    // Poisson arrivals see time averages.
    if (kind == Measure.Kind.PROBABILITY_AT_ARRIVAL
        && !model.isNetwork()
        && flows().allMatch(ImpliedMeasures::isSinglePoisson)) {
      return Optional.of(Measure.p((int) measure.arguments()[0]));
    }
    if (kind == Measure.Kind.SERVER_UTILIZATION && station().mostServers() == 1) {
      return Optional.of(Measure.utilization().at(station().name()));
    }
    boolean ofAGate = kind == Measure.Kind.OVERLOAD_SHARE || kind == Measure.Kind.SWITCH_RATE;
    return measure.flow().isPresent() && model.flows().size() == 1 && !ofAGate
        ? Optional.of(measure.allFlows())
        : Optional.empty();
  }

  private boolean losesNobody() {
    var traffic = new Traffic(model);
    return flows()
        .noneMatch(flow -> model.stations().stream().anyMatch(at -> traffic.canLose(at, flow)));
  }

  private boolean offersVolume(Flow flow) {
    return flow.volume().filter(law -> law.mean() > 0).isPresent()
        && (measure.station().isEmpty() || model.visits(flow, station()));
  }

  private static boolean hasSwitch(Flow flow) {
    return flow.gate().isPresent() || flow.joining().map(Policy::control).isPresent();
  }

  private static boolean hasSwitch(Station station) {
    return station.overload().isPresent()
        || station.extraServers().isPresent()
        || station.speed().map(Policy::control).isPresent();
  }

  private static boolean isSinglePoisson(Flow flow) {
    return !flow.isClosed()
        && !flow.hasBatches()
        && flow.process().isEmpty()
        && Phases.exponentialRate(flow.gaps()).isPresent();
  }

  private Stream<Flow> flows() {
    return model.flows().stream()
        .filter(flow -> measure.flow().map(flow.name()::equals).orElse(true));
  }

  private Station station() {
    return model.stations().get(measure.station().map(model::stationIndex).orElse(0));
  }
}
