package org.queuecheck.core.distribution;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.ShiftedLaw;
import org.queuecheck.core.internal.Text;
import org.queuecheck.core.internal.TruncatedLaw;

/** A law on finitely many values. Two such laws are equal when their values and chances are. */
public sealed class Discrete extends BuiltIn permits Deterministic, Empirical {
  private final double[] values;
  private final double[] probabilities;
  private final double[] atMost;
  private final double[] above;
  private final double mean;

  /** Takes over distinct values in rising order, and their positive probabilities. */
  Discrete(String expression, double[] values, double[] probabilities) {
    super(expression);
    this.values = values;
    this.probabilities = probabilities;
    int last = values.length - 1;
    atMost = probabilities.clone();
    above = new double[values.length];
    for (int i = 1; i <= last; i++) {
      atMost[i] = Math.min(1, atMost[i] + atMost[i - 1]);
      above[last - i] = Math.min(1, above[last - i + 1] + probabilities[last - i + 1]);
    }
    atMost[last] = 1;
    mean = IntStream.rangeClosed(0, last).mapToDouble(i -> probabilities[i] * values[i]).sum();
  }

  /** The law that takes each non-negative key with the probability it maps to. */
  public static Discrete of(Map<? extends Number, Double> probabilityByValue) {
    var sorted = new TreeMap<Double, Double>();
    Require.present("Discrete", "probabilityByValue", probabilityByValue)
        .forEach(
            (value, chance) -> {
              double key = Require.nonNegative("Discrete", "value", value.doubleValue());
              if (Require.probability("Discrete", "the probability of " + value, chance) > 0) {
                sorted.merge(key, chance, Double::sum);
              }
            });
    boolean few = sorted.size() <= 10; // Map.of takes no more
    String entries =
        sorted.entrySet().stream()
            .map(entry -> entry.getKey() + ", " + entry.getValue())
            .map(pair -> few ? pair : "Map.entry(" + pair + ")")
            .collect(Collectors.joining(", "));
    return named("Discrete.of(Map." + (few ? "of(" : "ofEntries(") + entries + "))", sorted);
  }

  /** The law of positive probabilities that sum to 1, printed as this expression. */
  static Discrete named(String expression, SortedMap<Double, Double> sorted) {
    return new Discrete(
        expression,
        sorted.keySet().stream().mapToDouble(x -> x).toArray(),
        Require.probabilities(
            "Discrete", "probabilities", sorted.values().stream().mapToDouble(x -> x).toArray()));
  }

  /** How many distinct values have a positive probability. */
  public int size() {
    return values.length;
  }

  /** The value with this rank, 0 being the least. */
  public double value(int index) {
    return values[index];
  }

  /** The probability of the value with this rank. */
  public double probability(int index) {
    return probabilities[index];
  }

  @Override
  public double cdf(double x) {
    return x < values[0] ? 0 : atMost[floorIndex(x)];
  }

  @Override
  public double survival(double x) {
    return x < values[0] ? 1 : above[floorIndex(x)];
  }

  @Override
  public double quantile(double p) {
    int found = Arrays.binarySearch(atMost, p);
    // A probability too small to change the running sum leaves equal entries.
    while (found > 0 && atMost[found - 1] == p) {
      found--;
    }
    return values[found >= 0 ? found : -found - 1];
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double moment(int order) {
    return IntStream.range(0, size())
        .mapToDouble(i -> probabilities[i] * Math.pow(values[i], order))
        .sum();
  }

  @Override
  public Distribution truncated(double low, double high) {
    TruncatedLaw.checkBounds(low, high);
    var kept = new TreeMap<Double, Double>();
    IntStream.range(0, size())
        .filter(i -> values[i] >= low && values[i] <= high)
        .forEach(i -> kept.put(values[i], probabilities[i]));
    TruncatedLaw.checkMass(!kept.isEmpty(), this, low, high);
    double mass = kept.values().stream().mapToDouble(x -> x).sum();
    kept.replaceAll((value, chance) -> chance / mass);
    return named(this + TruncatedLaw.call(low, high), kept);
  }

  @Override
  public Distribution shifted(double shift) {
    ShiftedLaw.check(this, shift);
    var moved = new TreeMap<Double, Double>();
    for (int i = 0; i < size(); i++) {
      // In decimals, so that 0.1 shifted by 0.2 is the 0.3 that the user will ask about.
      double value = BigDecimal.valueOf(values[i]).add(BigDecimal.valueOf(shift)).doubleValue();
      moved.merge(value, probabilities[i], (one, other) -> Math.min(1, one + other));
    }
    return named(this + Text.call(".shifted", shift), moved);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Discrete law
        && Arrays.equals(values, law.values)
        && Arrays.equals(probabilities, law.probabilities);
  }

  @Override
  public int hashCode() {
    return Objects.hash(values.length, values[0], probabilities[0]);
  }

  private int floorIndex(double x) {
    int found = Arrays.binarySearch(values, x + 0.0);
    return found >= 0 ? found : -found - 2;
  }
}
