package org.queuecheck.analytic.internal.classical;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.numerics.Bounded;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Distribution;

/**
 * M/G/1 with exponential uptimes and any repair time, by Gaver's completion times. A completion
 * time runs from the first start of a service until the server can take the next customer. With
 * these as service times the queue is M/G/1, and the failures of an idle server act as vacations.
 */
public final class BreakdownQueue extends BuiltInSolver {
  /**
   * What one customer asks of the server.
   *
   * @param serving the mean time that it is served, in all attempts
   * @param square the second moment of its completion time
   */
  private record Completion(Bounded serving, Bounded square, Bounded served, Bounded lost) {}

  /** The failure rate and the repair time. */
  private record Failures(double rate, Moments repair) {
    /** The mean time in repair for each unit of uptime. */
    Bounded downtime() {
      return repair.mean().times(rate);
    }

    Bounded stretch() {
      return downtime().plus(1);
    }
  }

  public BreakdownQueue() {
    super(Feature.BREAKDOWNS);
  }

  @Override
  public String name() {
    return "m-g-1-breakdowns";
  }

  @Override
  protected Solution solveSupported(Model model) {
    Shape shape = new Shape(model).singleServer();
    Breakdowns how = Decline.ifEmpty(shape.station().breakdowns(), "it needs breakdowns");
    var failures =
        new Failures(
            Decline.ifEmpty(Phases.exponentialRate(how.uptime()), "it needs exponential uptimes"),
            Moments.of(how.repair()));
    List<Flow> flows = model.flows();
    double rate = flows.stream().mapToDouble(Shape::rate).sum();
    List<Completion> completions =
        flows.stream()
            .map(flow -> completion(shape.service(flow), failures, how.interruption()))
            .toList();
    Function<Function<Completion, Bounded>, Bounded> total =
        part -> FlowMeans.sum(flows, completions.stream().map(part).toList());
    Bounded busy = total.apply(Completion::serving);
    Bounded slack = Moments.slack(busy.times(failures.stretch()), "a load, repairs included,");
    Bounded idleRepair =
        how.isWhileBusy()
            ? Bounded.ZERO
            : failures.repair.square().times(failures.rate / 2).over(failures.stretch());
    Bounded firstWait = total.apply(Completion::square).over(slack.times(2)).plus(idleRepair);

    boolean losing = how.interruption() == Breakdowns.Interruption.LOSE;
    var means = new ArrayList<FlowMeans>();
    for (int i = 0; i < flows.size(); i++) {
      Completion own = completions.get(i);
      Bounded wait = losing ? firstWait : firstWait.plus(own.serving.times(failures.downtime()));
      means.add(new FlowMeans(flows.get(i), own.serving, wait, own.served));
    }
    Figures figures = FlowMeans.figures(name(), model, means);
    for (int i = 0; i < flows.size(); i++) {
      FlowMeans.put(figures, Measure.loss().forFlow(flows.get(i).name()), completions.get(i).lost);
    }
    FlowMeans.put(figures, Measure.loss(), total.apply(Completion::lost).times(1 / rate));
    FlowMeans.put(
        figures,
        Measure.availability(),
        how.isWhileBusy() ? slack.plus(busy) : Moments.ONE.over(failures.stretch()));
    if (!losing) {
      Bounded empty = how.isWhileBusy() ? slack : slack.times(emptyWhileFree(how, failures, rate));
      FlowMeans.put(figures, Measure.p(0), empty);
      FlowMeans.put(
          figures, Measure.meanBusyPeriod(), Moments.ONE.minus(empty).over(empty.times(rate)));
    }
    return figures;
  }

  /** Outside completion times, the station is empty except in a repair that an arrival has met. */
  private static Bounded emptyWhileFree(Breakdowns how, Failures failures, double arrivalRate) {
    Bounded untilArrival = ExponentialRace.of(how.repair(), arrivalRate).shorter().mean();
    return untilArrival.times(failures.rate).plus(1).over(failures.stretch());
  }

  private static Completion completion(
      Distribution law, Failures failures, Breakdowns.Interruption interruption) {
    Moments repair = failures.repair;
    Bounded stretch = failures.stretch();
    if (law.mean() == 0) {
      return new Completion(Bounded.ZERO, Bounded.ZERO, Moments.ONE, Bounded.ZERO);
    }
    if (interruption == Breakdowns.Interruption.RESUME) {
      Moments service = Moments.of(law);
      Bounded square =
          service
              .square()
              .times(stretch)
              .times(stretch)
              .plus(service.mean().times(failures.rate).times(repair.square()));
      return new Completion(service.mean(), square, Moments.ONE, Bounded.ZERO);
    }
    // One attempt is the shorter of service and uptime, and a repair if it fails.
    ExponentialRace race = ExponentialRace.of(law, failures.rate);
    Moments attempt = race.shorter();
    Bounded square = attempt.square().times(stretch).plus(race.lost().times(repair.square()));
    if (interruption == Breakdowns.Interruption.LOSE) {
      return new Completion(attempt.mean(), square, race.won(), race.lost());
    }
    Bounded serving = attempt.mean().over(race.won());
    Bounded failed =
        attempt.square().times(failures.rate / 2).plus(race.lost().times(repair.mean()));
    return new Completion(
        serving,
        square.plus(failed.times(serving).times(stretch).times(2)).over(race.won()),
        Moments.ONE,
        Bounded.ZERO);
  }
}
