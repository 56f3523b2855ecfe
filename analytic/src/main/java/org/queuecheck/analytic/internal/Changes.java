package org.queuecheck.analytic.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.queuecheck.core.Model;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.internal.Schedules;

/** The times at which a model's schedules change. */
public final class Changes {
  /** A change that is relatively this near to a time is at that time. */
  private static final double TIE = 1e-13;

  private static final int MOST_LISTED = 20_000;

  private final List<Schedule> schedules;
  private final List<double[]> starts;

  public Changes(Model model) {
    schedules = Schedules.of(model).toList();
    starts = schedules.stream().map(Schedule::starts).toList();
  }

  /** The first that is clearly after a time, or infinity. */
  public double after(double time) {
    double later = time * (1 + TIE);
    double first = Double.POSITIVE_INFINITY;
    for (int i = 0; i < schedules.size(); i++) {
      double cycle = schedules.get(i).cycle().orElse(Double.POSITIVE_INFINITY);
      double within = later % cycle;
      int next = Math.abs(Arrays.binarySearch(starts.get(i), within) + 1);
      double begun = within == later ? 0 : Math.rint((later - within) / cycle) * cycle;
      first = Math.min(first, begun + (next < starts.get(i).length ? starts.get(i)[next] : cycle));
    }
    return first;
  }

  /** Those between two times, in rising order. */
  public double[] between(double from, double to) {
    double[] times =
        DoubleStream.iterate(after(from), time -> time < to, this::after)
            .limit(MOST_LISTED + 1)
            .toArray();
    Decline.unless(
        times.length <= MOST_LISTED, "it takes at most 20,000 changes of schedule in one window");
    return times;
  }
}
