package org.queuecheck.analytic.internal.chain.methods;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.chain.space.LazySpace;

/** Probabilities, or times spent, over some of the numbered states. It is immutable. */
public final class Masses {
  /** Less probability than this is dropped, and counted as error. */
  static final double NEGLIGIBLE = 1e-20;

  public static final Masses NONE = new Masses(new int[0], new double[0], new Accuracy(0, 0));

  final int[] states;
  final double[] values;
  private final Accuracy accuracy;

  Masses(int[] states, double[] values, Accuracy accuracy) {
    this.states = states;
    this.values = values;
    this.accuracy = accuracy;
  }

  static Masses of(Map<Integer, Double> values, Accuracy accuracy) {
    return new Masses(
        values.keySet().stream().mapToInt(state -> state).toArray(),
        values.values().stream().mapToDouble(value -> value).toArray(),
        accuracy);
  }

  public Accuracy accuracy() {
    return accuracy;
  }

  public int size() {
    return states.length;
  }

  /**
   * The sum of a value over the states. The largest value that occurs scales the absolute error.
   */
  public Amount sum(IntToDoubleFunction value) {
    double sum = 0;
    double size = 0;
    double largest = 1;
    for (int i = 0; i < states.length; i++) {
      double each = value.applyAsDouble(states[i]);
      sum += values[i] * each;
      size += Math.abs(values[i] * each);
      largest = Math.max(largest, Math.abs(each));
    }
    return new Amount(sum, accuracy.relative() * size + accuracy.absolute() * largest);
  }

  /** The sum of the absolute values. */
  public double norm() {
    return Arrays.stream(values).map(Math::abs).sum();
  }

  public Masses times(double factor) {
    return new Masses(
        states,
        Arrays.stream(values).map(value -> value * factor).toArray(),
        new Accuracy(accuracy.relative(), accuracy.absolute() * Math.abs(factor)));
  }

  public Masses plus(Masses other) {
    var sum = new LinkedHashMap<Integer, Double>();
    for (Masses part : List.of(this, other)) {
      for (int i = 0; i < part.states.length; i++) {
        sum.merge(part.states[i], part.values[i], Double::sum);
      }
    }
    return of(
        sum,
        new Accuracy(
            Math.max(accuracy.relative(), other.accuracy.relative()),
            accuracy.absolute() + other.accuracy.absolute()));
  }

  public Masses where(IntPredicate kept) {
    int[] places = IntStream.range(0, states.length).filter(i -> kept.test(states[i])).toArray();
    return new Masses(
        Arrays.stream(places).map(i -> states[i]).toArray(),
        Arrays.stream(places).mapToDouble(i -> values[i]).toArray(),
        accuracy);
  }

  /** Where the masses end up if each follows its state's row. */
  public Masses through(IntFunction<LazySpace.Row> rows) {
    var sum = new LinkedHashMap<Integer, Double>();
    double largest = 1;
    for (int i = 0; i < states.length; i++) {
      LazySpace.Row row = rows.apply(states[i]);
      double size = 0;
      for (int entry = 0; entry < row.targets().length; entry++) {
        sum.merge(row.targets()[entry], values[i] * row.values()[entry], Double::sum);
        size += Math.abs(row.values()[entry]);
      }
      largest = Math.max(largest, size);
    }
    return of(sum, new Accuracy(accuracy.relative() + 1e-15, accuracy.absolute() * largest));
  }

  public Masses withFurther(Accuracy error) {
    return new Masses(states, values, accuracy.plus(error));
  }

  /** The masses as shares of time, so that rewards can be added up over them. */
  public <S> SteadyState<S> over(LazySpace<S> space) {
    return new SteadyState<>() {
      @Override
      public void forEach(Visitor<S> visitor) {
        for (int i = 0; i < states.length; i++) {
          visitor.visit(space.state(states[i]), values[i], 0);
        }
      }

      @Override
      public Accuracy accuracy() {
        return accuracy;
      }

      @Override
      public double work() {
        return 0;
      }
    };
  }
}
