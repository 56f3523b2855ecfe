package org.queuecheck.analytic.internal.patience;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.TailQuantiles;
import org.queuecheck.analytic.internal.numerics.Bounded;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Station;

/**
 * The measures that follow from the offered wait. A customer waits for the lesser of its patience
 * and the offered wait, and Poisson arrivals of every flow see the same offered wait.
 */
final class PatienceMeasures implements Solution {
  private final String method;
  private final int servers;
  private final double serviceRate;
  private final double places;
  private final Customers all;
  private final OfferedWait offered;
  private final Bounded servedAtOnce;
  private final Bounded allBusy;
  private final Bounded admitted;
  private final Bounded total;

  PatienceMeasures(String method, Station station, Customers all, double serviceRate) {
    this.method = method;
    this.all = all;
    this.serviceRate = serviceRate;
    servers = station.serverCount();
    places =
        station.capacity() == Station.UNLIMITED ? OfferedWait.ANY : station.capacity() - servers;
    offered = new OfferedWait(all, servers, serviceRate, places);
    servedAtOnce = withFreeServer(present -> 1);
    allBusy = offered.ofQueueUpTo(places, x -> 1);
    admitted = servedAtOnce.plus(whenQueueing(x -> 1));
    total = servedAtOnce.plus(allBusy);
  }

  @Override
  public Optional<Answer> find(Measure measure) {
    Customers own = measure.flow().map(all::only).orElse(all);
    double[] arguments = measure.arguments();
    boolean whole = measure.flow().isEmpty();
    return switch (measure.kind()) {
      case THROUGHPUT -> answer(served(own).over(total));
      case UTILIZATION -> answer(served(own).over(total).times(1 / (servers * serviceRate)));
      case MEAN_QUEUE -> answer(waiting(own).over(total));
      case MEAN_NUMBER -> answer(present(own).over(total));
      case MEAN_WAIT -> answer(waiting(own).over(admitted.times(own.rate())));
      case MEAN_RESPONSE -> answer(present(own).over(admitted.times(own.rate())));
      case ABANDONMENT -> answer(whenQueueing(own::rateLeaving).over(total.times(own.rate())));
      case LOSS ->
          answer(Double.isFinite(places) ? offered.ofQueue(places).over(total) : Bounded.ZERO);
      case WAIT_TAIL -> waitTail(own, arguments[0]);
      case WAIT_QUANTILE -> waitQuantile(own, arguments[0]);
      case RESPONSE_QUANTILE ->
          new TailQuantiles(time -> responseTail(own, time), 1 / serviceRate).at(arguments[0]);
      case PROBABILITY ->
          whole && arguments.length == 1
              ? answer(weightOf(arguments[0]).over(total))
              : Optional.empty();
      case SD_NUMBER -> whole ? answer(variance().sqrt()) : Optional.empty();
      case MEAN_BUSY_PERIOD -> whole ? busyPeriod() : Optional.empty();
      default -> Optional.empty();
    };
  }

  private Bounded served(Customers own) {
    return servedAtOnce.times(own.rate()).plus(whenQueueing(own::rateStaying));
  }

  private Bounded waiting(Customers own) {
    return whenQueueing(own::stillWaiting);
  }

  private Bounded present(Customers own) {
    return waiting(own).plus(served(own).times(1 / serviceRate));
  }

  private Bounded weightOf(double present) {
    if (present < servers) {
      return offered.ofFreeServer((int) present);
    }
    return present - servers > places ? Bounded.ZERO : offered.ofQueue(present - servers);
  }

  private Bounded variance() {
    Bounded mean = present(all).over(total);
    double offset = servers - mean.value();
    Bounded pairsWaiting = offered.ofQueueUpTo(places - 2, x -> Math.pow(all.stillWaiting(x), 2));
    return withFreeServer(present -> Math.pow(present - mean.value(), 2))
        .plus(allBusy.times(offset * offset))
        .plus(waiting(all).times(2 * offset + 1))
        .plus(pairsWaiting)
        .over(total)
        .plus(new Bounded(0, mean.error() * mean.error()));
  }

  private Optional<Answer> busyPeriod() {
    Bounded empty = offered.ofFreeServer(0);
    Bounded occupied = withFreeServer(present -> Math.min(present, 1)).plus(allBusy);
    return empty.value() < 1e-300
        ? Optional.empty()
        : answer(occupied.over(empty).times(1 / all.rate()));
  }

  private Optional<Answer> waitTail(Customers own, double time) {
    return answer(waitingAt(own, time).over(admitted));
  }

  private Bounded waitingAt(Customers own, double time) {
    var staying = new Bounded(own.rateStaying(time) / own.rate(), own.noise() / own.rate());
    return offered.ofWaitAbove(places - 1, time, x -> 1).times(staying);
  }

  /** A quantile that falls on a jump of the patience distribution is that value exactly. */
  private Optional<Answer> waitQuantile(Customers own, double share) {
    Optional<Answer> found =
        new TailQuantiles(time -> waitTail(own, time), 1 / serviceRate).at(share);
    for (double knot : own.knots()) {
      if (found.filter(near -> knot > 0 && near.low() <= knot && knot <= near.high()).isPresent()
          && waitTail(own, knot).filter(at -> at.high() <= 1 - share).isPresent()
          && waitTail(own, Math.nextDown(knot))
              .filter(before -> before.low() > 1 - share)
              .isPresent()) {
        return Optional.of(Answer.exact(method, knot, Math.ulp(knot)));
      }
    }
    return found;
  }

  private Optional<Answer> responseTail(Customers own, double time) {
    return answer(
        servedAtOnce
            .times(Math.exp(-serviceRate * time))
            .plus(offered.ofServiceAt(places - 1, time, x -> own.rateStaying(x) / own.rate()))
            .plus(waitingAt(own, time))
            .over(admitted));
  }

  /** The integral of a function of the offered wait, over the states in which an arrival queues. */
  private Bounded whenQueueing(DoubleUnaryOperator factor) {
    return offered.ofQueueUpTo(places - 1, factor);
  }

  private Bounded withFreeServer(IntToDoubleFunction factor) {
    return IntStream.range(0, servers)
        .mapToObj(present -> offered.ofFreeServer(present).times(factor.applyAsDouble(present)))
        .reduce(Bounded.ZERO, Bounded::plus);
  }

  private Optional<Answer> answer(Bounded value) {
    return value.answer(method);
  }
}
