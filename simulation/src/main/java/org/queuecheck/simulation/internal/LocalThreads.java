package org.queuecheck.simulation.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.queuecheck.simulation.Workers;

/**
 * Runs tasks on threads of this machine. Tasks that run tasks of their own share the same threads.
 */
public record LocalThreads(int threads) implements Workers {
  private static final class Pool extends ForkJoinPool {
    Pool(int threads) {
      super(Math.min(threads, 1024));
    }
  }

  @Override
  public <T extends Serializable> List<T> run(List<? extends Task<T>> tasks) {
    return map(threads, tasks, Task::run);
  }

  /**
   * Applies a function to each item, and returns the results in order. A failure stops the rest.
   */
  public static <T, R> List<R> map(int threads, List<T> items, Function<T, R> function) {
    if (threads == 1) {
      return items.stream().map(function).toList();
    }
    var failure = new AtomicReference<Throwable>();
    List<R> results =
        ForkJoinTask.getPool() instanceof Pool
            ? fork(items, function, failure)
            : inNewPool(threads, () -> fork(items, function, failure));
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
    return results;
  }

  /**
   * Failures are handed back as they are, since the pool would wrap them and lose their message.
   */
  private static <T, R> List<R> fork(
      List<T> items, Function<T, R> function, AtomicReference<Throwable> failure) {
    List<ForkJoinTask<Optional<R>>> tasks =
        items.stream()
            .map(
                item ->
                    ForkJoinTask.adapt(
                        () -> {
                          try {
                            return failure.get() == null
                                ? Optional.of(function.apply(item))
                                : Optional.<R>empty();
                          } catch (RuntimeException | Error thrown) {
                            failure.compareAndSet(null, thrown);
                            return Optional.<R>empty();
                          }
                        }))
            .toList();
    return ForkJoinTask.invokeAll(tasks).stream().flatMap(task -> task.join().stream()).toList();
  }

  private static <R> R inNewPool(int threads, Callable<R> work) {
    var pool = new Pool(threads);
    var done = new FutureTask<>(work);
    try {
      pool.execute(done);
      return done.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The run was interrupted.");
    } catch (ExecutionException unexpected) {
      throw new IllegalStateException(unexpected);
    } finally {
      pool.shutdownNow();
    }
  }
}
