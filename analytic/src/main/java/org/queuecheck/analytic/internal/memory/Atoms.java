package org.queuecheck.analytic.internal.memory;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;

/** Positive weights, held as logarithms, at rising positions. */
final class Atoms {
  static final Atoms ORIGIN = at(0, 1);
  static final Atoms NONE = new Atoms(new double[0], new double[0]);

  /** Sums this close differ only by rounding. */
  private static final double SAME = 1 + 2e-14;

  private static final int MOST_SUMS = 500_000;

  private final double[] positions;
  private final double[] logs;

  private Atoms(double[] positions, double[] logs) {
    this.positions = positions;
    this.logs = logs;
  }

  static Atoms at(double position, double weight) {
    return of(new double[] {position}, new double[] {Math.log(weight)});
  }

  /** Atoms from rising positions and the logarithms of their weights, which may be zero. */
  static Atoms of(double[] positions, double[] logs) {
    int[] kept = IntStream.range(0, logs.length).filter(i -> logs[i] > Logs.ZERO).toArray();
    return new Atoms(
        Arrays.stream(kept).mapToDouble(i -> positions[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> logs[i]).toArray());
  }

  /** Atoms at 0, 1, 2 and so on. */
  static Atoms onLattice(double[] logs) {
    return of(IntStream.range(0, logs.length).asDoubleStream().toArray(), logs);
  }

  int size() {
    return logs.length;
  }

  double position(int index) {
    return positions[index];
  }

  double log(int index) {
    return logs[index];
  }

  /** How many atoms lie at or below a position. */
  int countUpTo(double position) {
    int found = Arrays.binarySearch(positions, position + 0.0);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The logarithm of the integral of a function that is given by its logarithm. */
  double logIntegral(DoubleUnaryOperator logFunction) {
    double sum = Logs.ZERO;
    for (int i = 0; i < size(); i++) {
      sum = Logs.plus(sum, logs[i] + logFunction.applyAsDouble(positions[i]));
    }
    return sum;
  }

  Atoms plus(Atoms other) {
    return plusShifted(other, 0, 0, Double.POSITIVE_INFINITY);
  }

  /** The convolution, as far as a last position. */
  Atoms convolve(Atoms other, double end, Effort effort) {
    Atoms sum = NONE;
    for (int i = 0; i < other.countUpTo(end); i++) {
      effort.spend(size() + sum.size() / 2.0);
      Decline.above(MOST_SUMS, sum.size(), "distinct sums of volumes");
      sum = sum.plusShifted(this, other.positions[i], other.logs[i], end);
    }
    return sum;
  }

  private Atoms plusShifted(Atoms other, double shift, double logFactor, double end) {
    int added = other.countUpTo(end - shift);
    double[] places = new double[size() + added];
    double[] weights = new double[places.length];
    int count = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < size() || theirs < added) {
      boolean own =
          theirs == added || (mine < size() && positions[mine] <= other.positions[theirs] + shift);
      double place = own ? positions[mine] : other.positions[theirs] + shift;
      double weight = own ? logs[mine++] : other.logs[theirs++] + logFactor;
      if (count > 0 && place <= places[count - 1] * SAME) {
        weights[count - 1] = Logs.plus(weights[count - 1], weight);
      } else {
        places[count] = place;
        weights[count++] = weight;
      }
    }
    return new Atoms(Arrays.copyOf(places, count), Arrays.copyOf(weights, count));
  }

  /** The convolution of atoms at whole numbers, in plain multiplications. */
  Atoms convolveOnLattice(Atoms other, int end, Effort effort) {
    int reach = other.countUpTo(end);
    if (reach == 0 || size() == 0) {
      return NONE;
    }
    int first = (int) other.positions[0];
    double unit = Arrays.stream(other.logs, 0, reach).max().orElseThrow();
    double[] steps = new double[(int) other.positions[reach - 1] - first + 1];
    for (int i = 0; i < reach; i++) {
      steps[(int) other.positions[i] - first] = Math.exp(other.logs[i] - unit);
    }
    double[] sums = new double[end + 1];
    Arrays.fill(sums, Logs.ZERO);
    double[] scaled = new double[end + 1];
    int start = (int) positions[0];
    double scale = logs[0];
    int next = 0;
    effort.spend((end - start) * (1 + steps.length / 200.0));
    for (int at = start; at + first <= end; at++) {
      if (next < size() && positions[next] == at) {
        // Later sums draw on the far left, so the scale follows the weights as they rise.
        if (logs[next] > scale + 50) {
          double factor = Math.exp(scale - logs[next]);
          for (int i = start; i < at; i++) {
            scaled[i] *= factor;
          }
          scale = logs[next];
        }
        scaled[at] = Math.exp(logs[next++] - scale);
      }
      sums[at + first] =
          Math.log(fold(steps, scaled, at, Math.min(steps.length, at - start + 1))) + scale + unit;
    }
    return onLattice(sums);
  }

  /** The sum of steps[i] weights[at - i] for i below the count, in four parts that run at once. */
  private static double fold(double[] steps, double[] weights, int at, int count) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < count; i += 4) {
      first += steps[i] * weights[at - i];
      second += steps[i + 1] * weights[at - i - 1];
      third += steps[i + 2] * weights[at - i - 2];
      fourth += steps[i + 3] * weights[at - i - 3];
    }
    for (; i < count; i++) {
      first += steps[i] * weights[at - i];
    }
    return first + second + third + fourth;
  }
}
