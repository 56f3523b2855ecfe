package org.queuecheck.analytic.internal.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.chain.ChainSolution;
import org.queuecheck.analytic.internal.chain.MarkovChain;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.Traffic;

/** A single station whose service laws are replaced by fits, one order at a time. */
final class FittedService {
  /** A p(k) further below 0 than this shows that an order is of no use. */
  private static final double MOST_NEGATIVE = 1e-4;

  private final Model model;
  private final boolean servesSeveral;
  private final boolean unbounded;
  private final boolean closed;

  /** Each law's least misfit of shape so far. A fit that does not die away has none of its own. */
  private final Map<Distribution, Double> misfits = new HashMap<>();

  private final Map<Distribution, TransformFit> fits = new HashMap<>();

  /** Declines a model that needs no fit, or needs one for times other than service. */
  FittedService(Model model) {
    this.model = model;
    Station station = new Shape(model).station();
    for (Flow flow : model.flows()) {
      Decline.unless(
          hasPhases(flow.gaps()), "it needs exponential or phase-type gaps and think times");
      Decline.unless(
          flow.patience().map(FittedService::hasPhases).orElse(true),
          "it needs exponential or phase-type patience");
    }
    Decline.unless(
        station.overload().filter(mode -> !hasPhases(mode.service())).isPresent()
            || model.flows().stream().anyMatch(flow -> needsFit(station, flow)),
        "it is for service laws without phases, and this model needs no fit");
    var traffic = new Traffic(model);
    traffic.requireNoOverload();
    servesSeveral =
        station.serverCount() > 1 || station.discipline() == Discipline.PROCESSOR_SHARING;
    closed = model.flows().stream().allMatch(Flow::isClosed);
    unbounded = model.flows().stream().anyMatch(flow -> traffic.canPileUp(station, flow));
  }

  /**
   * Solves the chain at one order. Empty if that order's fit or its probabilities are unsound.
   *
   * @throws DeclinedException if the chain does not take the model at this order
   */
  Optional<Approximation> solve(int order) {
    var fitted = new HashMap<Distribution, Optional<Phases>>();
    var chain =
        new MarkovChain(
            law -> Phases.of(law).or(() -> fitted.computeIfAbsent(law, key -> fit(key, order))));
    try {
      ChainSolution solution = chain.solve(model);
      return Arrays.stream(solution.distribution()).allMatch(p -> p > -MOST_NEGATIVE)
          ? Optional.of(
              new Approximation(
                  order,
                  solution,
                  misfits.values().stream().reduce(0.0, Math::max) * jointStarts(solution)
                      + 2 * tailMisfit(fitted, 2),
                  tailMisfit(fitted, 3)))
          : Optional.empty();
    } catch (DeclinedException declined) {
      if (fitted.containsValue(Optional.<Phases>empty())) {
        return Optional.empty();
      }
      throw declined;
    }
  }

  private Optional<Phases> fit(Distribution law, int order) {
    Decline.unless(law.mean() > 0, "it needs service that takes time");
    Decline.unless(
        !unbounded || Double.isFinite(law.moment(3)),
        "an unlimited queue needs service with a finite third moment. Limit it with capacity(...)");
    TransformFit fit = fits.computeIfAbsent(law, key -> new TransformFit(key, Band.of(model, key)));
    try {
      Mixture mixture = fit.attempt(order);
      if (servesSeveral && mixture.decays()) {
        misfits.merge(
            law,
            Misfit.ofShape(law, mixture.phases(), Band.of(model, law)) * lockstep(law),
            Math::min);
      }
      // Closed sources probe the transform at a few rates only, where a growing term does no harm.
      return closed || mixture.decays() ? Optional.of(mixture.phases()) : Optional.empty();
    } catch (DeclinedException noFit) {
      return Optional.empty();
    }
  }

  /** Servers that are seldom idle keep in step for many services, which adds up the misfit. */
  private double lockstep(Distribution law) {
    double offered =
        model.flows().stream()
            .mapToDouble(
                flow -> Math.max(1, flow.sources()) * flow.batchSize().mean() / flow.gaps().mean())
            .sum();
    return 0.5 + offered * law.mean() / model.stations().get(0).serverCount() / 3;
  }

  /**
   * A batch that finds several servers idle puts them exactly in step, where a fit lets them drift
   * apart. They stay so for long when that is rare, hence the root.
   */
  private double jointStarts(ChainSolution solution) {
    double severalIdle =
        Arrays.stream(solution.distribution())
            .limit(Math.max(1, model.stations().get(0).serverCount() - 1))
            .sum();
    return model.flows().stream().anyMatch(Flow::hasBatches)
        ? 1 + 12 * Math.sqrt(Math.abs(severalIdle))
        : 1;
  }

  /** An unlimited queue's mean follows the second moment of service, and its variance the third. */
  private double tailMisfit(Map<Distribution, Optional<Phases>> fitted, int moment) {
    return fitted.entrySet().stream()
        .filter(fit -> unbounded)
        .mapToDouble(fit -> Misfit.ofMoment(fit.getKey(), fit.getValue().orElseThrow(), moment))
        .max()
        .orElse(0);
  }

  private static boolean needsFit(Station station, Flow flow) {
    ServiceTime service = station.serviceOf(flow.name()).orElseThrow();
    return PlainService.lawOf(service)
        .map(law -> !hasPhases(law))
        .orElseGet(
            () ->
                !(flow.volume().orElse(Deterministic.of(0)) instanceof Discrete volumes)
                    || IntStream.range(0, volumes.size())
                        .anyMatch(i -> !hasPhases(service.given(volumes.value(i)))));
  }

  private static boolean hasPhases(Distribution law) {
    return Phases.of(law).isPresent();
  }
}
