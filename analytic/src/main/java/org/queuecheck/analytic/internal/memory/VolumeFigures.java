package org.queuecheck.analytic.internal.memory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Measure;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.internal.PlainService;

/**
 * The distribution of the total volume present, and the share of the offered volume that is lost.
 */
record VolumeFigures(String method, Shape shape, Reading<ProductForm> reading) implements Solution {
  private static final ServiceTime INSTANT = ServiceTime.of(Deterministic.of(0));

  @Override
  public Optional<Answer> find(Measure measure) {
    try {
      Optional<Bounds> share =
          switch (measure.kind()) {
            case VOLUME_TAIL -> Optional.of(tail(measure.arguments()[0]));
            case VOLUME_LOSS -> loss(measure);
            default -> Optional.empty();
          };
      return share
          .map(Bounds::asShare)
          .filter(bounds -> Double.isFinite(bounds.value() + bounds.error()))
          .map(
              bounds ->
                  Answer.exact(method, bounds.value(), bounds.error() + ProductForm.TRUNCATION));
    } catch (DeclinedException tooMuchWork) {
      return Optional.empty();
    }
  }

  /** The states with at most the volume x are those of the same station with the memory x. */
  private Bounds tail(double volume) {
    Station station = shape.station();
    if (volume >= station.memory()) {
      return Bounds.ZERO;
    }
    List<Demand> demands = ProductForm.demands(shape);
    Bounds within =
        volume > 0
            ? ProductForm.of(station, demands, volume).of(ProductForm::total)
            : withoutVolume(demands);
    return Bounds.ONE.minus(within.over(reading.of(ProductForm::total)));
  }

  /** The weight of the states in which every customer has the volume 0. */
  private Bounds withoutVolume(List<Demand> demands) {
    double load = ProductForm.loadWithoutVolume(demands);
    if (load == 0) {
      return Bounds.ONE;
    }
    var demand = new Demand(load, Deterministic.of(0), ServiceTime.of(Deterministic.of(1)));
    return ProductForm.of(shape.station(), List.of(demand), 1).of(ProductForm::total);
  }

  private Optional<Bounds> loss(Measure measure) {
    List<Demand> all = ProductForm.demands(shape);
    List<Demand> asked =
        measure
            .flow()
            .map(name -> List.of(all.get(shape.model().flowIndex(name))))
            .orElse(all)
            .stream()
            .filter(demand -> demand.volume().mean() > 0)
            .toList();
    if (asked.isEmpty()) {
      return Optional.empty();
    }
    double offered = asked.stream().mapToDouble(VolumeFigures::offered).sum();
    if (asked.stream().allMatch(demand -> weightedByVolume(demand.volume()).isPresent())) {
      return Optional.of(refusedVolume(all, asked).times(1 / offered));
    }
    return measure.flow().isPresent()
        ? Optional.empty()
        : admittedVolume(all).map(admitted -> Bounds.ONE.minus(admitted.times(1 / offered)));
  }

  /**
   * A unit of volume is refused as often as a customer whose volume is drawn in proportion to its
   * size. Such customers are added as flows that bring no load.
   */
  private Bounds refusedVolume(List<Demand> all, List<Demand> asked) {
    var demands = new ArrayList<>(all);
    asked.forEach(
        demand ->
            demands.add(new Demand(1, weightedByVolume(demand.volume()).orElseThrow(), INSTANT)));
    return ProductForm.of(shape.station(), demands, shape.station().memory())
        .of(
            form ->
                IntStream.range(0, asked.size())
                    .mapToObj(i -> form.refusedShare(all.size() + i).times(offered(asked.get(i))))
                    .reduce(Bounds.ZERO, Bounds::plus));
  }

  /**
   * By Little's law for the volume in service, if all customers have the same mean service time.
   */
  private Optional<Bounds> admittedVolume(List<Demand> all) {
    double[] means =
        all.stream()
            .mapToDouble(
                demand -> PlainService.lawOf(demand.service()).map(Distribution::mean).orElse(0.0))
            .distinct()
            .toArray();
    int servers = shape.servers();
    return means.length == 1 && means[0] > 0
        ? Optional.of(reading.of(form -> form.volumeInService(servers)).times(1 / means[0]))
        : Optional.empty();
  }

  private static double offered(Demand demand) {
    return demand.rate() * demand.volume().mean();
  }

  /** The distribution whose density is x f(x) / E[X], where it is one of ours. */
  private static Optional<Distribution> weightedByVolume(Distribution law) {
    if (law instanceof Discrete atoms) {
      var weights = new HashMap<Double, Double>();
      double mean = atoms.mean();
      IntStream.range(0, atoms.size())
          .filter(i -> atoms.value(i) > 0)
          .forEach(
              i ->
                  weights.put(
                      atoms.value(i), Math.min(1, atoms.probability(i) * atoms.value(i) / mean)));
      return Optional.of(Discrete.of(weights));
    }
    return law instanceof Gamma gamma
        ? Optional.of(Gamma.withShapeAndScale(gamma.shape() + 1, gamma.scale()))
        : Phases.exponentialRate(law).map(rate -> Gamma.withShapeAndScale(2, 1 / rate));
  }
}
