package org.queuecheck.analytic.internal.chain;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.PlainService;

/**
 * A network with one flow and exponential times. A state is the number at each station, and last 1
 * if the gate is shut.
 */
final class NetworkRule implements Rule<int[]> {
  /** Hears of each thing that can happen, at a station, with its rate. */
  @FunctionalInterface
  interface Listener {
    void hear(Step step, int station, double rate);
  }

  /** What can happen to a customer at a station. */
  enum Step {
    OFFERED,
    REFUSED,
    SERVED,
    ABANDONED,
    CAME,
    ENTERED,
    EXITED
  }

  private final Model model;
  private final Flow flow;
  private final Route route;
  private final int entry;
  private final double arrivalRate;
  private final double patienceRate;
  private final double[] serviceRates;

  NetworkRule(Model model) {
    Decline.unless(model.flows().size() == 1, "it needs a single flow");
    this.model = model;
    flow = model.flows().get(0);
    route = model.routeOf(flow);
    entry = model.stationIndex(route.start());
    Decline.unless(!flow.hasBatches(), "it needs single arrivals");
    arrivalRate = Shape.rate(flow);
    patienceRate =
        flow.patience()
            .map(
                law ->
                    Decline.ifEmpty(Phases.exponentialRate(law), "it needs exponential patience"))
            .orElse(0.0);
    serviceRates = model.stations().stream().mapToDouble(this::serviceRate).toArray();
  }

  private double serviceRate(Station station) {
    String name = "station \"" + station.name() + "\"";
    Decline.unless(
        station.overload().isEmpty() && Double.isInfinite(station.memory()),
        "it takes no overload service or memory, as at " + name);
    Decline.unless(
        flow.isClosed() || station.capacity() != Station.UNLIMITED,
        "it needs closed sources, or a capacity at " + name);
    return Decline.ifEmpty(
        station
            .serviceOf(flow.name())
            .flatMap(PlainService::lawOf)
            .flatMap(Phases::exponentialRate),
        "it needs exponential service at " + name);
  }

  @Override
  public int[] start() {
    return new int[serviceRates.length + 1];
  }

  @Override
  public int level(int[] state) {
    return Arrays.stream(state, 0, serviceRates.length).sum();
  }

  @Override
  public int[] encode(int[] state) {
    return state;
  }

  @Override
  public int[] decode(int[] numbers) {
    return numbers;
  }

  @Override
  public void transitions(int[] state, ObjDoubleConsumer<int[]> next) {
    transitions(state, next, (step, station, rate) -> {});
  }

  void transitions(int[] state, ObjDoubleConsumer<int[]> next, Listener listener) {
    double arrivals = flow.isClosed() ? arrivalRate * (flow.sources() - level(state)) : arrivalRate;
    if (arrivals > 0) {
      listener.hear(Step.CAME, entry, arrivals);
      if (offer(state, entry, state[serviceRates.length] == 0, arrivals, next, listener)) {
        listener.hear(Step.ENTERED, entry, arrivals);
      }
    }
    for (int from = 0; from < serviceRates.length; from++) {
      if (state[from] > 0) {
        leave(state, from, next, listener);
      }
    }
  }

  /** The number waiting at a station. */
  int waiting(int[] state, int index) {
    Station station = model.stations().get(index);
    return station.discipline() == Discipline.PROCESSOR_SHARING
        ? 0
        : Math.max(0, state[index] - station.serverCount());
  }

  private void leave(int[] state, int from, ObjDoubleConsumer<int[]> next, Listener listener) {
    Station station = model.stations().get(from);
    int[] after = changed(state, from, -1);
    double served = serviceRates[from] * Math.min(state[from], station.serverCount());
    double exits = served * route.exitProbability(station.name());
    double givingUp = patienceRate * waiting(state, from);
    listener.hear(Step.SERVED, from, served);
    listener.hear(Step.EXITED, from, exits);
    listener.hear(Step.ABANDONED, from, givingUp);
    if (exits + givingUp > 0) {
      next.accept(after, exits + givingUp);
    }
    route
        .linksFrom(station.name())
        .forEach(
            link ->
                offer(
                    after,
                    model.stationIndex(link.to()),
                    true,
                    served * link.probability(),
                    next,
                    listener));
  }

  private boolean offer(
      int[] state,
      int station,
      boolean allowed,
      double rate,
      ObjDoubleConsumer<int[]> next,
      Listener listener) {
    boolean admitted = allowed && state[station] < model.stations().get(station).capacity();
    listener.hear(Step.OFFERED, station, rate);
    listener.hear(Step.REFUSED, station, admitted ? 0 : rate);
    next.accept(admitted ? changed(state, station, 1) : state, rate);
    return admitted;
  }

  private int[] changed(int[] state, int station, int step) {
    int[] next = state.clone();
    next[station] += step;
    flow.gate()
        .filter(gate -> next[entry] >= gate.onAt() || next[entry] <= gate.offAt())
        .ifPresent(gate -> next[serviceRates.length] = next[entry] >= gate.onAt() ? 1 : 0);
    return next;
  }
}
