package org.queuecheck.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Policy;
import org.queuecheck.core.Station;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Schedules;
import org.queuecheck.core.internal.Text;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.engine.Engine;
import org.queuecheck.simulation.internal.engine.SizeLimits;
import org.queuecheck.simulation.internal.engine.Times;
import org.queuecheck.simulation.internal.meter.Observations;
import org.queuecheck.simulation.internal.meter.Sum;
import org.queuecheck.simulation.internal.meter.Totals;

/**
 * One long run that finds how soon a model forgets its start, and roughly how much its means vary.
 * Its batches double in length until they are nearly independent. It is not part of the result.
 */
final class Pilot {
  private static final int BATCHES = Batches.COUNT;
  private static final int FIRST_EVENTS = 1 << 14;
  private static final int ENOUGH_SWITCHES = 100;

  /** The pilot's batches and the replications hold whole cycles, and together over this many. */
  private static final int LEAST_CYCLES = 300;

  /** Those cycles may take so many events even where the effort is less. */
  private static final long LEAST_FOR_CYCLES = 1_000_000_000;

  /** The events spent waiting for something that may never come. */
  private static final long PATIENCE = 2_000_000;

  /** The sums whose batch means must settle, for each place and flow. */
  private static final List<Sum> WATCHED =
      List.of(
          Sum.NUMBER_AREA, Sum.ORBIT_AREA, Sum.OVERLOAD_TIME, Sum.BROKEN_AREA, Sum.VACATION_TIME);

  /** A number that still rises beyond this is taken to grow without bound. */
  private static final double LARGE = 1000;

  private final Model model;
  private final Engine engine;
  private final Consumer<String> progress;
  private final Batches batches = new Batches();
  private List<Observations> latest = List.of();
  private double batch;
  private double switches;
  private double inStep;
  private boolean settled;
  private double longestStay;

  private Pilot(Model model, Settings settings) {
    this.model = model;
    progress = settings.progress();
    engine = new Engine(model, settings.streams().child("pilot"), List.of());
  }

  /** Runs until the model has settled, or this many events are spent. */
  static Experiment.Forecast run(Model model, Settings settings, long effort) {
    var pilot = new Pilot(model, settings);
    var probe = new Engine(model, settings.streams().child("probe"), List.of());
    for (long events = FIRST_EVENTS; probe.elapsed() == 0; events *= 2) {
      probe.run(Double.MAX_VALUE / 4, events);
    }
    double batch = probe.elapsed() / BATCHES;
    double cycle = Schedules.commonCycle(model).orElse(batch);
    if (cycle > probe.elapsed()) {
      long most = Math.max(settings.effort(), LEAST_FOR_CYCLES) / LEAST_CYCLES;
      Require.that(
          probe.run(cycle - probe.elapsed(), most),
          "Simulation: one cycle of the schedules (%s) takes more than %s events, and the periodic"
              + " steady state needs over %s cycles. Raise the effort or shorten the cycle. For"
              + " figures in time alone, leave out repeatingEvery.",
          Text.number(cycle),
          Text.count((double) most),
          LEAST_CYCLES);
    }
    pilot.settle(cycle * Math.ceil(batch / cycle), effort);
    return pilot.forecast();
  }

  private Experiment.Forecast forecast() {
    boolean outOfStep = inStep <= engine.elapsed();
    return new Experiment.Forecast(
        settled && outOfStep,
        engine.events(),
        (double) engine.events() / engine.elapsed(),
        batch,
        Math.max(batch * Batches.warmUp(batches.series()), outOfStep ? 6 * inStep : 0),
        tailWarmUp(),
        latest());
  }

  /** The second half of the run, batch by batch. */
  private Estimators latest() {
    return new Estimators(model, latest);
  }

  /** The warm-up that the distributions call for, at the rates of this run. */
  private TailWarmUp tailWarmUp() {
    Estimators rates = latest();
    var tails = new TailWarmUp();
    for (Flow flow : model.flows()) {
      double offered = rates.rate(Measure.loss().forFlow(flow.name()), Sum.OFFERED);
      if (!(flow.gaps() instanceof Exponential)) {
        tails.add(flow.gaps(), offered / flow.batchSize().mean(), Double.POSITIVE_INFINITY);
      }
      // A long patience matters only where customers do wait that long.
      flow.patience().ifPresent(law -> tails.add(law, offered, 4 * longestStay));
      double orbit = rates.rate(Measure.meanOrbit().forFlow(flow.name()), Sum.ORBIT_AREA);
      flow.retrial().ifPresent(how -> addRunning(tails, how.delay(), orbit));
      for (Station station : model.stations()) {
        if (model.visits(flow, station)) {
          double served =
              rates.rate(Measure.throughput().forFlow(flow.name()).at(station.name()), Sum.SERVED);
          Times.services(station, flow)
              .forEach(law -> tails.add(law, served, Double.POSITIVE_INFINITY));
        }
      }
    }
    for (Station station : model.stations()) {
      Measure here = Measure.meanNumber().at(station.name());
      double failures = rates.rate(here, Sum.BREAKDOWNS);
      station.breakdowns().stream()
          .flatMap(
              how ->
                  Stream.concat(
                      Stream.of(how.repair()),
                      Stream.of(how.uptime()).filter(law -> !(law instanceof Exponential))))
          .forEach(law -> tails.add(law, failures, Double.POSITIVE_INFINITY));
      station
          .vacations()
          .flatMap(Vacations::length)
          .ifPresent(law -> addRunning(tails, law, rates.rate(here, Sum.VACATION_TIME)));
      station
          .setup()
          .ifPresent(
              law -> tails.add(law, rates.rate(here, Sum.BUSY_PERIODS), Double.POSITIVE_INFINITY));
    }
    return tails;
  }

  /** Adds a time of which so many run at once, on average. */
  private static void addRunning(TailWarmUp tails, Distribution law, double running) {
    tails.add(law, running / law.mean(), Double.POSITIVE_INFINITY);
  }

  private void settle(double firstBatch, long effort) {
    batch = firstBatch;
    extend(BATCHES / 2);
    extend(BATCHES / 2);
    var slow = new SlowChanges(model);
    double slowest = slow.memory();
    double leastBatch = Math.max(new Tails(model).longestMemory(), slowest) / 4;
    boolean switching = hasSwitches();
    while (true) {
      settled =
          batch >= leastBatch
              && batches.series().stream().allMatch(Series::isSettled)
              && slow.areSeenIn(latest());
      // Each customer in a growing orbit keeps retrying, so the effort would take long to run out.
      if (!settled && engine.elapsed() >= LARGE * slowest) {
        requireNoGrowth(Sum.ORBIT_AREA, 3 * LARGE);
      }
      inStep = new Lockstep(model).duration(latest());
      boolean awaited = !switching || switches >= ENOUGH_SWITCHES || engine.events() >= PATIENCE;
      boolean sawIdleServers = 8 * inStep <= engine.elapsed() || engine.events() >= 10 * PATIENCE;
      if ((settled && awaited && sawIdleServers) || 2 * engine.events() > effort) {
        break;
      }
      batches.pairUp();
      batch *= 2;
      extend(BATCHES / 2);
    }
    // A queue rises during one long repair, and a slow orbit while it fills.
    if (!settled && engine.elapsed() >= 8 * slowest) {
      requireNoGrowth(Sum.NUMBER_AREA, LARGE);
      requireNoGrowth(Sum.ORBIT_AREA, LARGE);
    }
  }

  private boolean hasSwitches() {
    return model.stations().stream()
            .anyMatch(
                station ->
                    station.overload().isPresent()
                        || station.extraServers().isPresent()
                        || station.speed().map(Policy::control).isPresent())
        || model.flows().stream()
            .anyMatch(
                flow -> flow.gate().isPresent() || flow.joining().map(Policy::control).isPresent());
  }

  private void requireNoGrowth(Sum area, double large) {
    Series series = batches.series().get(WATCHED.indexOf(area));
    double last = series.means().get(BATCHES - 1);
    if (series.keepsRising() && last > large && !new Traffic(model).isSurelyStable()) {
      throw area == Sum.ORBIT_AREA ? orbitKeepsGrowing(last) : SizeLimits.keepsGrowing(last);
    }
  }

  private static UnstableModelException orbitKeepsGrowing(double number) {
    return new UnstableModelException(
        "The model seems to have no steady state: its orbit kept growing, to "
            + Text.count(number)
            + " customers. Lower the arrival rate or the persistence, add servers, or shorten"
            + " service.");
  }

  private void extend(int count) {
    latest = new ArrayList<>();
    for (int i = 0; i < count; i++) {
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
          for (Sum sum : WATCHED) {
            batches.add(index++, scope.get(sum) / batch);
          }
        }
      }
    }
  }
}
