package org.queuecheck.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A subcommand, which writes to its command line's streams and returns an exit code. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  abstract int run(CommandLine command) throws IOException;

  @Override
  public final Integer call() throws IOException {
    return run(Objects.requireNonNull(spec).commandLine());
  }
}
