package org.queuecheck.validation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.core.internal.Require;
import org.queuecheck.simulation.Generator;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.LocalThreads;
import org.queuecheck.validation.internal.CaseRun;
import org.queuecheck.validation.internal.CaseRunner;

/**
 * An immutable plan for cross-checking scenarios; each setting returns a changed copy. The chance
 * of any false DISAGREES in a run is at most 1%.
 *
 * <pre>{@code
 * Results results = Validation.of(new RepairShop()).seed(7).run();
 * }</pre>
 */
public final class Validation implements Cloneable {
  private record Job(String scenario, Case subject) {}

  /** So many cases are solved before any is simulated, so that their answers show at once. */
  private static final int SOLVED_AHEAD = 12;

  private final List<Job> jobs;

  // Assigned only on a fresh copy, before anyone else sees it.
  private long seed = 1;
  private double precision = 0.0025;
  private boolean asNeeded;
  private boolean rare;
  private Generator generator = Generator.XOSHIRO;
  private Results.Sides sides = Results.Sides.BOTH;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Optional<Workers> workers = Optional.empty();
  private Listener listener = new Listener() {};

  private Validation(List<Job> jobs) {
    this.jobs = jobs;
  }

  /** A validation of these scenarios with the default settings. */
  public static Validation of(Scenario... scenarios) {
    return of(List.of(scenarios));
  }

  /** A validation of these scenarios with the default settings. */
  public static Validation of(List<? extends Scenario> scenarios) {
    var jobs = new ArrayList<Job>();
    var seen = new HashSet<List<String>>();
    for (Scenario scenario : scenarios) {
      String name = Require.name("Scenario", scenario.name());
      List<Case> cases = Require.present("Scenario " + name, "cases()", scenario.cases());
      Require.that(
          !cases.isEmpty(), "Scenario %s: cases() is empty. Return at least one Case.", name);
      for (Case subject : cases) {
        Require.that(
            seen.add(List.of(name, Require.present("Scenario " + name, "a case", subject).name())),
            "Scenario %s: two cases are named \"%s\". Give each its own name.",
            name,
            subject.name());
        jobs.add(new Job(name, subject));
      }
    }
    return new Validation(List.copyOf(jobs));
  }

  /** The release of QueueCheck that is running. */
  public static String toolVersion() {
    try (InputStream in =
        Objects.requireNonNull(Validation.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }

  /** Sets the seed, 1 by default. */
  public Validation seed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Sets the relative half-width sought for the main means, 0.0025 by default. */
  public Validation precision(double halfWidth) {
    return with(copy -> copy.precision = Require.precision("Validation", halfWidth));
  }

  /**
   * With true, a case gets a few seconds' worth of events in pursuit of the precision. It then goes
   * on only as far as verdicts on its main means and its claims need.
   */
  public Validation asNeeded(boolean brief) {
    return with(copy -> copy.asNeeded = brief);
  }

  /** Works out one side alone, or both as by default. Claims are judged by what there is. */
  public Validation only(Results.Sides wanted) {
    return with(copy -> copy.sides = Require.present("Validation", "sides", wanted));
  }

  /** Tells a listener how the run is going. */
  public Validation listener(Listener follower) {
    return with(copy -> copy.listener = Require.present("Validation", "listener", follower));
  }

  /** With true, probabilities and losses too small for a plain run are simulated by splitting. */
  public Validation rare(boolean split) {
    return with(copy -> copy.rare = split);
  }

  public Validation generator(Generator generator) {
    return with(copy -> copy.generator = Require.present("Validation", "generator", generator));
  }

  /** Sets the number of threads, which never changes a figure. */
  public Validation threads(int count) {
    return with(copy -> copy.threads = Require.atLeast("Validation", "threads", count, 1));
  }

  /**
   * Runs the replications on these workers, with the same figures. Cases are still solved here, as
   * many at a time as there are threads.
   */
  public Validation workers(Workers workers) {
    return with(
        copy -> copy.workers = Optional.of(Require.present("Validation", "workers", workers)));
  }

  public Results.Settings settings() {
    return new Results.Settings(seed, precision, rare, generator, asNeeded, sides);
  }

  public int caseCount() {
    return jobs.size();
  }

  /**
   * Runs every case. If the thread is interrupted, it returns the finished cases as incomplete
   * results.
   */
  public Results run() {
    return run(result -> {});
  }

  /** Runs every case, and hands each to a listener as it finishes, one at a time. */
  public Results run(Consumer<CaseResult> afterCase) {
    var finished = new TreeMap<Integer, CaseResult>();
    var relay = new Relay(listener);
    CaseRunner runner = runner();
    IntFunction<CaseRun> solve =
        index -> runner.solve(jobs.get(index).scenario(), jobs.get(index).subject().spec(), relay);
    BiConsumer<Integer, CaseRun> finish =
        (index, solved) -> {
          CaseResult result = solved.finish();
          synchronized (finished) {
            finished.put(index, result);
            relay.finished(result);
            afterCase.accept(result);
          }
        };
    try {
      var ahead = new ConcurrentHashMap<Integer, CaseRun>();
      for (int index = 0; index < Math.min(SOLVED_AHEAD, jobs.size()); index++) {
        CaseRun solved = solve.apply(index);
        // A result that is ready must not be lost if a later case ends the run.
        if (solved.awaitsSimulation() || !ahead.isEmpty()) {
          ahead.put(index, solved);
        } else {
          finish.accept(index, solved);
        }
      }
      LocalThreads.map(
          threads,
          IntStream.range(finished.size(), jobs.size()).boxed().toList(),
          index -> {
            finish.accept(
                index,
                Objects.requireNonNullElseGet(ahead.remove(index), () -> solve.apply(index)));
            return index;
          });
    } catch (CancellationException interrupted) {
      Thread.currentThread().interrupt();
    }
    synchronized (finished) {
      return new Results(
          toolVersion(),
          settings(),
          finished.size() == jobs.size(),
          List.copyOf(finished.values()));
    }
  }

  /** The name of the case at a position, after that of its scenario. */
  String caseName(int index) {
    return jobs.get(index).scenario() + ": " + jobs.get(index).subject().name();
  }

  /** Runs one case as {@link #run()} would, with the same share of the error rate. */
  Results runCase(int index) {
    Job job = jobs.get(index);
    CaseResult result = runner().run(job.scenario(), job.subject().spec());
    return new Results(toolVersion(), settings(), true, List.of(result));
  }

  private CaseRunner runner() {
    return new CaseRunner(
        settings(),
        Analytic.solvers(),
        workers.orElseGet(() -> new LocalThreads(threads)),
        jobs.size());
  }

  private Validation with(Consumer<Validation> change) {
    try {
      var copy = (Validation) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Passes calls on one at a time. */
  private record Relay(Listener target) implements Listener {
    @Override
    public synchronized void solved(CaseResult answers) {
      target.solved(answers);
    }

    @Override
    public synchronized void simulating(String scenario, String name, String stage) {
      target.simulating(scenario, name, stage);
    }

    @Override
    public synchronized void finished(CaseResult result) {
      target.finished(result);
    }
  }
}
