package org.queuecheck.core;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/**
 * A Markovian arrival process (MAP): a Markov chain of phases, some of whose transitions are
 * arrivals.
 */
public final class ArrivalProcess implements Serializable {
  private static final int MOST_PHASES = 200;

  private final double[][] hidden;
  private final double[][] arrivals;
  private final double[] stationary;
  private final String expression;

  private ArrivalProcess(String owner, double[][] hidden, double[][] arrivals, String expression) {
    this.hidden = hidden;
    this.arrivals = arrivals;
    this.expression = expression;
    for (int phase = 0; phase < phases(); phase++) {
      double leaving = -hidden[phase][phase];
      hidden[phase][phase] = 0;
      double sum = Arrays.stream(hidden[phase]).sum() + Arrays.stream(arrivals[phase]).sum();
      Require.that(
          Math.abs(sum - leaving) <= 1e-9 * sum,
          "%s: the rates in row %d sum to %s. Make each row sum to 0, with the total rate negated"
              + " on the diagonal.",
          owner,
          phase,
          Text.rounded(sum - leaving, 6));
    }
    stationary = solve(owner);
    Require.that(rate() > 0, "%s: there are no arrivals. Give an arrival rate above 0.", owner);
  }

  static ArrivalProcess markovian(double[][] d0, double[][] d1) {
    String owner = "Flow.markovian";
    double[][] hidden = checked(owner, "d0", d0, Require.present(owner, "d0", d0).length, true);
    double[][] arrivals = checked(owner, "d1", d1, d0.length, false);
    return new ArrivalProcess(
        owner, hidden, arrivals, owner + "(" + text(d0) + ", " + text(d1) + ")");
  }

  static ArrivalProcess modulated(double[] rates, double[][] generator) {
    String owner = "Flow.modulated";
    double[][] hidden =
        checked(owner, "generator", generator, Require.present(owner, "rates", rates).length, true);
    double[][] arrivals = new double[rates.length][rates.length];
    for (int phase = 0; phase < rates.length; phase++) {
      arrivals[phase][phase] = Require.nonNegative(owner, "rates[" + phase + "]", rates[phase]);
      double sum = Arrays.stream(hidden[phase]).sum();
      Require.that(
          Math.abs(sum) <= 1e-9 * Math.abs(hidden[phase][phase]),
          "%s: row %d of generator sums to %s. Make each row sum to 0.",
          owner,
          phase,
          Text.rounded(sum, 6));
      hidden[phase][phase] -= sum + rates[phase];
    }
    return new ArrivalProcess(
        owner,
        hidden,
        arrivals,
        owner + "(new double[] " + text(rates) + ", " + text(generator) + ")");
  }

  public int phases() {
    return hidden.length;
  }

  /** The rate of a change of phase without an arrival: an entry of D0, and 0 on its diagonal. */
  public double hiddenRate(int from, int to) {
    return hidden[from][to];
  }

  /** The rate of an arrival that leads from one phase to another or the same: an entry of D1. */
  public double arrivalRate(int from, int to) {
    return arrivals[from][to];
  }

  /** The long-run share of time in a phase. */
  public double probability(int phase) {
    return stationary[phase];
  }

  /** The long-run rate of arrivals. */
  double rate() {
    return IntStream.range(0, phases())
        .mapToDouble(phase -> stationary[phase] * Arrays.stream(arrivals[phase]).sum())
        .sum();
  }

  /** The stationary distribution of one interarrival time. */
  Distribution gaps() {
    double[] start =
        IntStream.range(0, phases())
            .mapToDouble(
                to ->
                    IntStream.range(0, phases())
                            .mapToDouble(from -> stationary[from] * arrivals[from][to])
                            .sum()
                        / rate())
            .toArray();
    double[][] generator = new double[phases()][];
    for (int phase = 0; phase < phases(); phase++) {
      generator[phase] = hidden[phase].clone();
      generator[phase][phase] =
          -Arrays.stream(hidden[phase]).sum() - Arrays.stream(arrivals[phase]).sum();
    }
    return PhaseType.of(start, generator);
  }

  /**
   * The stationary phase, by an elimination that never subtracts, so that slow phases keep their
   * digits.
   */
  private double[] solve(String owner) {
    int size = phases();
    double[][] rates = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        rates[from][to] = hidden[from][to] + arrivals[from][to];
      }
    }
    for (int last = size - 1; last > 0; last--) {
      double down = Arrays.stream(rates[last], 0, last).sum();
      Require.that(
          down > 0,
          "%s: phase %d never leads to phase 0. Let every phase lead to every other.",
          owner,
          last);
      for (int from = 0; from < last; from++) {
        rates[from][last] /= down;
        for (int to = 0; to < last; to++) {
          rates[from][to] += rates[from][last] * rates[last][to];
        }
      }
    }
    double[] weights = new double[size];
    weights[0] = 1;
    for (int to = 1; to < size; to++) {
      for (int from = 0; from < to; from++) {
        weights[to] += weights[from] * rates[from][to];
      }
    }
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  private static double[][] checked(
      String owner, String name, double[][] matrix, int size, boolean hasDiagonal) {
    Require.that(
        size >= 1 && size <= MOST_PHASES,
        "%s: there are %d phases. Give from 1 to %d.",
        owner,
        size,
        MOST_PHASES);
    Require.that(
        Require.present(owner, name, matrix).length == size
            && Stream.of(matrix)
                .allMatch(row -> Require.present(owner, "a row of " + name, row).length == size),
        "%s: %s does not have %d rows of %d rates. Give a row and a column for each phase.",
        owner,
        name,
        size,
        size);
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (!hasDiagonal || from != to) {
          Require.nonNegative(owner, name + "[" + from + "][" + to + "]", matrix[from][to]);
        }
      }
    }
    return Stream.of(matrix).map(double[]::clone).toArray(double[][]::new);
  }

  private static String text(double[] row) {
    return Arrays.stream(row).mapToObj(Text::number).collect(Collectors.joining(", ", "{", "}"));
  }

  private static String text(double[][] matrix) {
    return Stream.of(matrix)
        .map(ArrivalProcess::text)
        .collect(Collectors.joining(", ", "new double[][] {", "}"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ArrivalProcess process && expression.equals(process.expression);
  }

  @Override
  public int hashCode() {
    return expression.hashCode();
  }

  /** The Java expression that builds its flow. */
  @Override
  public String toString() {
    return expression;
  }
}
