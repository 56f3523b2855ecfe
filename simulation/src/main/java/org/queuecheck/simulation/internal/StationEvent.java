package org.queuecheck.simulation.internal;

import java.util.stream.IntStream;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.engine.StationTrial;
import org.queuecheck.simulation.internal.rare.RareEvent;
import org.queuecheck.simulation.internal.rare.WeightedTotals;

/** A probability p(k) or a loss of a single station, as a rare event. */
record StationEvent(Model model, Measure measure) implements RareEvent {
  /** Whether splitting on the number present serves a measure, and its event can happen at all. */
  static boolean serves(Model model, Measure measure) {
    Station station = model.stations().get(0);
    var traffic = new Traffic(model);
    return !model.isNetwork()
        && !model.features().contains(Feature.SCHEDULES)
        && switch (measure.kind()) {
          case PROBABILITY ->
              measure.flow().isEmpty()
                  && measure.arguments().length == 1
                  && measure.arguments()[0]
                      <= Math.min(station.capacity(), traffic.population(station));
          case LOSS ->
              model.flows().stream()
                  .anyMatch(
                      flow ->
                          measure.flow().map(flow.name()::equals).orElse(true)
                              && traffic.canLose(station, flow));
          default -> false;
        };
  }

  @Override
  public double numerator(WeightedTotals run) {
    return isLoss()
        ? flows().map(StationTrial::refused).mapToDouble(run::sum).sum()
        : run.timeAt(level());
  }

  @Override
  public double denominator(WeightedTotals run) {
    return isLoss()
        ? flows().map(StationTrial::offered).mapToDouble(run::sum).sum()
        : run.horizon();
  }

  @Override
  public long sightings(WeightedTotals run) {
    return isLoss()
        ? flows().map(StationTrial::refused).mapToLong(run::gains).sum()
        : run.visits(level());
  }

  @Override
  public int level() {
    return isLoss() ? RareEvent.super.level() : (int) measure.arguments()[0];
  }

  private boolean isLoss() {
    return measure.kind() == Measure.Kind.LOSS;
  }

  private IntStream flows() {
    return measure
        .flow()
        .map(name -> IntStream.of(model.flowIndex(name)))
        .orElseGet(() -> IntStream.range(0, model.flows().size()));
  }
}
