package org.queuecheck.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.validation.internal.Failures;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A subcommand, which writes to its command line's streams and returns an exit code. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  abstract int run(CommandLine command) throws IOException;

  /** Errors are caught too, since the JVM's own exit code for them is that of a disagreement. */
  @Override
  public final Integer call() {
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    try {
      return run(command);
    } catch (IOException | RuntimeException | Error failure) {
      boolean exhausted = isOutOfMemory(failure);
      PrintWriter err = command.getErr();
      err.println("Error: " + (exhausted ? outOfMemory(command) : describe(failure)));
      if (command.getCommandSpec().root().userObject() instanceof Main main && main.verbose()) {
        failure.printStackTrace(err);
      }
      return failure instanceof BadInput && !exhausted ? Exit.BAD_INPUT : Exit.CASE_NOT_RUN;
    } finally {
      command.getOut().flush();
      command.getErr().flush();
    }
  }

  /** Templates, parsers and futures wrap the error in exceptions of their own. */
  private static boolean isOutOfMemory(Throwable failure) {
    // The limit ends a chain of causes that is a circle.
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(100)
        .anyMatch(OutOfMemoryError.class::isInstance);
  }

  private static String outOfMemory(CommandLine command) {
    boolean threaded = command.getCommandSpec().findOption("--threads") != null;
    return "Out of memory. "
        + (threaded ? "Use fewer --threads, or allow" : "Allow")
        + " more with JAVA_OPTS=-Xmx4g (java -Xmx4g -jar for the jar).";
  }

  private static String describe(Throwable failure) {
    if (failure instanceof BadInput) {
      return String.valueOf(failure.getMessage());
    }
    return Failures.describe(failure) + ". Add --verbose for the stack trace.";
  }
}
