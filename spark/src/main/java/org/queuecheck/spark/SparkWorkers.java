package org.queuecheck.spark;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.queuecheck.core.internal.Require;
import org.queuecheck.simulation.Workers;

/**
 * Runs tasks on Spark's executors. Spark retries a task that fails; if it keeps failing, its
 * original exception is thrown.
 *
 * <pre>{@code
 * Simulation.of(model).workers(new SparkWorkers()).run();
 * }</pre>
 */
public final class SparkWorkers implements Workers {
  /** Several to a core even out the load, and leave work for executors that join late. */
  private static final int SLICES_PER_CORE = 4;

  private final JavaSparkContext context;

  /** Uses the running Spark context, or starts one with the settings of spark-submit. */
  public SparkWorkers() {
    this(JavaSparkContext.fromSparkContext(SparkContext.getOrCreate()));
  }

  /** Uses this context, which remains the caller's to stop. */
  public SparkWorkers(JavaSparkContext context) {
    this.context = Require.present("SparkWorkers", "context", context);
  }

  @Override
  public <T extends Serializable> List<T> run(List<? extends Task<T>> tasks) {
    if (tasks.isEmpty()) {
      return List.of();
    }
    Parcel parcel = Parcel.of(List.copyOf(tasks));
    int slices = Math.min(tasks.size(), SLICES_PER_CORE * context.defaultParallelism());
    Future<List<byte[]>> job =
        context
            .parallelize(IntStream.range(0, tasks.size()).boxed().toList(), slices)
            .mapPartitions(new Slice(parcel.bytes(), ShippedClasses.neededBy(parcel.classes())))
            .collectAsync();
    try {
      return job.get().stream().map(bytes -> Parcel.<T>open(bytes, parcel.loader())).toList();
    } catch (InterruptedException interrupted) {
      job.cancel(true);
      Thread.currentThread().interrupt();
      throw new CancellationException("The run was interrupted.");
    } catch (ExecutionException failed) {
      throw TaskFailure.original(failed, parcel.loader());
    }
  }
}
