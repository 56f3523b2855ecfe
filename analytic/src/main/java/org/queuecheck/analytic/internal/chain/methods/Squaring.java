package org.queuecheck.analytic.internal.chain.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.chain.space.LazySpace;

/**
 * Crosses a stretch of time that holds too many steps for uniformization, by squaring the matrix of
 * a short step again and again. No digits cancel, so slow rates keep their digits beside fast ones.
 * It takes the states nearest to the start, and what leaves them counts as error.
 */
final class Squaring {
  static final int MOST_STATES = 600;
  private static final int TERMS = 24;
  private static final double MOST_LOST = 1e-13;
  private static final double ROUNDING = 2e-15;

  private final LazySpace<?> space;
  private final Masses start;
  private final List<Integer> states = new ArrayList<>();

  /** The state after the last stands for all that are left out. */
  private final Map<Integer, Integer> places = new HashMap<>();

  private double rate;
  private boolean signed;

  Squaring(LazySpace<?> space, Masses start, int most) {
    this.space = space;
    this.start = start;
    Arrays.stream(start.states).forEach(this::add);
    for (int place = 0; place < states.size(); place++) {
      LazySpace.Row row = space.rates(states.get(place));
      rate = Math.max(rate, 2 * Uniformizer.rateFor(row));
      signed |= Arrays.stream(row.values()).anyMatch(value -> value < 0);
      Arrays.stream(row.targets()).filter(target -> states.size() < most).forEach(this::add);
    }
  }

  /** The multiplications for a length of time. */
  double work(double length) {
    return signed ? Double.POSITIVE_INFINITY : Math.pow(states.size(), 3) * doublings(length);
  }

  /** Nothing, if too much probability leaves its states. */
  Optional<Evolution.Stretch> run(double length) {
    int size = states.size();
    int doublings = doublings(length);
    double[][] matrix = new double[size + 1][];
    double[] spent = new double[size + 1];
    for (int place = 0; place <= size; place++) {
      matrix[place] = shortStep(place, rate * Math.scalb(length, -doublings), spent);
    }
    for (int i = 0; i < doublings; i++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      double[] later = times(spent, matrix);
      Arrays.setAll(spent, place -> spent[place] + later[place]);
      double[][] half = matrix;
      matrix = Stream.of(half).map(row -> normalized(times(row, half))).toArray(double[][]::new);
    }
    double[] end = times(Arrays.copyOf(start.values, size + 1), matrix);
    Accuracy accuracy =
        start.accuracy().plus(new Accuracy(ROUNDING * size * (1 + doublings), end[size]));
    int[] all = states.stream().mapToInt(state -> state).toArray();
    return Optional.of(
            new Evolution.Stretch(
                new Masses(all, Arrays.copyOf(end, size), accuracy),
                new Masses(
                    all,
                    Arrays.copyOf(spent, size),
                    new Accuracy(accuracy.relative(), accuracy.absolute() * length))))
        .filter(stretch -> end[size] <= MOST_LOST);
  }

  private int doublings(double length) {
    return Math.max(0, Math.getExponent(rate * length) + 2);
  }

  /**
   * One row of the matrix, for less than half a step on average. It adds the start's time spent.
   */
  private double[] shortStep(int from, double mean, double[] spent) {
    double[] weights = new double[TERMS];
    weights[0] = Math.exp(-mean);
    for (int count = 1; count < TERMS; count++) {
      weights[count] = weights[count - 1] * mean / count;
    }
    double[] row = new double[states.size() + 1];
    double[] after = new double[row.length];
    after[from] = 1;
    for (int count = 0; count < TERMS; count++) {
      double duration =
          Arrays.stream(weights, count + 1, TERMS).sum()
              / rate
              * (from < start.size() ? start.values[from] : 0);
      for (int place = 0; place < row.length; place++) {
        row[place] += weights[count] * after[place];
        spent[place] += duration * after[place];
      }
      after = stepped(after);
    }
    return row;
  }

  private double[] stepped(double[] before) {
    double[] after = before.clone();
    for (int place = 0; place < states.size(); place++) {
      if (before[place] != 0) {
        LazySpace.Row row = space.rates(states.get(place));
        after[place] -= before[place] * (Uniformizer.rateFor(row) / rate);
        for (int entry = 0; entry < row.targets().length; entry++) {
          after[places.getOrDefault(row.targets()[entry], states.size())] +=
              before[place] * row.values()[entry] / rate;
        }
      }
    }
    return after;
  }

  private static double[] times(double[] row, double[][] matrix) {
    double[] product = new double[row.length];
    for (int from = 0; from < row.length; from++) {
      double weight = row[from];
      double[] onward = matrix[from];
      // Products of smaller numbers would be subnormal, and very slow.
      for (int to = 0; weight > 1e-150 && to < product.length; to++) {
        product[to] += weight * onward[to];
      }
    }
    return product;
  }

  /** An error in a row's sum would double with each squaring. */
  private static double[] normalized(double[] row) {
    double sum = Arrays.stream(row).sum();
    Arrays.setAll(row, place -> row[place] < 1e-150 ? 0 : row[place] / sum);
    return row;
  }

  private void add(int state) {
    if (places.putIfAbsent(state, states.size()) == null) {
      states.add(state);
    }
  }
}
