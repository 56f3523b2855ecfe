package org.queuecheck.validation.internal;

import java.util.function.Consumer;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * What a subject needs to add rows and notes of its own to a simulated case.
 *
 * @param falseAlarms the chance with which all that it adds may raise a false alarm
 */
public record Review(
    Streams streams,
    Workers workers,
    double falseAlarms,
    Consumer<String> progress,
    Consumer<String> notes) {}
