package org.queuecheck.analytic.internal.chain.methods;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.space.LazySpace;

/**
 * Moves probabilities through one stretch of time at constant rates, by uniformization. It works on
 * the states that hold probability, and takes in others as they gain some. What it drops is
 * counted, so the error is bounded.
 */
final class Uniformizer {
  private static final double POISSON_TAIL = 1e-19;
  private static final double ROUNDING_PER_STEP = 4e-16;

  /** Beyond this, the signs of fitted phases would cancel all digits. */
  private static final double LARGEST_NORM = 1e7;

  private final LazySpace<?> space;
  private final double rate;
  private final boolean copying;
  private final Map<Integer, Integer> places = new HashMap<>();
  private int[] states = new int[0];

  /** By place, the probabilities of one step, once it has been opened. Staying comes first. */
  private LazySpace.@Nullable Row[] steps = new LazySpace.Row[0];

  private double[] now = new double[0];
  private double[] next = new double[0];
  private double[] end = new double[0];
  private double[] spent = new double[0];
  private double dropped;
  private double work;
  private double rateNeeded;

  Uniformizer(LazySpace<?> space, double rate, boolean copying) {
    this.space = space;
    this.rate = rate;
    this.copying = copying;
  }

  /** The least rate at which a state can be uniformized. Negative rates need shorter steps. */
  static double rateFor(LazySpace.Row rates) {
    double size = 0;
    boolean signed = false;
    for (double value : rates.values()) {
      size += Math.abs(value);
      signed |= value < 0;
    }
    return signed ? 2 * size : size;
  }

  double work() {
    return work;
  }

  /** After a run that gave nothing: the rate of the state that was too fast. */
  double rateNeeded() {
    return rateNeeded;
  }

  /** Runs once. It gives nothing if probability reaches a state that is faster than its rate. */
  Optional<Evolution.Stretch> run(Masses start, double length, DoubleConsumer checkWork) {
    for (int i = 0; i < start.size(); i++) {
      int place = placeOf(start.states[i]);
      now[place] = start.values[i];
    }
    var weights = new PoissonWeights(rate * length);
    double[] tails = new double[weights.last() - weights.first() + 2];
    for (int i = tails.length - 2; i >= 0; i--) {
      tails[i] = tails[i + 1] + weights.at(weights.first() + i);
    }
    int count = 0;
    for (; tails[Math.max(0, count - weights.first())] > POISSON_TAIL; count++) {
      if (!step(
          count < weights.first() ? 0 : weights.at(count),
          tails[Math.max(0, count + 1 - weights.first())] / rate)) {
        return Optional.empty();
      }
      checkWork.accept(work);
    }
    Accuracy accuracy =
        start
            .accuracy()
            .plus(
                new Accuracy(
                    1e-15 + ROUNDING_PER_STEP * count, dropped + POISSON_TAIL * start.norm()));
    Masses last = masses(end, accuracy);
    Decline.unless(
        copying
            || last.norm() <= LARGEST_NORM * Math.max(1, Math.abs(start.sum(state -> 1).value())),
        "its fitted phases lose all digits");
    return Optional.of(
        new Evolution.Stretch(
            last, masses(spent, new Accuracy(accuracy.relative(), accuracy.absolute() * length))));
  }

  private boolean step(double atEnd, double duration) {
    for (int place = 0, count = places.size(); place < count; place++) {
      double mass = now[place];
      now[place] = 0;
      if (Math.abs(mass) < Masses.NEGLIGIBLE) {
        dropped += Math.abs(mass);
        continue;
      }
      LazySpace.Row row = steps[place] == null ? open(place) : steps[place];
      if (row == null) {
        return false;
      }
      end[place] += atEnd * mass;
      spent[place] += duration * mass;
      int[] targets = row.targets();
      double[] chances = row.values();
      for (int entry = 0; entry < targets.length; entry++) {
        next[targets[entry]] += mass * chances[entry];
      }
      work += 4 + 2 * targets.length;
    }
    double[] emptied = now;
    now = next;
    next = emptied;
    return true;
  }

  private LazySpace.@Nullable Row open(int place) {
    LazySpace.Row rates = space.rates(states[place]);
    rateNeeded = rateFor(rates);
    if (rateNeeded > rate) {
      return null;
    }
    List<LazySpace.Row> rows =
        copying ? List.of(rates, space.copies(states[place])) : List.of(rates);
    int[] targets =
        new int[1 + rates.targets().length + (copying ? rows.get(1).targets().length : 0)];
    double[] chances = new double[targets.length];
    int filled = 1;
    for (LazySpace.Row row : rows) {
      for (int entry = 0; entry < row.targets().length; entry++) {
        targets[filled] = placeOf(row.targets()[entry]);
        chances[filled++] = row.values()[entry] / rate;
      }
    }
    targets[0] = place;
    chances[0] = 1;
    for (int entry = 1; entry <= rates.targets().length; entry++) {
      chances[0] -= chances[entry];
    }
    work += 60 * targets.length;
    steps[place] = new LazySpace.Row(targets, chances);
    return steps[place];
  }

  private int placeOf(int state) {
    int place = places.computeIfAbsent(state, key -> places.size());
    if (place == states.length) {
      int size = 2 * place + 16;
      states = Arrays.copyOf(states, size);
      steps = Arrays.copyOf(steps, size);
      now = Arrays.copyOf(now, size);
      next = Arrays.copyOf(next, size);
      end = Arrays.copyOf(end, size);
      spent = Arrays.copyOf(spent, size);
    }
    states[place] = state;
    return place;
  }

  private Masses masses(double[] values, Accuracy accuracy) {
    int[] used = IntStream.range(0, places.size()).filter(place -> values[place] != 0).toArray();
    return new Masses(
        Arrays.stream(used).map(place -> states[place]).toArray(),
        Arrays.stream(used).mapToDouble(place -> values[place]).toArray(),
        accuracy);
  }
}
