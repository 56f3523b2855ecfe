package org.queuecheck.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * Chooses warm-up, horizon and replications, and runs them. Lengths come from a pilot run on
 * streams of its own. Replications are then added in a few large steps until the goals are met.
 *
 * @param <R> what one replication finds
 */
public final class Planner<R extends Experiment.Result> {
  private static final int REPLICATIONS = 64;
  private static final int FEWER_REPLICATIONS = 32;
  private static final int MOST_REPLICATIONS = 256;
  private static final int REPLICATIONS_AT_FIXED_HORIZON = 16;
  private static final double LEAST_EVENTS = 200_000;
  private static final double MOST_ARRIVALS = 1e12;
  private static final double MARGIN = 1.05;

  /** A long run can afford a longer warm-up, against slow trends too faint for the pilot to see. */
  private static final double LEAST_WARM_UP_SHARE = 0.04;

  private final Settings settings;
  private final Doubts doubts;
  private final Experiment<R> experiment;
  private final List<Streams> streamsUsed = new ArrayList<>();
  private final List<Double> warmUps = new ArrayList<>();
  private final List<R> results = new ArrayList<>();
  private int drawn;
  private double spent;
  private double warmUp;
  private double horizon;

  private Planner(Experiment<R> experiment, Settings settings) {
    this.experiment = experiment;
    this.settings = settings;
    doubts = experiment.doubts();
  }

  /** Runs a simulation. */
  public static <R extends Experiment.Result> Sample run(
      Experiment<R> experiment, Settings settings) {
    var planner = new Planner<>(experiment, settings);
    double memory = settings.horizon().isPresent() ? planner.runFixed() : planner.runToPrecision();
    return experiment.finish(
        new Experiment.Runs<>(
            planner.streamsUsed,
            planner.warmUps,
            planner.horizon,
            Math.min(memory, planner.horizon),
            planner.results));
  }

  private double runFixed() {
    horizon = inWholeCycles(settings.horizon().orElseThrow());
    int count = settings.replications().orElse(REPLICATIONS_AT_FIXED_HORIZON);
    if (settings.warmUp().isPresent()) {
      warmUp = settings.warmUp().getAsDouble();
    } else {
      Experiment.Forecast pilot = pilot((double) settings.effort());
      setWarmUp(
          Math.max(pilot.warmUp(), pilot.tails().length(horizon, count)),
          (double) settings.effort() / pilot.eventsPerTime() / count);
    }
    double arrivals = experiment.knownRate() * (warmUp + horizon);
    Require.that(
        arrivals <= MOST_ARRIVALS,
        "Simulation: warmUp (%s) and horizon (%s) hold %s arrivals, and the limit is %s. Shorten"
            + " them.",
        Text.number(warmUp),
        Text.number(horizon),
        Text.count(arrivals),
        Text.count(MOST_ARRIVALS));
    add(count);
    return horizon;
  }

  private double runToPrecision() {
    Experiment.Forecast pilot = pilot(effort());
    double effort = effort() / (pilot.settled() ? 1 : 10);
    var goals = new Goals(settings, pilot.latest(), effort, doubts);
    double rate = pilot.eventsPerTime();
    // The pilot's guess is rough, and replications can be added but not taken back.
    double share = settings.replications().isPresent() ? 1.3 : 0.7;
    double wanted =
        Math.max(LEAST_EVENTS, share * goals.eventsWanted(pilot.latest(), pilot.events() / 2.0))
            / rate;
    // Where the warm-ups alone cost more than is to be spent, fewer of them are run.
    boolean costly =
        4 * pilot.warmUp() * rate * REPLICATIONS
            > Math.max(2 * wanted * rate, (double) settings.easeAfter().orElse(settings.effort()));
    int count = settings.replications().orElse(costly ? FEWER_REPLICATIONS : REPLICATIONS);
    double affordable = effort / rate / count;
    horizon = Math.max(wanted / count, 3 * pilot.warmUp());
    TailWarmUp tails = pilot.tails();
    double forTails = tails.length(horizon, 2.0 * count);
    setWarmUp(
        Math.max(Math.max(pilot.warmUp(), forTails), LEAST_WARM_UP_SHARE * wanted / count),
        affordable / 2);
    horizon =
        inWholeCycles(
            Math.min(Math.max(horizon, forTails), Math.max(affordable - warmUp, affordable / 2)));
    add(count);
    boolean improving = true;
    while (improving) {
      improving = spent < effort && improve(goals, tails, count, (effort - spent) / rate, rate);
    }
    goals.noteMisses(estimators(), results.size() * horizon * rate);
    return pilot.memory();
  }

  /** Each half of a replication must see every part of a repeating schedule equally often. */
  private double inWholeCycles(double length) {
    return experiment.cycle().stream()
        .map(cycle -> 2 * cycle * Math.ceil(length / (2 * cycle)))
        .findFirst()
        .orElse(length);
  }

  /** Where no interval can be trusted, a long run is of little use. */
  private double effort() {
    return (double) settings.effort() / (doubts.hasInfiniteVariance() ? 30 : 1);
  }

  /** Takes the user's warm-up, or else as much of the needed one as can be afforded. */
  private void setWarmUp(double needed, double affordable) {
    warmUp = settings.warmUp().orElse(Math.min(needed, affordable));
    if (settings.warmUp().isEmpty() && warmUp < needed) {
      doubts.unsettled();
    }
  }

  /** Runs more, or starts again at greater length, if that is needed and the time is affordable. */
  private boolean improve(
      Goals goals, TailWarmUp tails, int count, double affordable, double rate) {
    if (settings.warmUp().isEmpty() && experiment.outlastWarmUp(results)) {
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
    return longer > measured
        && restart(
            settings.warmUp().orElse(Math.max(warmUp, tails.length(longer / count, count))),
            longer / count,
            count);
  }

  private boolean restart(double newWarmUp, double newHorizon, int count) {
    streamsUsed.clear();
    warmUps.clear();
    results.clear();
    warmUp = newWarmUp;
    horizon = inWholeCycles(newHorizon);
    add(count);
    return true;
  }

  private Experiment.Forecast pilot(double effort) {
    Experiment.Forecast pilot = experiment.pilot((long) (effort / 10));
    spent += (double) pilot.events();
    if (!pilot.settled()) {
      doubts.unsettled();
    }
    return pilot;
  }

  private void add(int count) {
    var added = new ArrayList<Workers.Task<R>>();
    for (int i = 0; i < count; i++) {
      Streams streams = settings.streams().child(drawn++);
      // A model that runs like clockwork must not be caught at the same phase every time.
      double stretch = settings.warmUp().isPresent() ? 1 : 1 + streams.stream().nextDouble() / 4;
      streamsUsed.add(streams);
      warmUps.add(warmUp * stretch);
      added.add(experiment.replication(streams, warmUp * stretch, horizon));
    }
    List<R> found = run(added);
    spent += found.stream().mapToDouble(result -> (double) result.events()).sum();

    results.addAll(found);
  }

  private List<R> run(List<Workers.Task<R>> added) {
    int total = results.size() + added.size();
    var done = new AtomicInteger(results.size());
    Consumer<Integer> tell =
        count -> settings.progress().accept(count + " of " + total + " replications done");
    tell.accept(done.get());
    if (settings.workers() instanceof LocalThreads local) {
      return LocalThreads.map(
          local.threads(),
          added,
          replication -> {
            R result = replication.run();
            tell.accept(done.incrementAndGet());
            return result;
          });
    }
    return settings.workers().run(added);
  }

  private Estimates estimators() {
    return experiment.estimates(results);
  }
}
