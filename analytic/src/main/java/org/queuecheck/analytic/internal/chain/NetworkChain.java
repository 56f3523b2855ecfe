package org.queuecheck.analytic.internal.chain;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.chain.NetworkRule.Step;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;

/**
 * Solves a small network without product form: one flow, exponential times, and any capacities,
 * patience and gate. Its limits are those of {@link MarkovChain}.
 */
public final class NetworkChain implements Solver {
  /** The law of the number present, the mean queue and the rate of each step, at one place. */
  private static final class Place {
    private final double[] p;
    private final Map<Step, Double> rates = new EnumMap<>(Step.class);
    private double queue;

    Place(int most) {
      p = new double[most + 1];
    }

    double rate(Step step) {
      return rates.getOrDefault(step, 0.0);
    }

    void put(
        Figures figures,
        UnaryOperator<Measure> here,
        double offered,
        double admitted,
        double served) {
      double mean = Figures.expectation(p, k -> k);
      figures
          .put(here.apply(Measure.meanNumber()), mean)
          .put(here.apply(Measure.meanResponse()), mean / admitted)
          .put(here.apply(Measure.meanQueue()), queue)
          .put(here.apply(Measure.meanWait()), queue / admitted)
          .put(
              here.apply(Measure.sdNumber()),
              Math.sqrt(Figures.expectation(p, k -> (k - mean) * (k - mean))))
          .put(here.apply(Measure.throughput()), served)
          .put(here.apply(Measure.loss()), rate(Step.REFUSED) / offered)
          .put(here.apply(Measure.abandonment()), rate(Step.ABANDONED) / offered);
      figures.onDemand(
          measure ->
              Optional.of(measure)
                  .filter(
                      asked ->
                          asked.kind() == Measure.Kind.PROBABILITY
                              && asked.equals(here.apply(asked.overall().allFlows())))
                  .map(asked -> (int) asked.arguments()[0])
                  .map(k -> figures.answer(k < p.length ? p[k] : 0)));
    }
  }

  @Override
  public String name() {
    return "network-chain";
  }

  @Override
  public Set<Feature> features() {
    return Features.ORIGINAL;
  }

  @Override
  public Solution solve(Model model) {
    Features.require(features(), model);
    Decline.unless(model.isNetwork(), "it needs a network");
    var rule = new NetworkRule(model);
    var chain = new Stationary<>(rule);
    var whole = new Place(chain.topLevel());
    List<Place> places =
        model.stations().stream().map(station -> new Place(chain.topLevel())).toList();
    chain.forEach(
        (state, share) -> {
          whole.p[rule.level(state)] += share;
          for (int i = 0; i < places.size(); i++) {
            places.get(i).p[state[i]] += share;
            places.get(i).queue += share * rule.waiting(state, i);
            whole.queue += share * rule.waiting(state, i);
          }
          rule.transitions(
              state,
              (next, rate) -> {},
              (step, station, rate) ->
                  List.of(whole, places.get(station))
                      .forEach(place -> place.rates.merge(step, share * rate, Double::sum)));
        });
    var figures = new Figures(name(), model, chain.relativeError());
    whole.put(
        figures,
        measure -> measure,
        whole.rate(Step.CAME),
        whole.rate(Step.ENTERED),
        whole.rate(Step.EXITED));
    for (int i = 0; i < places.size(); i++) {
      Station station = model.stations().get(i);
      Place place = places.get(i);
      place.put(
          figures,
          measure -> measure.at(station.name()),
          place.rate(Step.OFFERED),
          place.rate(Step.SERVED) + place.rate(Step.ABANDONED),
          place.rate(Step.SERVED));
      figures.put(
          Measure.utilization().at(station.name()),
          Figures.expectation(place.p, k -> Math.min(k, station.serverCount()))
              / station.serverCount());
    }
    return figures;
  }
}
