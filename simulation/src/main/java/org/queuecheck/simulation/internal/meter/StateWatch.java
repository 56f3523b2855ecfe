package org.queuecheck.simulation.internal.meter;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.queuecheck.core.Measure;

/**
 * The time spent in each joint state of the flows. A state's bin is a random sum of its numbers.
 */
public final class StateWatch extends Watch {
  private static final int SPARE_STATES = 2000;

  private final List<Measure> expected = new ArrayList<>();
  private long[] strides = new long[0];
  private Bins bins = new Bins(SPARE_STATES);
  private long state;
  private double since;

  StateWatch() {}

  /** The bin of a measure p(i, j, ...). */
  public static long binOf(Measure measure) {
    double[] numbers = measure.arguments();
    return IntStream.range(0, numbers.length)
        .mapToLong(flow -> Math.round(numbers[flow]) * stride(flow))
        .sum();
  }

  private static long stride(int flow) {
    return new SplitMix64(flow).nextLong();
  }

  @Override
  void expect(Measure measure) {
    expected.add(measure);
    strides =
        IntStream.range(0, measure.arguments().length).mapToLong(StateWatch::stride).toArray();
  }

  @Override
  void changed(double now, int flow, int step, double volume) {
    bins.add(state, now - since);
    since = now;
    state += step * strides[flow];
  }

  @Override
  void rewind(double now) {
    since -= now;
  }

  @Override
  Bins take(double now) {
    changed(now, 0, 0, 0);
    Bins taken = bins;
    bins = new Bins(expected.size() + SPARE_STATES);
    expected.forEach(measure -> bins.add(binOf(measure), 0));
    return taken;
  }
}
