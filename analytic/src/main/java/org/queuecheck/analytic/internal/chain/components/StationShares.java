package org.queuecheck.analytic.internal.chain.components;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.chain.methods.Amount;
import org.queuecheck.analytic.internal.chain.methods.MatrixGeometric;
import org.queuecheck.analytic.internal.chain.methods.RewardSums;
import org.queuecheck.analytic.internal.chain.methods.SteadyState;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.internal.Laws;

/**
 * The shares that depend on an argument, each added up over the steady state when it is asked for.
 */
record StationShares(Parts parts, SteadyState<State> steady, Rewards rewards) {
  private static final double FIT = 1 + 1e-12;

  static boolean gives(Measure measure) {
    return switch (measure.kind()) {
      case SERVER_UTILIZATION, PROBABILITY_AT_ARRIVAL, VOLUME_TAIL -> true;
      default -> false;
    };
  }

  Optional<Amount> of(Measure measure) {
    Model model = parts.model();
    int station = measure.station().map(model::stationIndex).orElse(0);
    double argument = measure.arguments()[0];
    if (measure.kind() == Measure.Kind.SERVER_UTILIZATION) {
      return ofServer(station, (int) argument);
    }
    // The matrix-geometric form serves only what is linear in the level.
    if (steady instanceof MatrixGeometric) {
      return Optional.empty();
    }
    return measure.kind() == Measure.Kind.VOLUME_TAIL
        ? volumeTail(station, argument)
        : Optional.of(
            atArrival(
                station, measure.flow().map(model::flowIndex).orElse(Rewards.ALL), (int) argument));
  }

  private Optional<Amount> ofServer(int station, int number) {
    StationRule rule = parts.at(station);
    return IntStream.range(0, rule.servers.size())
        .filter(
            each -> rule.servers.get(each).first() == number && rule.servers.get(each).count() == 1)
        .mapToObj(each -> average(state -> rule.holding(state.at(station).serving(), each)))
        .findFirst();
  }

  /** Where volumes affect nothing, the chain knows only their means. */
  private Optional<Amount> volumeTail(int station, double volume) {
    StationRule rule = parts.at(station);
    List<Flow> flows = parts.model().flows();
    boolean known =
        IntStream.range(0, flows.size())
            .allMatch(
                flow ->
                    rule.kinds.of(flow).size() != 1
                        || flows.get(flow).volume().stream().allMatch(Laws::isConstant));
    return Optional.of(station)
        .filter(any -> known)
        .map(
            any ->
                average(
                    state ->
                        state.at(station).sum(code -> rule.customers.kind(code).volume())
                                > volume * FIT
                            ? 1
                            : 0));
  }

  private Amount atArrival(int station, int flow, int number) {
    var sums = new RewardSums(1, steady.accuracy());
    var rule = new ModelRule(parts);
    var counter =
        new Events() {
          @Override
          public void moved(State next, double rate) {}

          @Override
          public void finds(int place, int arriving, int present, double rate) {
            if (place == station
                && present == number
                && (flow == Rewards.ALL || arriving == flow)) {
              sums.add(0, rate);
            }
          }
        };
    steady.forEach(
        (state, share, expiries) -> {
          sums.beginState(share);
          rule.report(state, Trigger.RATES, counter);
          if (expiries != 0) {
            sums.beginExpiry(expiries, rule.timer(state).orElseThrow().law());
            rule.report(state, Trigger.EXPIRY, counter);
          }
        });
    return sums.get(0).over(rewards.get(Reward.OFFERED, station, flow));
  }

  private Amount average(ToDoubleFunction<State> value) {
    var sums = new RewardSums(1, steady.accuracy());
    steady.forEach(
        (state, share, expiries) -> {
          sums.beginState(state.takesTime() ? share : 0);
          sums.add(0, value.applyAsDouble(state));
        });
    return sums.get(0);
  }
}
