package org.queuecheck.simulation.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * What a user asked of a simulation; an empty setting is chosen automatically.
 *
 * @param effort the most events that an automatic run may take
 */
public record Settings(
    Model model,
    Streams streams,
    double precision,
    long effort,
    OptionalDouble warmUp,
    OptionalDouble horizon,
    OptionalInt replications,
    List<Measure> measures,
    boolean rare,
    Workers workers) {}
