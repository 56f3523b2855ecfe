package org.queuecheck.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The means of several figures over the batches of a pilot run, which double in length as it goes
 * on.
 */
public final class Batches {
  /** The number of batches that is judged. A doubling pairs them up, and half as many are added. */
  public static final int COUNT = 256;

  private final List<List<Double>> means = new ArrayList<>();

  /** Adds the next batch's mean of the figure with this number. */
  public void add(int figure, double mean) {
    if (figure == means.size()) {
      means.add(new ArrayList<>());
    }
    means.get(figure).add(mean);
  }

  public void pairUp() {
    means.replaceAll(
        all ->
            IntStream.range(0, all.size() / 2)
                .mapToObj(i -> (all.get(2 * i) + all.get(2 * i + 1)) / 2)
                .collect(Collectors.toCollection(ArrayList::new)));
  }

  public List<Series> series() {
    return means.stream().map(Series::new).toList();
  }

  /** The batches that a warm-up must last for these figures. */
  public static int warmUp(List<Series> figures) {
    return Math.max(4, 2 * figures.stream().mapToInt(Series::transientLength).max().orElse(0));
  }
}
