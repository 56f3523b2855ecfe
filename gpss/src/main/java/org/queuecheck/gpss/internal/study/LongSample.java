package org.queuecheck.gpss.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Require;
import org.queuecheck.gpss.internal.network.Network;
import org.queuecheck.gpss.internal.study.LongReplication.Sum;
import org.queuecheck.simulation.internal.Doubts;
import org.queuecheck.simulation.internal.Experiment;
import org.queuecheck.simulation.internal.Finding;
import org.queuecheck.simulation.internal.Ratio;
import org.queuecheck.simulation.internal.RatioFinding;
import org.queuecheck.simulation.internal.Sample;
import org.queuecheck.simulation.internal.UnseenTails;

/** The finished replications of a long run. */
record LongSample(Network network, Experiment.Runs<LongReplication.Result> runs, Doubts doubts)
    implements Sample {
  /** The relative error that rounding on the clock can reach. */
  private static final double ROUNDING = 1e-7;

  /** Mean times come from the areas by Little's law. */
  static Optional<Ratio> estimate(
      Network network, List<LongReplication.Result> results, Measure measure) {
    Model model = network.model();
    if (measure.kind() == Measure.Kind.PROBABILITY
        && measure.arguments().length == 1
        && measure.equals(Measure.p((int) measure.arguments()[0]))) {
      return Ratio.of(
          results,
          run -> run.timeAt().getOrDefault((int) measure.arguments()[0], 0.0),
          LongReplication.Result::time);
    }
    if (!network.measures().contains(measure)) {
      return Optional.empty();
    }
    int[] stations =
        measure
            .station()
            .map(name -> IntStream.of(model.stationIndex(name)))
            .orElse(IntStream.range(0, model.stations().size()))
            .toArray();
    ToDoubleBiFunction<LongReplication.Result, Sum> sum =
        (run, kind) -> Arrays.stream(stations).mapToDouble(station -> run.sum(station, kind)).sum();
    return Ratio.of(
        results,
        run ->
            switch (measure.kind()) {
              case MEAN_NUMBER, MEAN_RESPONSE ->
                  sum.applyAsDouble(run, Sum.BUSY) + sum.applyAsDouble(run, Sum.WAITING);
              case MEAN_QUEUE, MEAN_WAIT -> sum.applyAsDouble(run, Sum.WAITING);
              case UTILIZATION ->
                  sum.applyAsDouble(run, Sum.BUSY)
                      / model.stations().get(stations[0]).serverCount();
              case LOSS ->
                  sum.applyAsDouble(run, Sum.OFFERED) - sum.applyAsDouble(run, Sum.ADMITTED);
              default -> sum.applyAsDouble(run, Sum.STARTED);
            },
        run ->
            switch (measure.kind()) {
              case MEAN_WAIT, MEAN_RESPONSE -> sum.applyAsDouble(run, Sum.ADMITTED);
              case LOSS -> sum.applyAsDouble(run, Sum.OFFERED);
              default -> run.time();
            });
  }

  @Override
  public Extent extent() {
    return runs.extent();
  }

  @Override
  public void requireSimulated(Measure measure) {
    Require.that(
        find(measure).isPresent(),
        "Simulation: a GPSS model does not give %s. Use one of %s.",
        measure,
        network.measures());
  }

  @Override
  public Optional<Finding> find(Measure measure) {
    double ceiling = measure.isShare() ? 1 : Double.POSITIVE_INFINITY;
    return estimate(network, runs.results(), measure)
        .map(
            ratio ->
                new RatioFinding(
                    ratio,
                    0,
                    ceiling,
                    ceiling / runs.stretches(),
                    runs.events(),
                    ROUNDING * ratio.value(),
                    miss -> (measure.isShare() ? 1 : ratio.value()) * unseenTails(measure, miss)));
  }

  /** The share of a measure that comes from services too long for the run to have met. */
  private double unseenTails(Measure measure, double miss) {
    double odds = 0;
    for (Station station : network.model().stations()) {
      int index = network.model().stationIndex(station.name());
      double draws = runs.results().stream().mapToDouble(run -> run.sum(index, Sum.STARTED)).sum();
      int order =
          !measure.isShare()
                  && measure.kind() != Measure.Kind.THROUGHPUT
                  && station.serverCount() == 1
                  && station.capacity() == Station.UNLIMITED
              ? 2
              : 1;
      for (Distribution law : network.services().get(index)) {
        odds =
            Math.max(
                odds,
                draws == 0 || law.mean() == 0
                    ? 0
                    : UnseenTails.moment(
                            law, draws, order, measure.isShare() ? UnseenTails.FAR_BEYOND : 1, miss)
                        .odds());
      }
    }
    return odds;
  }

  @Override
  public List<Optional<Double>> inEachPart(Measure measure) {
    return runs.results().stream()
        .map(run -> estimate(network, List.of(run), measure).map(Ratio::value))
        .toList();
  }

  @Override
  public List<Measure> wellVisited(int most) {
    List<Measure> states =
        runs.results().get(0).timeAt().keySet().stream()
            .sorted()
            .map(number -> Measure.p(number))
            .filter(
                state ->
                    estimate(network, runs.results(), state).orElseThrow().relativeHalfWidth()
                        < 0.1)
            .toList();
    int stride = 1 + (states.size() - 1) / most;
    return IntStream.range(0, states.size())
        .filter(index -> index % stride == 0)
        .mapToObj(states::get)
        .toList();
  }
}
