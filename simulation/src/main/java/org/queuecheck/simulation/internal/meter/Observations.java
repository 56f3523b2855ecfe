package org.queuecheck.simulation.internal.meter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;

/**
 * All that one stretch of a run recorded.
 *
 * @param places end to end and then each station; within each, all flows and then each flow
 * @param recordings what each watch gathered, under {@link Watch#keyOf}
 */
public record Observations(List<Totals[]> places, Map<Measure, Recording> recordings)
    implements Serializable {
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
    Recording found = recordings.get(Watch.keyOf(measure));
    return found != null
        && (measure.kind() != Measure.Kind.PROBABILITY
            || ((Bins) found).knows(StateWatch.binOf(measure)));
  }

  /** What the watch for a tail or a joint probability gathered. */
  public Bins binsOf(Measure measure) {
    return (Bins) recordingOf(Watch.keyOf(measure));
  }

  /** What the watch for a quantile gathered. */
  public Histogram histogramOf(Measure measure) {
    return (Histogram) recordingOf(Watch.keyOf(measure));
  }

  /** This stretch and the next together. */
  public Observations plus(Observations next) {
    return combined(next, Totals::plus, key -> true);
  }

  /** This stretch, with the times of those of its customers who left in a later one. */
  public Observations withTimesFrom(Observations later) {
    return combined(later, Totals::withTimesFrom, Watch::timesCustomers);
  }

  private Observations combined(
      Observations other, BinaryOperator<Totals> sum, Predicate<Measure> adds) {
    var totals = new ArrayList<Totals[]>();
    for (int place = 0; place < places.size(); place++) {
      Totals[] own = places.get(place);
      Totals[] others = other.places.get(place);
      // Outside a network, the station is the whole.
      totals.add(
          place > 0 && own == places.get(0)
              ? totals.get(0)
              : IntStream.range(0, own.length)
                  .mapToObj(i -> sum.apply(own[i], others[i]))
                  .toArray(Totals[]::new));
    }
    var all = new HashMap<>(recordings);
    all.replaceAll((key, own) -> adds.test(key) ? own.plus(other.recordingOf(key)) : own);
    return new Observations(totals, all);
  }

  private Recording recordingOf(Measure key) {
    return Objects.requireNonNull(recordings.get(key));
  }
}
