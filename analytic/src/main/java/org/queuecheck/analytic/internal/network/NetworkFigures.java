package org.queuecheck.analytic.internal.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Station;

/** A network's measures: at each station and end to end, for each flow and for all. */
final class NetworkFigures {
  private static final int MAX_NUMBER = 20_000;

  private final Network network;
  private final Equilibrium equilibrium;
  private final Figures figures;
  private final Map<Flow, Double> rates = new HashMap<>();

  NetworkFigures(String method, Network network) {
    this.network = network;
    equilibrium = new Equilibrium(network);
    // The spare capacity c - a is the one difference taken, and it magnifies the rounding of a.
    double magnification =
        equilibrium.stages().stream()
            .mapToDouble(
                stage ->
                    stage.open().load() / (stage.station().serverCount() - stage.open().load()))
            .max()
            .orElse(0);
    figures = new Figures(method, network.model(), 1e-9 + 1e-14 * magnification);
  }

  Figures figures() {
    List<Flow> flows = network.model().flows();
    flows.forEach(flow -> rates.put(flow, equilibrium.throughput(flow)));
    for (Stage stage : equilibrium.stages()) {
      String name = stage.station().name();
      List<Flow> visitors = network.visitors(stage.station());
      atStation(stage, visitors, stage.number(), measure -> measure.at(name));
      for (Flow flow : visitors) {
        atStation(
            stage,
            List.of(flow),
            stage.number(flow),
            measure -> measure.at(name).forFlow(flow.name()));
      }
    }
    endToEnd(flows, measure -> measure);
    flows.forEach(flow -> endToEnd(List.of(flow), measure -> measure.forFlow(flow.name())));
    return figures;
  }

  private void atStation(
      Stage stage, List<Flow> flows, Count number, UnaryOperator<Measure> scope) {
    Station station = stage.station();
    means(
        number.mean(),
        sum(flows, stage::queue),
        sum(flows, flow -> rate(flow) * network.visits(station, flow)),
        scope);
    spread(number, scope);
    figures.put(
        scope.apply(Measure.utilization()),
        sum(flows, flow -> rate(flow) * network.demand(station, flow)) / station.serverCount());
  }

  private void endToEnd(List<Flow> flows, UnaryOperator<Measure> scope) {
    List<Stage> stages = equilibrium.stages();
    List<Count> numbers =
        stages.stream()
            .map(stage -> flows.size() == 1 ? stage.number(flows.get(0)) : stage.number())
            .toList();
    means(
        sum(numbers, Count::mean),
        sum(stages, stage -> sum(flows, stage::queue)),
        sum(flows, this::rate),
        scope);
    if (flows.stream().allMatch(Flow::isClosed)) {
      spread(equilibrium.closedNumber(flows), scope);
    } else if (network.model().flows().stream().noneMatch(Flow::isClosed)) {
      spread(numbers.stream().reduce(Count::plus).orElseThrow(), scope);
    }
  }

  private void means(double number, double queue, double rate, UnaryOperator<Measure> scope) {
    figures
        .put(scope.apply(Measure.meanNumber()), number)
        .put(scope.apply(Measure.meanResponse()), number / rate)
        .put(scope.apply(Measure.meanQueue()), queue)
        .put(scope.apply(Measure.meanWait()), queue / rate)
        .put(scope.apply(Measure.throughput()), rate);
  }

  private void spread(Count number, UnaryOperator<Measure> scope) {
    // A count that cannot vary still has the rounding of its mean for a spread.
    double sd = Math.sqrt(number.variance());
    Answer answer = figures.answer(sd);
    figures.put(
        scope.apply(Measure.sdNumber()),
        Answer.exact(answer.method(), sd, answer.error() + 1e-15 * number.mean()));
    figures.onDemand(
        measure -> {
          if (measure.kind() != Measure.Kind.PROBABILITY) {
            return Optional.empty();
          }
          int k = (int) measure.arguments()[0];
          return k <= MAX_NUMBER && measure.equals(scope.apply(Measure.p(k)))
              ? Optional.of(figures.answer(number.probabilities().apply(k)[k]))
              : Optional.empty();
        });
  }

  private double rate(Flow flow) {
    return Objects.requireNonNull(rates.get(flow));
  }

  private static <T> double sum(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).sum();
  }
}
