package org.queuecheck.analytic.internal.classical;

import java.util.List;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.numerics.Bounded;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Distribution;

/**
 * M/G/1 with vacations, a threshold or a setup time, by the decomposition of Fuhrmann and Cooper.
 * If N customers are present when service begins again, the mean wait exceeds that of the plain
 * queue by E[N (N - 1)] / (2 &lambda; E[N]).
 */
public final class VacationQueue extends BuiltInSolver {
  /**
   * The time from the station's emptying until the setup can begin.
   *
   * @param arrivals E[M], where M customers arrive in it
   * @param pairs E[M (M - 1)]
   * @param away the mean part of it that is vacation
   */
  private record Pause(Bounded arrivals, Bounded pairs, Bounded away) {}

  public VacationQueue() {
    super(Feature.VACATIONS, Feature.SETUP, Feature.LIFO, Feature.RANDOM_ORDER);
  }

  @Override
  public String name() {
    return "m-g-1-vacations";
  }

  @Override
  protected Solution solveSupported(Model model) {
    Shape shape = new Shape(model).singleServer();
    Station station = shape.station();
    Decline.unless(
        station.vacations().isPresent() || station.setup().isPresent(),
        "it needs vacations or a setup time");
    List<Flow> flows = model.flows();
    double rate = flows.stream().mapToDouble(Shape::rate).sum();
    List<Moments> services = flows.stream().map(shape::service).map(Moments::of).toList();
    Bounded slack =
        Moments.slack(
            FlowMeans.sum(flows, services.stream().map(Moments::mean).toList()), "a load");

    Pause pause =
        station
            .vacations()
            .map(how -> pause(how, rate))
            .orElse(new Pause(Moments.ONE, Bounded.ZERO, Bounded.ZERO));
    Moments setup = station.setup().map(Moments::of).orElse(Moments.ZERO);
    Bounded duringSetup = setup.mean().times(rate);
    Bounded present = pause.arrivals.plus(duringSetup);
    Bounded pairs =
        pause
            .pairs
            .plus(pause.arrivals.times(duringSetup).times(2))
            .plus(setup.square().times(rate).times(rate));
    Bounded wait =
        FlowMeans.sum(flows, services.stream().map(Moments::square).toList())
            .over(slack.times(2))
            .plus(pairs.over(present.times(2 * rate)));

    Figures figures =
        FlowMeans.figures(
            name(),
            model,
            IntStream.range(0, flows.size())
                .mapToObj(
                    i -> new FlowMeans(flows.get(i), services.get(i).mean(), wait, Moments.ONE))
                .toList());
    // Each cycle has one empty period, which lasts until the next arrival.
    Bounded empty = slack.over(present);
    FlowMeans.put(figures, Measure.p(0), empty);
    FlowMeans.put(
        figures, Measure.meanBusyPeriod(), Moments.ONE.minus(empty).over(empty.times(rate)));
    FlowMeans.put(figures, Measure.vacationShare(), pause.away.times(empty).times(rate));
    return figures;
  }

  private static Pause pause(Vacations how, double rate) {
    Decline.unless(how.speed() == 0, "it needs a server that does not work on vacation");
    if (how.length().isEmpty()) {
      Bounded number = new Bounded(how.threshold(), 0);
      return new Pause(number, number.times(how.threshold() - 1.0), number.times(1 / rate));
    }
    Distribution law = how.length().orElseThrow();
    Moments length = Moments.of(law);
    ExponentialRace arrival = ExponentialRace.of(law, rate);
    Bounded arrivals = length.mean().times(rate);
    Bounded pairs = length.square().times(rate).times(rate);
    return how.isMultiple()
        ? new Pause(
            arrivals.over(arrival.lost()),
            pairs.over(arrival.lost()),
            length.mean().over(arrival.lost()))
        : new Pause(arrivals.plus(arrival.won()), pairs, length.mean());
  }
}
