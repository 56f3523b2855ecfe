package org.queuecheck.analytic.internal.chain.components;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.chain.methods.Amount;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;

/** The means and shares of a model, as ratios of its rewards. */
record Means(Parts parts, Rewards rewards) {
  Optional<Amount> of(Measure measure) {
    Model model = parts.model();
    int station =
        model.isNetwork() ? measure.station().map(model::stationIndex).orElse(Rewards.ALL) : 0;
    int flow = measure.flow().map(model::flowIndex).orElse(Rewards.ALL);
    Function<Reward, Amount> total = reward -> rewards.get(reward, station, flow);
    Amount admitted = total.apply(Reward.ADMITTED);
    Amount offered = total.apply(Reward.OFFERED);
    double perServer = station == Rewards.ALL ? 0 : 1.0 / parts.at(station).station.mostServers();
    Optional<Function<Reward, Amount>> own =
        flow == Rewards.ALL ? Optional.of(total) : new FlowShares(parts, rewards).of(flow, total);
    Optional<Amount> queue = own.map(each -> each.apply(Reward.WAITING));
    Optional<Amount> number =
        own.map(
            each ->
                each.apply(Reward.WAITING)
                    .plus(each.apply(Reward.IN_SERVICE))
                    .plus(
                        station == Rewards.ALL
                            ? each.apply(Reward.COPIES).times(-1)
                            : Amount.ZERO));
    return switch (measure.kind()) {
      case MEAN_NUMBER -> number;
      case MEAN_QUEUE -> queue;
      case MEAN_RESPONSE -> number.map(present -> present.over(admitted));
      case MEAN_WAIT -> queue.map(waiting -> waiting.over(admitted));
      case MEAN_VOLUME -> own.map(each -> each.apply(Reward.VOLUME));
      case UTILIZATION ->
          own.map(
              each ->
                  model.stations().get(station).schedule().isPresent()
                      ? each.apply(Reward.BUSY_SERVERS)
                          .over(rewards.get(Reward.STAFF, station, Rewards.ALL))
                      : each.apply(Reward.BUSY_SERVERS).times(perServer));
      case THROUGHPUT ->
          own.map(each -> each.apply(Reward.SERVED))
              .or(
                  () ->
                      Optional.of(admitted)
                          .filter(all -> model.flows().get(flow).patience().isEmpty()));
      case ABANDONMENT -> own.map(each -> each.apply(Reward.ABANDONED).over(offered));
      case LOSS -> Optional.of(total.apply(Reward.LOST).over(offered));
      case VOLUME_LOSS ->
          Optional.of(total.apply(Reward.LOST_VOLUME).over(total.apply(Reward.OFFERED_VOLUME)))
              .filter(any -> knowsVolumes());
      case MEAN_ORBIT -> Optional.of(rewards.get(Reward.IN_ORBIT, Rewards.ALL, flow));
      case AVAILABILITY ->
          Optional.of(
              model.stations().get(station).breakdowns().isEmpty()
                  ? new Amount(1, 0)
                  : total.apply(Reward.WORKING_SERVERS).times(perServer));
      case VACATION_SHARE -> Optional.of(total.apply(Reward.ON_VACATION));
      case BLOCKED_SHARE -> Optional.of(total.apply(Reward.BLOCKED_SERVERS).times(perServer));
      case MEAN_BUSY_PERIOD ->
          Optional.of(total.apply(Reward.OCCUPIED).over(total.apply(Reward.BUSY_PERIODS)))
              .filter(any -> total.apply(Reward.BUSY_PERIODS).value() > 1e-300 * offered.value());
      case OVERLOAD_SHARE ->
          Optional.of(total.apply(flow == Rewards.ALL ? Reward.OVERLOADED : Reward.GATE_SHUT));
      case SWITCH_RATE ->
          Optional.of(total.apply(flow == Rewards.ALL ? Reward.OVERLOADS : Reward.GATE_SHUTTINGS));
      default -> Optional.empty();
    };
  }

  /**
   * The volumes in a whole batch decide whether it gets in, and its members are not counted one by
   * one.
   */
  private boolean knowsVolumes() {
    return IntStream.range(0, parts.model().flows().size())
        .noneMatch(
            flow ->
                parts.model().flows().get(flow).admitsWholeBatches()
                    && parts.at(parts.entryOf(flow).first()).kinds.of(flow).size() > 1);
  }
}
