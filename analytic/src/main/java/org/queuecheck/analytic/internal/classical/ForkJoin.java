package org.queuecheck.analytic.internal.classical;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.numerics.Bounded;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.PlainService;

/**
 * A Poisson flow that forks to two equal exponential servers. Each is M/M/1 on its own, and the
 * mean time until the join is (12 - &rho;) / 8 times its mean response (Nelson and Tantawi).
 */
public final class ForkJoin extends BuiltInSolver {
  public ForkJoin() {
    super(Feature.NETWORK, Feature.FORK_JOIN);
  }

  @Override
  public String name() {
    return "fork-join";
  }

  @Override
  protected Solution solveSupported(Model model) {
    Flow flow = model.flows().get(0);
    Route route = model.routeOf(flow);
    Decline.unless(
        model.flows().size() == 1
            && model.stations().size() == 2
            && route.links().isEmpty()
            && route.stationsAt(route.start()).size() == 2,
        "it needs one flow that forks to two stations, and leaves after the join");
    double rate = Shape.rate(flow);
    double serviceRate = serviceRate(model.stations().get(0), flow);
    Decline.unless(
        serviceRate == serviceRate(model.stations().get(1), flow), "it needs equal service rates");
    double load = rate / serviceRate;
    double idle = Moments.slack(Bounded.relative(load, 1e-14), "a load").value();

    var figures = new Figures(name(), model, 1e-12 + 1e-14 / idle);
    double number = load / idle;
    addMeans(figures, measure -> measure, rate, (12 - load) / 8 * number, 2 * load * number);
    for (Station station : model.stations()) {
      String name = station.name();
      addMeans(figures, measure -> measure.at(name), rate, number, load * number);
      figures
          .put(Measure.utilization().at(name), load)
          .put(Measure.sdNumber().at(name), Math.sqrt(load) / idle)
          .put(Measure.meanBusyPeriod().at(name), number / rate);
    }
    return figures.onDemand(
        measure ->
            measure.kind() == Measure.Kind.PROBABILITY && measure.station().isPresent()
                ? Optional.of(geometric(figures, load, measure.arguments()[0]))
                : Optional.empty());
  }

  /** The rounding of the load grows with the power. */
  private static Answer geometric(Figures figures, double load, double number) {
    Answer answer = figures.answer((1 - load) * Math.pow(load, number));
    return Answer.exact(
        answer.method(), answer.value(), answer.error() + 1e-15 * number * answer.value());
  }

  private static double serviceRate(Station station, Flow flow) {
    Decline.unless(station.serverCount() == 1, "it needs single servers");
    return Decline.ifEmpty(
        station
            .serviceOf(flow.name())
            .flatMap(PlainService::lawOf)
            .flatMap(Phases::exponentialRate),
        "it needs exponential service");
  }

  private static void addMeans(
      Figures figures, UnaryOperator<Measure> scope, double rate, double number, double queue) {
    figures
        .put(scope.apply(Measure.throughput()), rate)
        .put(scope.apply(Measure.meanNumber()), number)
        .put(scope.apply(Measure.meanResponse()), number / rate)
        .put(scope.apply(Measure.meanQueue()), queue)
        .put(scope.apply(Measure.meanWait()), queue / rate);
  }
}
