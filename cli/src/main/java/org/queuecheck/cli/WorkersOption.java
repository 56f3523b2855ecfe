package org.queuecheck.cli;

import org.jspecify.annotations.Nullable;
import org.queuecheck.simulation.Workers;
import org.queuecheck.validation.Validation;
import picocli.CommandLine.Option;

/** The option that moves the replications off this machine. */
final class WorkersOption {
  @Option(
      names = "--workers",
      paramLabel = "CLASS",
      description =
          "Where to run the replications, such as org.queuecheck.spark.SparkWorkers under"
              + " spark-submit (default: local threads).")
  private @Nullable String className;

  Validation applyTo(Validation validation) {
    if (className == null) {
      return validation;
    }
    Class<? extends Workers> type = load(className);
    return validation.workers(UserCode.call(() -> type.getConstructor().newInstance()));
  }

  private static Class<? extends Workers> load(String name) {
    try {
      return Class.forName(name).asSubclass(Workers.class);
    } catch (ClassNotFoundException | NoClassDefFoundError missing) {
      throw new BadInput(
          "--workers names "
              + name
              + ", which cannot be loaded. For Spark, start with spark-submit --jars"
              + " queuecheck-spark.jar.",
          missing);
    } catch (ClassCastException other) {
      throw new BadInput("--workers names " + name + ", which does not implement Workers.", other);
    }
  }
}
