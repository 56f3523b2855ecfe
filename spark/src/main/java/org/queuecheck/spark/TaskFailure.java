package org.queuecheck.spark;

import java.util.concurrent.ExecutionException;

/** Carries what a task threw as bytes, since Spark may not know its class. */
final class TaskFailure extends RuntimeException {
  private final byte[] packed;

  TaskFailure(Throwable thrown) {
    super(thrown.toString());
    packed = Parcel.of(thrown).bytes();
  }

  /** The exception that made a job fail. If that was an error, it is thrown. */
  static RuntimeException original(ExecutionException failed, ClassLoader loader) {
    for (Throwable cause = failed; cause != null; cause = cause.getCause()) {
      if (cause instanceof TaskFailure failure) {
        Throwable thrown = Parcel.open(failure.packed, loader);
        if (thrown instanceof Error error) {
          throw error;
        }
        return (RuntimeException) thrown;
      }
    }
    return new IllegalStateException(
        "Spark could not finish the run: " + failed.getCause(), failed);
  }
}
