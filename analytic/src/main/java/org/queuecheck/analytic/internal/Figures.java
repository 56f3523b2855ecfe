package org.queuecheck.analytic.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Measures;

/** The figures that a solver found, served as a solution. Solvers fill it and then return it. */
public final class Figures implements Solution {
  private final String method;
  private final Model model;
  private final double relativeError;
  private final InfiniteMeans infinite;
  private final Map<Measure, Answer> known = new HashMap<>();
  private final List<Solution> onDemand = new ArrayList<>();

  /** Starts with no figures; those added as plain numbers get this relative error. */
  public Figures(String method, Model model, double relativeError) {
    this.method = method;
    this.model = model;
    this.relativeError = relativeError;
    infinite = new InfiniteMeans(method, model);
  }

  /** A value as an answer of this method. Below 1e-300 only its smallness is vouched for. */
  public Answer answer(double value) {
    return Answer.exact(method, value, relativeError * Math.abs(value) + 1e-300);
  }

  /** Adds a figure, unless it is undefined or overflows. */
  public Figures put(Measure measure, double value) {
    return Double.isFinite(value) ? put(measure, answer(value)) : this;
  }

  public Figures put(Measure measure, Answer answer) {
    known.put(measure, answer);
    return this;
  }

  /** Adds figures that are worked out when first asked for. */
  public Figures onDemand(Solution more) {
    onDemand.add(more);
    return this;
  }

  /** Adds figures of one kind with one argument, such as waitTail(t), for the whole station. */
  public Figures onDemand(Measure.Kind kind, DoubleFunction<Optional<Answer>> byArgument) {
    return onDemand(
        measure ->
            measure.kind() == kind
                    && measure.arguments().length == 1
                    && measure.flow().isEmpty()
                    && measure.station().isEmpty()
                ? byArgument.apply(measure.arguments()[0])
                : Optional.empty());
  }

  /**
   * Adds all that follows for a single station from the law of the number present, p(k) for k up to
   * the end of the array, and from the rate at which customers are admitted.
   */
  public Figures occupancy(double[] p, double admittedRate) {
    Station station = model.stations().get(0);
    int servers = station.serverCount();
    double mean = expectation(p, k -> k);
    double queue =
        station.discipline() == Discipline.PROCESSOR_SHARING
            ? 0
            : expectation(p, k -> Math.max(0, k - servers));
    put(Measure.meanNumber(), mean).put(Measure.meanResponse(), mean / admittedRate);
    put(Measure.meanQueue(), queue).put(Measure.meanWait(), queue / admittedRate);
    put(Measure.sdNumber(), Math.sqrt(Math.max(0, expectation(p, k -> (k - mean) * (k - mean)))));
    put(Measure.utilization(), expectation(p, k -> Math.min(k, servers)) / servers);
    put(Measure.throughput(), admittedRate);
    return onDemand(
        Measure.Kind.PROBABILITY, k -> Optional.of(answer(k < p.length ? p[(int) k] : 0)));
  }

  /** Adds the mean busy period, given the rate at which arrivals end an idle period. */
  public Figures busyPeriod(double[] p, double rateWhenEmpty) {
    return p[0] < 1e-300
        ? this
        : put(
            Measure.meanBusyPeriod(), expectation(p, k -> Math.min(k, 1)) / (p[0] * rateWhenEmpty));
  }

  public static double expectation(double[] p, IntToDoubleFunction function) {
    return IntStream.range(0, p.length).mapToDouble(k -> p[k] * function.applyAsDouble(k)).sum();
  }

  @Override
  public synchronized Optional<Answer> find(Measure asked) {
    Measure measure = Measures.resolve(model, asked);
    if (measure.isInTime()) {
      return Optional.empty();
    }
    Optional<Answer> unbounded = infinite.find(measure);
    if (unbounded.isPresent()) {
      return unbounded;
    }
    if (!known.containsKey(measure)) {
      onDemand.stream()
          .flatMap(more -> more.find(measure).stream())
          .findFirst()
          .or(() -> implied(measure))
          .ifPresent(answer -> known.put(measure, answer));
    }
    return Optional.ofNullable(known.get(measure)).map(answer -> inRange(measure, answer));
  }

  /** What the model's structure says: some figures are fixed, and others equal another. */
  private Optional<Answer> implied(Measure measure) {
    var structure = new ImpliedMeasures(model, measure);
    return structure
        .value()
        .map(this::answer)
        .or(() -> structure.equalMeasure().flatMap(this::find));
  }

  /** Rounding must not show as a probability of 1.0000000000000002. */
  private static Answer inRange(Measure measure, Answer answer) {
    boolean overshoots = measure.isShare() && answer.value() > 1 && !answer.isApproximate();
    return overshoots
        ? Answer.exact(answer.method(), 1, Math.max(answer.error(), answer.value() - 1))
        : answer;
  }
}
