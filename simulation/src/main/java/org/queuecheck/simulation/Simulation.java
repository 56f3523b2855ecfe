package org.queuecheck.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.internal.Copies;
import org.queuecheck.core.internal.Require;
import org.queuecheck.simulation.internal.LocalThreads;
import org.queuecheck.simulation.internal.Samples;
import org.queuecheck.simulation.internal.Settings;
import org.queuecheck.simulation.internal.Simulated;
import org.queuecheck.simulation.internal.Simulations;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * An immutable plan for simulating a model; each setting returns a changed copy.
 *
 * <pre>{@code
 * Simulation.of(model).seed(7).precision(0.001).run().get(Measure.meanQueue());
 * }</pre>
 *
 * <p>By default it finds its own warm-up, and runs independent replications on all cores until the
 * main means reach the precision. The figures never depend on the number of threads.
 */
public final class Simulation implements Cloneable {
  private static final int MOST_REPLICATIONS = 100_000;

  static {
    Simulations.grant(Simulation::new);
  }

  // Assigned only on a fresh copy, before anyone else sees it.
  private Simulated subject;
  private long seed = 1;
  private String streams = "";
  private Generator generator = Generator.XOSHIRO;
  private double precision = 0.0025;
  private long effort = 3_000_000_000L;
  private OptionalLong easeAfter = OptionalLong.empty();
  private Consumer<String> progress = stage -> {};
  private int threads = Runtime.getRuntime().availableProcessors();
  private Optional<Workers> workers = Optional.empty();
  private OptionalDouble warmUp = OptionalDouble.empty();
  private OptionalDouble horizon = OptionalDouble.empty();
  private OptionalInt replications = OptionalInt.empty();
  private List<Measure> measures = List.of();
  private boolean rare;

  private Simulation(Simulated subject) {
    this.subject = subject;
  }

  /** A simulation of this model with the default settings. */
  public static Simulation of(Model model) {
    return new Simulation(Simulated.of(Require.present("Simulation", "model", model)));
  }

  /** A simulation of this state model. Its precision refers to all of its declared measures. */
  public static Simulation of(StateModel<?> model) {
    return new Simulation(Simulated.of(Require.present("Simulation", "model", model)));
  }

  /** Sets the seed, 1 by default. */
  public Simulation seed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Picks a family of streams within the seed. Runs with different names are independent. */
  public Simulation streams(String name) {
    return with(copy -> copy.streams = Require.present("Simulation", "streams", name));
  }

  public Simulation generator(Generator generator) {
    return with(copy -> copy.generator = Require.present("Simulation", "generator", generator));
  }

  /**
   * Sets the relative half-width of the 95% interval sought for the main means, 0.0025 by default.
   */
  public Simulation precision(double halfWidth) {
    return with(copy -> copy.precision = Require.precision("Simulation", halfWidth));
  }

  /** Bounds the events spent in pursuit of the precision, 3e9 by default. */
  public Simulation effort(long events) {
    Require.that(
        events >= 1_000_000,
        "Simulation: effort (%d) is too small. Give 1,000,000 events or more.",
        events);
    return with(copy -> copy.effort = events);
  }

  /**
   * Pursues the precision for about this many events only. After that, the run goes on only until
   * the main means have a half-width of 5%.
   */
  public Simulation easeAfter(long events) {
    Require.that(
        events > 0, "Simulation: easeAfter (%d) is too small. Give 1 event or more.", events);
    return with(copy -> copy.easeAfter = OptionalLong.of(events));
  }

  /** Tells a listener in a few words how far the run is, often and from any of its threads. */
  public Simulation progress(Consumer<String> listener) {
    return with(copy -> copy.progress = Require.present("Simulation", "progress", listener));
  }

  /**
   * With true, a probability p(k) or a loss of a single station that is too small for the plain run
   * is estimated by splitting, to a half-width of about 10%, when it is asked for. Measures named
   * in {@link #measures} share one set of runs. A state model needs an {@link StateModel#importance
   * importance} function for it.
   */
  public Simulation rare(boolean split) {
    return with(copy -> copy.rare = split);
  }

  public Simulation threads(int count) {
    return with(copy -> copy.threads = Require.atLeast("Simulation", "threads", count, 1));
  }

  /** Runs the replications on these workers in place of local threads, with the same figures. */
  public Simulation workers(Workers workers) {
    return with(
        copy -> copy.workers = Optional.of(Require.present("Simulation", "workers", workers)));
  }

  /** Fixes the time that each replication runs, from an empty system, before it is measured. */
  public Simulation warmUp(double time) {
    return with(
        copy -> copy.warmUp = OptionalDouble.of(Require.nonNegative("Simulation", "warmUp", time)));
  }

  /**
   * Fixes the time that each replication is measured for, in place of a precision and an effort.
   * Under a repeating schedule it is rounded up to an even number of cycles.
   */
  public Simulation horizon(double time) {
    return with(
        copy -> copy.horizon = OptionalDouble.of(Require.positive("Simulation", "horizon", time)));
  }

  /** Fixes the number of replications: by default 64 or more, and 16 at a fixed horizon. */
  public Simulation replications(int count) {
    Require.that(
        count >= 1 && count <= MOST_REPLICATIONS,
        "Simulation: replications (%d) is out of range. Give 1 to 100,000.",
        count);
    return with(copy -> copy.replications = OptionalInt.of(count));
  }

  /**
   * Names measures that will be asked for, so that one run gathers them and strives for the
   * precision in their means too. If any is a figure in time, the steady state is simulated only
   * when a plain measure is asked for.
   */
  public Simulation measures(Measure... wanted) {
    List<Measure> all =
        Stream.concat(measures.stream(), Arrays.stream(wanted).map(subject::resolve)).toList();
    return with(copy -> copy.measures = all);
  }

  /**
   * Runs the simulation.
   *
   * @throws UnstableModelException if the model has no steady state. For figures in time of such a
   *     model, name them in {@link #measures}.
   * @throws CancellationException if the thread is interrupted
   */
  public SimulationResult run() {
    var settings =
        new Settings(
            new Streams(generator, seed).child(streams),
            precision,
            effort,
            easeAfter,
            warmUp,
            horizon,
            replications,
            measures,
            rare,
            workers.orElseGet(() -> new LocalThreads(threads)),
            progress);
    return new SimulationResult(new Samples(subject, settings));
  }

  /**
   * A measure of this model less the same measure of a baseline, on common random numbers. Flows
   * and stations of the same name share their streams, so a small difference gets a narrow
   * interval. Both run with these settings, for as long as the more demanding of them needs.
   */
  public Estimate differenceFrom(Model baseline, Measure measure) {
    return differenceFrom(
        Simulated.of(Require.present("Simulation", "baseline", baseline)), measure);
  }

  /** The same for a state model, in which timers of the same name share their streams. */
  public Estimate differenceFrom(StateModel<?> baseline, Measure measure) {
    return differenceFrom(
        Simulated.of(Require.present("Simulation", "baseline", baseline)), measure);
  }

  private Estimate differenceFrom(Simulated baseline, Measure measure) {
    Simulation design = with(copy -> copy.measures = List.of());
    Simulation other = design.with(copy -> copy.subject = baseline);
    List<SimulationResult> runs =
        List.of(design.measures(measure).run(), other.measures(measure).run());
    if (measure.isInTime()) {
      Require.that(
          runs.stream().allMatch(run -> Double.isFinite(run.get(measure).value())),
          "Simulation: %s is infinite in the model or its baseline, so it has no difference."
              + " Compare a passage that both are sure to make.",
          measure);
      int paths =
          Math.min(
              MOST_REPLICATIONS,
              runs.stream().mapToInt(SimulationResult::replications).max().orElseThrow());
      Function<Simulation, SimulationResult> paired =
          plan -> plan.measures(measure).streams(streams + "\0paired").replications(paths).run();
      return paired.apply(design).less(paired.apply(other), measure, runs);
    }
    if (warmUp.isPresent() && horizon.isPresent()) {
      return runs.get(0).less(runs.get(1), measure, runs);
    }
    int count =
        replications.orElse(
            runs.stream().mapToInt(SimulationResult::replications).min().orElseThrow());
    double longestWarmUp = runs.stream().mapToDouble(SimulationResult::warmUp).max().orElseThrow();
    double length =
        runs.stream().mapToDouble(run -> run.horizon() * run.replications()).max().orElseThrow()
            / count;
    Function<Simulation, SimulationResult> paired =
        plan ->
            plan.measures(measure)
                .streams(streams + "\0paired")
                .warmUp(longestWarmUp)
                .horizon(length)
                .replications(count)
                .run();
    return paired.apply(design).less(paired.apply(other), measure, runs);
  }

  private Simulation with(Consumer<Simulation> change) {
    return Copies.changed(() -> (Simulation) clone(), change);
  }
}
