package org.queuecheck.validation.internal;

import java.util.Optional;
import org.queuecheck.core.Measure;

/**
 * The content of a claim.
 *
 * @param subject the one method that it is about, if it is not about the truth
 * @param unjudged why it cannot be judged, if it cannot
 */
public record Assertion(
    String label,
    Measure measure,
    Stated stated,
    Noise noise,
    boolean erratum,
    Optional<String> subject,
    Optional<String> unjudged) {}
