package org.queuecheck.simulation.internal.meter;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;

/**
 * All that one stretch of a run recorded.
 *
 * @param places end to end and then each station; within each, all flows and then each flow
 * @param bins what each watch gathered, under {@link Watch#keyOf}
 */
public record Observations(List<Totals[]> places, Map<Measure, Bins> bins) implements Serializable {
  /** The totals of all flows from end to end. */
  public Totals whole() {
    return places.get(0)[0];
  }

  /** The totals for a measure's station and flow. */
  public Totals scopeOf(Model model, Measure measure) {
    return places
        .get(1 + measure.station().map(model::stationIndex).orElse(-1))[
        1 + measure.flow().map(model::flowIndex).orElse(-1)];
  }

  /** Whether these observations hold what a measure needs. */
  public boolean cover(Measure measure) {
    if (!Watch.isNeededFor(measure)) {
      return true;
    }
    Bins found = bins.get(Watch.keyOf(measure));
    return found != null
        && (measure.kind() != Measure.Kind.PROBABILITY || found.knows(StateWatch.binOf(measure)));
  }

  /** What the watch for a measure gathered. */
  public Bins binsOf(Measure measure) {
    return Objects.requireNonNull(bins.get(Watch.keyOf(measure)));
  }
}
