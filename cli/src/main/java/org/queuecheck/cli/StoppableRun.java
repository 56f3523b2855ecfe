package org.queuecheck.cli;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Validation;

/**
 * A validation that gives the cases that had finished when Ctrl-C, System.exit or an error ends it.
 * The JVM stays up until it is closed, so that there is time to write the reports.
 */
final class StoppableRun implements AutoCloseable {
  private static final long SECONDS_TO_REPORT = 30;

  private final Results.Settings settings;
  private final Queue<CaseResult> finished = new ConcurrentLinkedQueue<>();
  private final CompletableFuture<Results> outcome = new CompletableFuture<>();
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private final Thread worker;
  private volatile @Nullable Throwable failure;

  StoppableRun(Validation validation) {
    settings = validation.settings();
    worker = new Thread(() -> outcome.complete(validation.run(finished::add)), "queuecheck-run");
    worker.setDaemon(true);
    worker.setUncaughtExceptionHandler(
        (thread, thrown) -> {
          failure = thrown;
          outcome.complete(soFar());
        });
  }

  Results run() {
    ExitGuard.beforeExit(this::stop);
    worker.start();
    return outcome.join();
  }

  /** Throws what ended the run early, if anything did. */
  void rethrowFailure() {
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(thrown);
    }
  }

  @Override
  public void close() {
    closed.complete(true);
  }

  /**
   * The outcome is fixed before the interrupt, because a solver may ignore that, or may fail
   * because of it, which would make the run look complete.
   */
  private void stop() {
    outcome.complete(soFar());
    worker.interrupt();
    closed.completeOnTimeout(false, SECONDS_TO_REPORT, TimeUnit.SECONDS).join();
  }

  private Results soFar() {
    return new Results(Validation.toolVersion(), settings, false, List.copyOf(finished));
  }
}
