package org.queuecheck.cli;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.queuecheck.reports.internal.text.Console;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Listener;

/**
 * Shows how far a run is: a bar on a terminal, and otherwise a line for each quarter. The solvers'
 * answers come first, and a case that takes long says what its simulation is doing.
 */
final class Progress implements Listener, AutoCloseable {
  private static final int WIDTH = 60;
  private static final int QUARTERS = 4;

  /** In a longer run, answers are shown only for the cases that keep the user waiting. */
  private static final int MOST_CASES_SHOWN = 12;

  private static final long FIRST_WAIT = TimeUnit.SECONDS.toNanos(5);
  private static final long LONGEST_WAIT = TimeUnit.SECONDS.toNanos(30);

  private final PrintWriter err;
  private final int total;
  private final @Nullable ProgressBar bar;
  private final Map<List<String>, String> unshownAnswers = new HashMap<>();
  private final Map<List<String>, Long> nextReports = new HashMap<>();
  private final long start = System.nanoTime();
  private int done;

  Progress(PrintWriter err, int total, boolean interactive) {
    this.err = err;
    this.total = total;
    err.println("Running " + total + (total == 1 ? " case." : " cases."));
    bar =
        interactive
            ? new ProgressBarBuilder()
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .hideEta()
                .setConsumer(new DelegatingProgressBarConsumer(line -> redraw(err, line), WIDTH))
                .build()
            : null;
  }

  @Override
  public void solved(CaseResult answers) {
    Console.answers(answers)
        .ifPresent(
            text -> {
              if (total <= MOST_CASES_SHOWN) {
                say(text);
              } else {
                unshownAnswers.put(List.of(answers.scenario(), answers.name()), text);
              }
            });
  }

  @Override
  public void simulating(String scenario, String name, String stage) {
    List<String> key = List.of(scenario, name);
    long now = System.nanoTime();
    if (now - nextReports.computeIfAbsent(key, first -> now + FIRST_WAIT) >= 0) {
      nextReports.put(key, now + Math.min(LONGEST_WAIT, Math.max(FIRST_WAIT, (now - start) / 2)));
      Optional.ofNullable(unshownAnswers.remove(key)).ifPresent(this::say);
      say(Console.line("Simulating " + name + ": " + stage + "."));
    }
  }

  @Override
  public void finished(CaseResult result) {
    unshownAnswers.remove(List.of(result.scenario(), result.name()));
    done++;
    if (bar != null) {
      bar.step();
    } else if (total >= 2 * QUARTERS && done * QUARTERS / total > (done - 1) * QUARTERS / total) {
      say("Finished " + done + " of " + total + ".");
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      clearBar();
    }
  }

  private void say(String text) {
    if (bar != null) {
      clearBar();
    }
    err.println(text);
  }

  private void clearBar() {
    redraw(err, " ".repeat(WIDTH) + "\r");
  }

  private static void redraw(PrintWriter err, String line) {
    err.print("\r" + line);
    err.flush();
  }
}
