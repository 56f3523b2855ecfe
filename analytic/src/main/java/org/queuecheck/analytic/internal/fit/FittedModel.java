package org.queuecheck.analytic.internal.fit;

import java.util.Arrays;
import java.util.Optional;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.chain.ChainSolution;
import org.queuecheck.analytic.internal.chain.MarkovChain;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;

/** A model whose general distributions are replaced by fits, at one resolution at a time. */
final class FittedModel {
  /** Telling flows apart takes a far larger chain, so only a chain of less work is enlarged. */
  private static final double SMALL_WORK = 2e7;

  private final Model model;
  private final GeneralTimes times;
  private final VolumeLattice volumes;
  private final FittedTimes fitted;
  private final boolean unlimited;

  /** Declines a model that needs no fit, or for which fits could not be trusted. */
  FittedModel(Model model, GeneralTimes times) {
    this.model = model;
    this.times = times;
    volumes = new VolumeLattice(model);
    Decline.unless(
        !times.isEmpty() || volumes.isNeeded(),
        "it is for distributions without phases, and this model needs no fit");
    var traffic = new Traffic(model);
    traffic.requireNoOverload();
    unlimited =
        model.stations().stream()
            .anyMatch(
                station ->
                    model.flows().stream().anyMatch(flow -> traffic.canPileUp(station, flow)));
    // A fit has all moments, so it would pass an infinite mean off as a finite one.
    Decline.unless(
        !unlimited
            || Features.ORIGINAL.containsAll(model.features())
            || times.withoutPatience().allMatch(law -> Double.isFinite(law.moment(3))),
        "with these features and an unlimited queue, it needs times with a finite third moment");
    boolean mayGrow =
        model.flows().stream().allMatch(Flow::isClosed)
            && times.areAllService()
            && !model.isNetwork();
    fitted = new FittedTimes(times, new Fits(law -> Band.of(model, law), mayGrow), unlimited);
  }

  /** Solves the chain at one resolution. Empty if its fits or its probabilities are unsound. */
  Optional<Approximation> solve(Resolution resolution, Budget budget) {
    return fitted
        .solve(
            resolution,
            phases -> {
              ChainSolution chain =
                  new MarkovChain(phases.andThen(Optional::of), budget)
                      .solve(volumes.at(resolution));
              double[] distribution = chain.distribution();
              return new SolvedFit(
                  measure -> find(chain, measure),
                  Arrays.stream(distribution).boxed().toList(),
                  chain.work(),
                  jointStarts(distribution));
            })
        .map(solved -> solved.onLattice(volumes.squaredStep(resolution)));
  }

  private Optional<Answer> find(ChainSolution chain, Measure measure) {
    boolean ofShape = ErrorEstimate.followsShape(measure);
    // Services that end together free their servers in a fixed order, which no fit keeps.
    boolean ofOrder = measure.kind() == Measure.Kind.SERVER_UTILIZATION && times.canOverlap();
    if ((ofShape || ofOrder) && !times.areSmooth()) {
      return Optional.empty();
    }
    boolean mayEnlarge =
        ofShape
            || measure.kind() == Measure.Kind.WAIT_TAIL
            || (!unlimited && chain.work() <= SMALL_WORK);
    return mayEnlarge && !chain.isCut() ? chain.find(measure) : chain.findAtOnce(measure);
  }

  private double jointStarts(double[] distribution) {
    // Servers that return or come on duty start several services at once.
    if (model.stations().stream()
            .anyMatch(
                station ->
                    station.mostServers() > 1
                        && (station.vacations().isPresent()
                            || station.setup().isPresent()
                            || station.extraServers().isPresent()))
        || model.features().contains(Feature.FORK_JOIN)
        || (model.isNetwork() && model.features().contains(Feature.GROUP_SERVICE))) {
      return 1;
    }
    if (model.flows().stream().noneMatch(Flow::hasBatches)) {
      return 0;
    }
    int servers = model.stations().stream().mapToInt(Station::serverCount).max().orElseThrow();
    double severalIdle = Arrays.stream(distribution).limit(Math.max(1, servers - 1)).sum();
    return model.isNetwork() || !times.areAllService() ? 1 : Math.abs(severalIdle);
  }
}
