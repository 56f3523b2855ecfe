package org.queuecheck.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.engine.Crowd;
import org.queuecheck.simulation.internal.meter.Sum;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * Chooses warm-up, horizon and replications, and runs them. Lengths come from a pilot run on
 * streams of its own, so the result is not biased by stopping when it happens to look precise.
 */
public final class Planner {
  private static final int REPLICATIONS = 64;
  private static final int MOST_REPLICATIONS = 256;
  private static final int REPLICATIONS_AT_FIXED_HORIZON = 16;
  private static final double LEAST_EVENTS = 200_000;
  private static final double MOST_ARRIVALS = 1e12;
  private static final double MARGIN = 1.05;

  /** A long run can afford a longer warm-up, against slow trends too faint for the pilot to see. */
  private static final double LEAST_WARM_UP_SHARE = 0.04;

  private static final double CLEAR_DRIFT = 1e-5;

  private final Settings settings;
  private final Doubts doubts;
  private final List<Replication> replications = new ArrayList<>();
  private final List<Replication.Result> results = new ArrayList<>();
  private int drawn;
  private double spent;
  private double warmUp;
  private double horizon;

  private Planner(Settings settings) {
    this.settings = settings;
    doubts = new Doubts(settings.model());
  }

  /** Runs a simulation. */
  public static Sample run(Settings settings) {
    new Traffic(settings.model()).requireNoOverload();
    Crowd.requireFit(settings.model());
    var planner = new Planner(settings);
    double memory = settings.horizon().isPresent() ? planner.runFixed() : planner.runToPrecision();
    if (planner.drifts() || new OneWaySwitches(planner.estimators()).arePending()) {
      planner.doubts.unsettled();
    }
    return new Sample(
        settings,
        planner.replications,
        planner.results,
        planner.doubts,
        Math.min(memory, planner.horizon));
  }

  private double runFixed() {
    warmUp = settings.warmUp().orElseGet(() -> pilot((double) settings.effort()).warmUp());
    horizon = settings.horizon().orElseThrow();
    double arrivals =
        settings.model().flows().stream()
                .filter(flow -> !flow.isClosed())
                .mapToDouble(Traffic::offeredRate)
                .sum()
            * (warmUp + horizon);
    Require.that(
        arrivals <= MOST_ARRIVALS,
        "Simulation: warmUp (%s) and horizon (%s) hold %s arrivals, and the limit is %s. Shorten"
            + " them.",
        Text.number(warmUp),
        Text.number(horizon),
        Text.count(arrivals),
        Text.count(MOST_ARRIVALS));
    add(settings.replications().orElse(REPLICATIONS_AT_FIXED_HORIZON));
    return horizon;
  }

  private double runToPrecision() {
    double effort =
        (double) settings.effort() / (new Tails(settings.model()).haveInfiniteVariance() ? 30 : 1);
    Pilot pilot = pilot(effort);
    effort /= pilot.isSettled() ? 1 : 10;
    var rough = new Estimators(settings.model(), pilot.latest());
    var goals = new Goals(settings, rough, effort);
    int count = settings.replications().orElse(REPLICATIONS);
    double rate = pilot.eventsPerTime();
    double affordable = effort / rate / count;
    // The pilot's guess is rough, and replications can be added but not taken back.
    double share = settings.replications().isPresent() ? 1.3 : 0.7;
    double wanted = Math.max(LEAST_EVENTS, share * goals.eventsWanted(rough, pilot.events() / 2.0));
    warmUp =
        settings
            .warmUp()
            .orElse(
                Math.min(
                    Math.max(pilot.warmUp(), LEAST_WARM_UP_SHARE * wanted / rate / count),
                    affordable / 2));
    if (settings.warmUp().isEmpty() && warmUp < pilot.warmUp()) {
      doubts.unsettled();
    }
    horizon =
        Math.min(
            Math.max(wanted / rate / count, 3 * pilot.warmUp()),
            Math.max(affordable - warmUp, affordable / 2));
    add(count);
    boolean improving = true;
    while (improving) {
      improving = spent < effort && improve(goals, count, (effort - spent) / rate, rate);
    }
    goals.missed(estimators()).forEach(mean -> doubts.imprecise(mean, goals.isMajor(mean)));
    if (missesLongStays()) {
      doubts.longStays();
    }
    return pilot.batch();
  }

  /** Runs more, or starts again at greater length, if that is needed and the time is affordable. */
  private boolean improve(Goals goals, int count, double affordable, double rate) {
    if (settings.warmUp().isEmpty()
        && (drifts() || new OneWaySwitches(estimators()).areUnderWay())) {
      return 8 * horizon * count <= affordable && restart(4 * horizon, 4 * horizon, count);
    }
    double measured = results.size() * horizon;
    double growth =
        count < 2 ? 0 : goals.eventsWanted(estimators(), measured * rate) / (measured * rate);
    if (growth <= 1) {
      return false;
    }
    double more = Math.ceil(results.size() * (MARGIN * growth - 1));
    if (settings.replications().isEmpty() && results.size() + more <= MOST_REPLICATIONS) {
      int added = (int) Math.min(more, affordable / (warmUp + horizon));
      add(added);
      return added > 0;
    }
    double longer = Math.min(1.3 * growth * measured, affordable - count * warmUp);
    return longer > measured && restart(warmUp, longer / count, count);
  }

  private boolean restart(double newWarmUp, double newHorizon, int count) {
    replications.clear();
    results.clear();
    warmUp = newWarmUp;
    horizon = newHorizon;
    add(count);
    return true;
  }

  private Pilot pilot(double effort) {
    Pilot pilot = Pilot.run(settings, (long) (effort / 10));
    spent += (double) pilot.events();
    if (!pilot.isSettled()) {
      doubts.unsettled();
    }
    return pilot;
  }

  private void add(int count) {
    var added = new ArrayList<Replication>();
    for (int i = 0; i < count; i++) {
      Streams streams = settings.streams().child(drawn++);
      // A model that runs like clockwork must not be caught at the same phase every time.
      double stretch = settings.warmUp().isPresent() ? 1 : 1 + streams.stream().nextDouble() / 4;
      added.add(
          new Replication(
              settings.model(), streams, warmUp * stretch, horizon, settings.measures()));
    }
    List<Replication.Result> found = settings.workers().run(added);
    spent += found.stream().mapToDouble(result -> (double) result.events()).sum();
    replications.addAll(added);
    results.addAll(found);
  }

  /** Whether the number present was still clearly moving one way after the warm-up. */
  private boolean drifts() {
    Ratio drift = Ratio.of(results, Replication.Result::drift, result -> 1).orElseThrow();
    double number = estimators().of(Measure.meanNumber()).map(Ratio::value).orElse(0.0);
    return Math.abs(drift.value())
        > drift.student(CLEAR_DRIFT) * drift.standardError() + 1e-6 * number;
  }

  /**
   * Whether customers were present for clearly longer than those who left account for, as when a
   * flow starves.
   */
  private boolean missesLongStays() {
    return Ratio.of(
            estimators().totals(Measure.meanNumber()),
            run -> run.get(Sum.NUMBER_AREA) - run.get(Sum.RESPONSE),
            run -> run.get(Sum.NUMBER_AREA))
        .filter(gap -> gap.value() > gap.student(CLEAR_DRIFT) * gap.standardError() + 1e-6)
        .isPresent();
  }

  private Estimators estimators() {
    return new Estimators(
        settings.model(), results.stream().map(Replication.Result::observations).toList());
  }
}
