package org.queuecheck.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuecheck.core.Model;
import org.queuecheck.core.internal.Text;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.engine.Engine;
import org.queuecheck.simulation.internal.engine.SizeLimits;
import org.queuecheck.simulation.internal.meter.Observations;
import org.queuecheck.simulation.internal.meter.Sum;
import org.queuecheck.simulation.internal.meter.Totals;

/**
 * One long run that finds how soon a model forgets its start, and roughly how much its means vary.
 * Its batches double in length until they are nearly independent. It is not part of the result.
 */
final class Pilot {
  private static final int BATCHES = 256;
  private static final int FIRST_EVENTS = 1 << 14;
  private static final int ENOUGH_SWITCHES = 100;

  /** The events spent waiting for something that may never come. */
  private static final long PATIENCE = 2_000_000;

  private final Model model;
  private final Engine engine;
  private final Consumer<String> progress;
  private final List<List<Double>> series = new ArrayList<>();
  private List<Observations> latest = List.of();
  private double batch;
  private double switches;
  private double inStep;
  private boolean settled;
  private double longestStay;

  private Pilot(Settings settings) {
    model = settings.model();
    progress = settings.progress();
    engine = new Engine(model, settings.streams().child("pilot"), List.of());
  }

  /** Runs until the model has settled, or this many events are spent. */
  static Pilot run(Settings settings, long effort) {
    var pilot = new Pilot(settings);
    var probe = new Engine(settings.model(), settings.streams().child("probe"), List.of());
    for (long events = FIRST_EVENTS; probe.elapsed() == 0; events *= 2) {
      probe.run(Double.MAX_VALUE / 4, events);
    }
    pilot.settle(probe.elapsed() / BATCHES, effort);
    return pilot;
  }

  boolean isSettled() {
    return settled && inStep <= engine.elapsed();
  }

  long events() {
    return engine.events();
  }

  /** The length of time over which the model's state is nearly forgotten. */
  double batch() {
    return batch;
  }

  double warmUp() {
    int transientLength =
        series.stream().mapToInt(means -> new Series(means).transientLength()).max().orElseThrow();
    return Math.max(
        batch * Math.max(4, 2 * transientLength), inStep <= engine.elapsed() ? 6 * inStep : 0);
  }

  double eventsPerTime() {
    return (double) engine.events() / engine.elapsed();
  }

  /** The second half of the run, batch by batch. */
  Estimators latest() {
    return new Estimators(model, latest);
  }

  /** The warm-up that the distributions call for, at the rates of this run. */
  TailWarmUp tailWarmUp() {
    return new TailWarmUp(latest(), longestStay);
  }

  private void settle(double firstBatch, long effort) {
    batch = firstBatch;
    extend(BATCHES / 2);
    extend(BATCHES / 2);
    double leastBatch = new Tails(model).longestMemory() / 4;
    boolean switching =
        model.stations().stream().anyMatch(station -> station.overload().isPresent())
            || model.flows().stream().anyMatch(flow -> flow.gate().isPresent());
    while (true) {
      settled =
          batch >= leastBatch && series.stream().allMatch(means -> new Series(means).isSettled());
      inStep = new Lockstep(model).duration(latest());
      boolean awaited = !switching || switches >= ENOUGH_SWITCHES || engine.events() >= PATIENCE;
      boolean sawIdleServers = 8 * inStep <= engine.elapsed() || engine.events() >= 10 * PATIENCE;
      if ((settled && awaited && sawIdleServers) || 2 * engine.events() > effort) {
        break;
      }
      series.replaceAll(Pilot::pairedUp);
      batch *= 2;
      extend(BATCHES / 2);
    }
    List<Double> number = series.get(0);
    if (!settled
        && new Series(number).keepsRising()
        && number.get(BATCHES - 1) > 1000
        && !new Traffic(model).isSurelyStable()) {
      throw SizeLimits.keepsGrowing(number.get(BATCHES - 1));
    }
  }

  private void extend(int batches) {
    latest = new ArrayList<>();
    for (int i = 0; i < batches; i++) {
      engine.run(batch);
      Observations observed = engine.takeObservations();
      latest.add(observed);
      if (i % 8 == 0) {
        longestStay = Math.max(longestStay, engine.longestStay());
        progress.accept("finding the warm-up, " + Text.count((double) engine.events()) + " events");
      }
      int index = 0;
      for (Totals[] place :
          observed.places().subList(0, model.isNetwork() ? observed.places().size() : 1)) {
        switches += place[0].get(Sum.ONSETS);
        for (Totals scope : place) {
          record(index++, scope.get(Sum.NUMBER_AREA) / batch);
          record(index++, scope.get(Sum.OVERLOAD_TIME) / batch);
        }
      }
    }
  }

  private void record(int index, double mean) {
    if (index == series.size()) {
      series.add(new ArrayList<>());
    }
    series.get(index).add(mean);
  }

  private static List<Double> pairedUp(List<Double> means) {
    return IntStream.range(0, means.size() / 2)
        .mapToObj(i -> (means.get(2 * i) + means.get(2 * i + 1)) / 2)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
