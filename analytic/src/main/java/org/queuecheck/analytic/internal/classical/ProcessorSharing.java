package org.queuecheck.analytic.internal.classical;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;

/**
 * Poisson flows that share n servers, with or without a capacity. The number present depends on the
 * service laws only through their means. It takes 1,000,000 places, or as many servers without a
 * capacity.
 */
public final class ProcessorSharing extends BuiltInSolver {
  private static final int MOST_LEVELS = 1_000_000;

  public ProcessorSharing() {
    super(
        Feature.CAPACITY,
        Feature.VOLUME_DEPENDENT_SERVICE,
        Feature.PRIORITIES,
        Feature.PROCESSOR_SHARING);
  }

  @Override
  public String name() {
    return "processor-sharing";
  }

  @Override
  protected Solution solveSupported(Model model) {
    var shape = new Shape(model);
    Station station = shape.station();
    Decline.unless(
        station.discipline() == Discipline.PROCESSOR_SHARING, "it needs processor sharing");
    Workload.requireStable(shape);
    double rate = model.flows().stream().mapToDouble(Shape::rate).sum();
    double work = model.flows().stream().mapToDouble(flow -> work(station, flow)).sum();
    Decline.unless(work > 0, "it needs service that takes time");
    boolean limited = station.capacity() != Station.UNLIMITED;
    int top = limited ? station.capacity() : shape.servers();
    Decline.above(MOST_LEVELS, top, limited ? "places" : "servers");

    // Above the top, the probabilities fall geometrically.
    double ratio = limited ? 0 : work / top;
    double odds = ratio / (1 - ratio);
    double[] p = probabilities(work, shape.servers(), top, odds);
    double beyond = p[top] * odds;
    double mean = Figures.expectation(p, k -> k) + beyond * (top + 1 + odds);
    double variance =
        Figures.expectation(p, k -> (k - mean) * (k - mean))
            + beyond * (Math.pow(top + 1 + odds - mean, 2) + odds * (1 + odds));
    double admitted = limited ? Arrays.stream(p, 0, top).sum() : 1;
    double loss = limited ? p[top] : 0;

    var figures = new Figures(name(), model, 1e-11 + 1e-15 * top + 1e-12 * odds);
    Means means =
        (scope, offered, brought) ->
            figures
                .put(scope.apply(Measure.meanNumber()), mean * brought / work)
                .put(
                    scope.apply(Measure.meanResponse()),
                    mean * brought / work / (offered * admitted))
                .put(scope.apply(Measure.meanQueue()), 0)
                .put(scope.apply(Measure.meanWait()), 0)
                .put(scope.apply(Measure.throughput()), offered * admitted)
                .put(scope.apply(Measure.utilization()), brought * admitted / shape.servers())
                .put(scope.apply(Measure.loss()), loss);
    means.put(measure -> measure, rate, work);
    for (Flow flow : model.flows()) {
      means.put(measure -> measure.forFlow(flow.name()), Shape.rate(flow), work(station, flow));
    }
    return figures
        .put(Measure.sdNumber(), Math.sqrt(variance))
        .put(
            Measure.meanBusyPeriod(),
            p[0] < 1e-300
                ? Double.POSITIVE_INFINITY
                : (Arrays.stream(p).skip(1).sum() + beyond) / (p[0] * rate))
        .onDemand(
            Measure.Kind.PROBABILITY,
            k ->
                Optional.of(
                    figures.answer(k <= top ? p[(int) k] : p[top] * Math.pow(ratio, k - top))));
  }

  /** Records the means of one flow or of all, given their rate and the work that they offer. */
  private interface Means {
    void put(UnaryOperator<Measure> scope, double offered, double brought);
  }

  private static double work(Station station, Flow flow) {
    return Shape.rate(flow) * Traffic.serviceMoment(station, flow, 1);
  }

  /** Works outwards from the likeliest number, so that nothing overflows. */
  private static double[] probabilities(double work, int servers, int top, double odds) {
    double[] weights = new double[top + 1];
    int mode = work >= servers ? top : (int) Math.min(top, work);
    weights[mode] = 1;
    for (int k = mode + 1; k <= top; k++) {
      weights[k] = weights[k - 1] * work / Math.min(k, servers);
    }
    for (int k = mode; k > 0; k--) {
      weights[k - 1] = weights[k] * Math.min(k, servers) / work;
    }
    double total = Arrays.stream(weights).sum() + weights[top] * odds;
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }
}
