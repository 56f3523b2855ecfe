package org.queuecheck.gpss.internal.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.queuecheck.gpss.internal.report.Figures;
import org.queuecheck.gpss.internal.run.Interpreter;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Program;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.Sample;
import org.queuecheck.simulation.internal.random.Streams;

/** Independent runs of a program as it is written, with the figures of their reports. */
public final class OwnRuns {
  private static final int BATCH = 128;

  /** A run that gave its figures, or else the mistake that stopped it. */
  record Outcome(Map<String, Double> figures, int reports, long steps, double end, String mistake)
      implements Serializable {}

  private record Run(Program program, Streams streams) implements Workers.Task<Outcome> {
    @Override
    public Outcome run() {
      var interpreter = new Interpreter(program, streams);
      var reports = new ArrayList<Map<String, Double>>();
      try {
        interpreter.run(
            machine -> {
              reports.add(Figures.of(machine));
              Figures.requireFew(reports.stream().mapToInt(Map::size).sum());
            });
      } catch (Mistake mistake) {
        if (mistake.isLimit()) {
          throw mistake;
        }
        return new Outcome(
            Map.of(), 0, interpreter.machine().steps(), 0, String.valueOf(mistake.getMessage()));
      }
      if (reports.isEmpty()) {
        reports.add(Figures.of(interpreter.machine()));
      }
      var figures = new LinkedHashMap<String, Double>();
      IntStream.range(0, reports.size())
          .forEach(
              index ->
                  reports
                      .get(index)
                      .forEach(
                          (name, value) ->
                              figures.put(Figures.inReport(name, index, reports.size()), value)));
      return new Outcome(
          figures, reports.size(), interpreter.machine().steps(), interpreter.machine().now(), "");
    }
  }

  private final Program program;
  private final Streams streams;
  private final Workers workers;
  private final Consumer<String> progress;
  private final Map<String, double[]> values = new LinkedHashMap<>();
  private int count;
  private int stopped;
  private int reports;
  private long steps;
  private double time;
  private String firstMistake = "";

  public OwnRuns(Program program, Streams streams, Workers workers, Consumer<String> progress) {
    this.program = program;
    this.streams = streams;
    this.workers = workers;
    this.progress = progress;
  }

  /** Runs until so many have finished. It gives up where nine in ten stop with a mistake. */
  public OwnRuns upTo(int total) {
    while (count < total) {
      progress.accept(count + " of " + total + " runs done");
      int first = count + stopped;
      workers
          .run(
              IntStream.range(first, first + Math.min(BATCH, total - count))
                  .mapToObj(index -> new Run(program, streams.child(index)))
                  .toList())
          .forEach(outcome -> add(outcome, total));
      if (stopped >= 20 + 9 * count) {
        throw Mistake.of("%s", firstMistake);
      }
    }
    return this;
  }

  private void add(Outcome outcome, int total) {
    steps += outcome.steps();
    if (!outcome.mistake().isEmpty()) {
      firstMistake = stopped++ == 0 ? outcome.mistake() : firstMistake;
      return;
    }
    outcome
        .figures()
        .forEach(
            (name, value) ->
                values
                        .compute(
                            name,
                            (key, known) ->
                                known == null
                                    ? new double[total]
                                    : known.length < total ? Arrays.copyOf(known, total) : known)[
                        count] =
                    value);
    Figures.requireFew(values.size());
    reports = outcome.reports();
    time += outcome.end();
    count++;
  }

  public Set<String> names() {
    return values.keySet();
  }

  /** A figure in each run. */
  double[] of(String name) {
    return Arrays.copyOf(values.getOrDefault(name, new double[0]), count);
  }

  int count() {
    return count;
  }

  /** The reports that each run prints. */
  int reports() {
    return reports;
  }

  /** The runs that so many steps pay for, and whose figures fit in 80 MB. */
  int affordable(double budget) {
    return (int) Math.min(budget * count / (double) (steps + 1000L * count), 1e7 / values.size());
  }

  Sample.Extent extent() {
    return new Sample.Extent(count, 0, time / count, steps / OwnSample.STEPS_PER_EVENT);
  }

  Optional<String> warning() {
    return stopped == 0
        ? Optional.empty()
        : Optional.of(
            stopped
                + " of "
                + (count + stopped)
                + " runs stopped with an error, and the figures are those of the others. The first"
                + " error was: "
                + firstMistake);
  }
}
