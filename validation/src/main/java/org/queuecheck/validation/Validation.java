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
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.core.internal.Require;
import org.queuecheck.simulation.Generator;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.LocalThreads;
import org.queuecheck.validation.internal.CaseRunner;

/**
 * An immutable plan for cross-checking scenarios; each setting returns a changed copy. The chance
 * of any false DISAGREES in a run is at most 1%.
 *
 * <pre>{@code
 * Results results = Validation.of(new RepairShop()).seed(7).run();
 * }</pre>
 */
public final class Validation {
  private record Job(String scenario, Case subject) {}

  private final List<Job> jobs;
  private final Results.Settings settings;
  private final int threads;
  private final Optional<Workers> workers;

  private Validation(
      List<Job> jobs, Results.Settings settings, int threads, Optional<Workers> workers) {
    this.jobs = jobs;
    this.settings = settings;
    this.threads = threads;
    this.workers = workers;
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
    return new Validation(
        List.copyOf(jobs),
        new Results.Settings(1, 0.0025, false, Generator.XOSHIRO),
        Runtime.getRuntime().availableProcessors(),
        Optional.empty());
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
    return with(
        new Results.Settings(seed, settings.precision(), settings.rare(), settings.generator()));
  }

  /** Sets the relative half-width sought for the main means, 0.0025 by default. */
  public Validation precision(double halfWidth) {
    return with(
        new Results.Settings(
            settings.seed(),
            Require.precision("Validation", halfWidth),
            settings.rare(),
            settings.generator()));
  }

  /** With true, probabilities and losses too small for a plain run are simulated by splitting. */
  public Validation rare(boolean split) {
    return with(
        new Results.Settings(settings.seed(), settings.precision(), split, settings.generator()));
  }

  public Validation generator(Generator generator) {
    return with(
        new Results.Settings(
            settings.seed(),
            settings.precision(),
            settings.rare(),
            Require.present("Validation", "generator", generator)));
  }

  /** Sets the number of threads, which never changes a figure. */
  public Validation threads(int count) {
    return new Validation(
        jobs, settings, Require.atLeast("Validation", "threads", count, 1), workers);
  }

  /**
   * Runs the replications on these workers, with the same figures. Cases are still solved here, as
   * many at a time as there are threads.
   */
  public Validation workers(Workers workers) {
    return new Validation(
        jobs, settings, threads, Optional.of(Require.present("Validation", "workers", workers)));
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
  public Results run(Consumer<CaseResult> listener) {
    var finished = new TreeMap<Integer, CaseResult>();
    CaseRunner runner = runner();
    try {
      LocalThreads.map(
          threads,
          IntStream.range(0, jobs.size()).boxed().toList(),
          index -> {
            CaseResult result =
                runner.run(jobs.get(index).scenario(), jobs.get(index).subject().spec());
            synchronized (finished) {
              finished.put(index, result);
              listener.accept(result);
            }
            return result;
          });
    } catch (CancellationException interrupted) {
      Thread.currentThread().interrupt();
    }
    synchronized (finished) {
      return new Results(
          toolVersion(), settings, finished.size() == jobs.size(), List.copyOf(finished.values()));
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
    return new Results(toolVersion(), settings, true, List.of(result));
  }

  private CaseRunner runner() {
    return new CaseRunner(
        settings,
        Analytic.solvers(),
        workers.orElseGet(() -> new LocalThreads(threads)),
        jobs.size());
  }

  private Validation with(Results.Settings changed) {
    return new Validation(jobs, changed, threads, workers);
  }
}
