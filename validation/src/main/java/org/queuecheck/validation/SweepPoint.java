package org.queuecheck.validation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.queuecheck.core.internal.Require;

/**
 * The place of a case in a {@link Sweep}.
 *
 * @param sweep the sweep's name
 * @param parameters the value of each parameter, in the order they were given
 * @param measures the text forms of the plotted measures
 * @param reason why the point has no figures; empty for an ordinary point
 */
public record SweepPoint(
    String sweep,
    Map<String, Double> parameters,
    List<String> measures,
    Status status,
    String reason) {
  /** Whether a point can have figures. One that cannot is not a failure. */
  public enum Status {
    ORDINARY,
    /** Its model has no steady state. */
    UNSTABLE,
    /** Its values make no model, as when two thresholds cross. */
    INVALID
  }

  public SweepPoint {
    Require.that(
        !parameters.isEmpty(), "SweepPoint: \"%s\" has no parameters. Give one or two.", sweep);
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    measures = List.copyOf(measures);
  }

  /** Whether it is unstable or invalid. */
  public boolean isMarked() {
    return status != Status.ORDINARY;
  }
}
