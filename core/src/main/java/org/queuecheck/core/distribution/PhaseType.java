package org.queuecheck.core.distribution;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** The time until a Markov chain on finitely many phases is absorbed. */
public final class PhaseType extends BuiltIn {
  static final int MAX_PHASES = 200;

  private final double[] start;
  private final double[][] generator;
  private final double[] exitRates;
  private final Absorption absorption;

  private PhaseType(String expression, double[] start, double[][] generator) {
    super(expression);
    this.start = start;
    this.generator = Arrays.stream(generator).map(double[]::clone).toArray(double[][]::new);
    exitRates =
        IntStream.range(0, start.length).mapToDouble(i -> checkedExitRate(generator, i)).toArray();
    absorption = new Absorption(start, this.generator, exitRates);
  }

  /** Exponential phases with these rates, passed one after another. */
  public static PhaseType series(double... rates) {
    double[][] generator = diagonal(rates);
    for (int i = 0; i + 1 < rates.length; i++) {
      generator[i][i + 1] = rates[i];
    }
    double[] start = new double[rates.length];
    start[0] = 1;
    return new PhaseType(Text.call("PhaseType.series", rates), start, generator);
  }

  /** One exponential phase, picked with these weights: the hyperexponential law. */
  public static PhaseType mixture(double[] weights, double[] rates) {
    Require.that(
        weights.length == rates.length,
        "PhaseType: there are %d weights and %d rates. Give one weight for each rate.",
        weights.length,
        rates.length);
    return new PhaseType(
        "PhaseType.mixture(" + Text.array(weights) + ", " + Text.array(rates) + ")",
        Require.probabilities("PhaseType", "weights", weights),
        diagonal(rates));
  }

  /**
   * The general law. The generator holds the rates between phases, with minus each phase's total
   * rate on the diagonal; what a row lacks of summing to 0 is that phase's exit rate.
   */
  public static PhaseType of(double[] start, double[][] generator) {
    int phases = checkedSize(start.length);
    Require.that(
        generator.length == phases
            && Arrays.stream(generator).allMatch(row -> row.length == phases),
        "PhaseType: the generator is not %d by %d. Give a row and a column for each start"
            + " probability.",
        phases,
        phases);
    String rows = Arrays.stream(generator).map(Text::array).collect(Collectors.joining(", "));
    return new PhaseType(
        "PhaseType.of(" + Text.array(start) + ", new double[][] {" + rows + "})",
        Require.probabilities("PhaseType", "start probabilities", start),
        generator);
  }

  public int phases() {
    return start.length;
  }

  /** The chance of starting in a phase, counted from 0. */
  public double start(int phase) {
    return start[phase];
  }

  /** An entry of the generator. */
  public double rate(int from, int to) {
    return generator[from][to];
  }

  /** The rate of absorption from a phase. */
  public double exitRate(int phase) {
    return exitRates[phase];
  }

  @Override
  public double cdf(double x) {
    return x <= 0 ? 0 : Math.min(1, absorption.stateAt(x)[phases()]);
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : Math.min(1, Arrays.stream(absorption.stateAt(x), 0, phases()).sum());
  }

  @Override
  public double moment(int order) {
    return absorption.moment(order);
  }

  private static int checkedSize(int phases) {
    Require.that(
        phases >= 1 && phases <= MAX_PHASES,
        "PhaseType: the number of phases (%d) is out of range. Give 1 to %d, or use Erlang for a"
            + " longer series.",
        phases,
        MAX_PHASES);
    return phases;
  }

  private static double[][] diagonal(double[] rates) {
    double[][] generator = new double[checkedSize(rates.length)][rates.length];
    for (int i = 0; i < rates.length; i++) {
      generator[i][i] = -Require.positive("PhaseType", "rate " + (i + 1), rates[i]);
    }
    return generator;
  }

  private static double checkedExitRate(double[][] generator, int phase) {
    double total =
        Require.positive(
            "PhaseType", "minus generator[" + phase + "][" + phase + "]", -generator[phase][phase]);
    double exit = total;
    for (int to = 0; to < generator.length; to++) {
      if (to != phase) {
        exit -=
            Require.nonNegative(
                "PhaseType", "generator[" + phase + "][" + to + "]", generator[phase][to]);
      }
    }
    double rounding = 1e-14 * total;
    Require.that(
        exit >= -rounding,
        "PhaseType: generator row %d sums to %s. Lower its diagonal entry until the row sums to 0"
            + " or less.",
        phase,
        Text.number(-exit));
    return exit > rounding ? exit : 0;
  }
}
