package org.queuecheck.analytic.internal.chain.components;

import java.util.Optional;
import java.util.function.Function;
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
    boolean endToEnd = station == Rewards.ALL;
    Amount admitted = total.apply(endToEnd ? Reward.ADMITTED_FROM_OUTSIDE : Reward.ADMITTED);
    Amount offered =
        admitted.plus(total.apply(endToEnd ? Reward.REFUSED_FROM_OUTSIDE : Reward.REFUSED));
    Optional<Function<Reward, Amount>> own =
        flow == Rewards.ALL ? Optional.of(total) : new FlowShares(parts, rewards).of(flow, total);
    Optional<Amount> queue = own.map(each -> each.apply(Reward.WAITING));
    Optional<Amount> number =
        own.map(each -> each.apply(Reward.WAITING).plus(each.apply(Reward.IN_SERVICE)));
    return switch (measure.kind()) {
      case MEAN_NUMBER -> number;
      case MEAN_QUEUE -> queue;
      case MEAN_RESPONSE -> number.map(present -> present.over(admitted));
      case MEAN_WAIT -> queue.map(waiting -> waiting.over(admitted));
      case MEAN_VOLUME -> own.map(each -> each.apply(Reward.VOLUME));
      case UTILIZATION ->
          own.map(
              each ->
                  each.apply(Reward.BUSY_SERVERS)
                      .times(1.0 / parts.at(station).station.serverCount()));
      case THROUGHPUT ->
          own.map(each -> each.apply(endToEnd ? Reward.COMPLETED : Reward.SERVED))
              .or(
                  () ->
                      Optional.of(admitted)
                          .filter(all -> model.flows().get(flow).patience().isEmpty()));
      case ABANDONMENT -> own.map(each -> each.apply(Reward.ABANDONED).over(offered));
      case LOSS -> Optional.of(total.apply(Reward.REFUSED).over(offered));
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
}
