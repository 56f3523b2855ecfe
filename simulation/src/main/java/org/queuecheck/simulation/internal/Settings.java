package org.queuecheck.simulation.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.queuecheck.core.Measure;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * What a user asked of a simulation; an empty setting is chosen automatically.
 *
 * @param effort the most events that an automatic run may take
 * @param easeAfter the events after which a half-width of 5% is enough
 * @param progress is told in words how far the run is
 */
public record Settings(
    Streams streams,
    double precision,
    long effort,
    OptionalLong easeAfter,
    OptionalDouble warmUp,
    OptionalDouble horizon,
    OptionalInt replications,
    List<Measure> measures,
    boolean rare,
    Workers workers,
    Consumer<String> progress) {
  Settings withMeasures(List<Measure> others) {
    return new Settings(
        streams,
        precision,
        effort,
        easeAfter,
        warmUp,
        horizon,
        replications,
        others,
        rare,
        workers,
        progress);
  }
}
