package org.queuecheck.cli;

import org.jspecify.annotations.Nullable;
import org.queuecheck.gpss.GpssModel;
import org.queuecheck.gpss.internal.Content;
import org.queuecheck.gpss.internal.run.ProgramCheck;
import picocli.CommandLine.Option;

/** Reads a GPSS model with the count of its START. */
final class StartOption {
  @Option(
      names = "--start",
      paramLabel = "N",
      description = "Gives or replaces the count of a GPSS model's START.")
  private @Nullable Integer count;

  boolean isGiven() {
    return count != null;
  }

  GpssModel read(String file) {
    return BadInput.ifRefused(
        () -> {
          GpssModel written = GpssModel.read(BadInput.path(file));
          GpssModel model = count == null ? written : written.start(count);
          new ProgramCheck(Content.of(model).program()).requireEnd();
          return model;
        });
  }
}
