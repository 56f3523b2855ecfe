package org.queuecheck.analytic.internal.chain.components;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.queuecheck.analytic.internal.chain.methods.Amount;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;

/** A flow's part of the rewards of its family, where the chain determines it. */
record FlowShares(Parts parts, Rewards rewards) {
  /** The flow's rewards, given those that are recorded under its number. */
  Optional<Function<Reward, Amount>> of(int flow, Function<Reward, Amount> recorded) {
    Families families = parts.families();
    int[] relatives = families.relatives(flow);
    if (flow == families.tagged()) {
      return Optional.of(
          reward -> rewards.get(reward, 0, families.ofTagged()).times(1 / Families.TAG_CHANCE));
    }
    if (relatives.length == 1) {
      return Optional.of(recorded);
    }
    if (Families.arriveAlike(families.relatives(parts.model(), flow))) {
      List<Flow> flows = parts.model().flows();
      double share =
          1
              / Arrays.stream(relatives)
                  .mapToDouble(
                      other -> flows.get(flow).gaps().mean() / flows.get(other).gaps().mean())
                  .sum();
      return withOwnService(flow, reward -> rewards.get(reward, 0, families.of(flow)).times(share));
    }
    return relatives.length == parts.model().flows().size()
        ? fromPlacesInLine(flow)
        : Optional.empty();
  }

  private Amount admitted(int flow) {
    return rewards.get(Reward.ADMITTED, 0, flow);
  }

  /** Corrects a flow's share of a family that mixes service laws, if all wait alike. */
  private Optional<Function<Reward, Amount>> withOwnService(
      int flow, Function<Reward, Amount> share) {
    Station station = parts.at(0).station;
    if (parts.families().areServedAlike(parts.model(), flow)) {
      return Optional.of(share);
    }
    boolean interrupts =
        station.discipline() == Discipline.PREEMPTIVE_RESUME
            || station.discipline() == Discipline.PROCESSOR_SHARING;
    return interrupts || !parts.at(0).hasPlainServers()
        ? Optional.empty()
        : Optional.of(
            servedFor(
                Traffic.serviceMoment(station, parts.model().flows().get(flow), 1), flow, share));
  }

  /** Completes the rewards of a flow of one kind from its queue and its throughput. */
  private Function<Reward, Amount> servedFor(
      double meanService, int flow, Function<Reward, Amount> known) {
    Amount inService = known.apply(Reward.SERVED).times(meanService);
    return reward ->
        switch (reward) {
          case IN_SERVICE, BUSY_SERVERS -> inService;
          case VOLUME ->
              known
                  .apply(Reward.WAITING)
                  .plus(inService)
                  .times(parts.at(0).kinds.of(flow).get(0).volume());
          default -> known.apply(reward);
        };
  }

  /** If patient customers of one kind are served in turn at one rate, a place tells its wait. */
  private Optional<Function<Reward, Amount>> fromPlacesInLine(int flow) {
    List<Kind> kinds = parts.at(0).kinds.of(flow);
    Station station = parts.at(0).station;
    boolean inTurn =
        station.discipline() == Discipline.FIFO
            || station.discipline() == Discipline.PREEMPTIVE_RESUME;
    if (!inTurn
        || kinds.size() > 1
        || !parts.at(0).kinds.clocks(kinds.get(0)).isPlain()
        || !parts.at(0).hasPlainServers()) {
      return Optional.empty();
    }
    double rate = parts.at(0).kinds.clocks(kinds.get(0)).service().timing.exit(0, Trigger.RATES);
    Amount waiting =
        rewards.get(Reward.PLACE_IN_LINE, 0, flow).times(1 / (rate * station.serverCount()));
    return Optional.of(
        servedFor(
            1 / rate,
            flow,
            reward ->
                switch (reward) {
                  case WAITING -> waiting;
                  case SERVED -> admitted(flow);
                  default -> Amount.ZERO;
                }));
  }
}
