package org.queuecheck.analytic.internal.priority;

import java.util.Arrays;

/**
 * The first coefficients r(i, j) of the paper's generating function for unlimited memory, with i
 * customers of the high class and j of the low one. With h = rho<sub>1</sub> z* it factors as
 *
 * <pre>R(z1, z2) = (1 - rho) / (1 - rho2 z2 / (1 - h(z2))) / (1 - z1 h(z2)).</pre>
 *
 * <p>The series of h has positive coefficients, so each r(i, j) is a sum of positive terms.
 */
final class Expansion {
  /** The greatest number of customers to expand to. The work grows with its square. */
  static final int MOST_CUSTOMERS = 5000;

  private final double[] root;
  private final double[] rootPowerSum;
  private final double[] withoutHigh;
  private final double[] total;

  /** Expands as far as this number of customers. */
  Expansion(TwoClasses classes, int customers) {
    // In units of the high class's service time, so that no square overflows.
    double high = classes.high().load();
    double low = classes.low().arrivalRate() / classes.high().serviceRate();
    double radical = Math.hypot(1 - high, Math.sqrt(low) * Math.sqrt(low + 2 * (1 + high)));
    double denominator = 1 + high + low + radical;
    root = new double[customers + 1];
    rootPowerSum = new double[customers + 1];
    root[0] = 2 * high / denominator;
    rootPowerSum[0] = denominator / (1 - high + low + radical);
    // Equate coefficients in h^2 - (1 + high + low (1 - z)) h + high = 0. While root[j] is still 0,
    // the convolution leaves out the two terms that hold it.
    for (int j = 1; j <= customers; j++) {
      root[j] = (low * root[j - 1] + Series.convolution(root, root, 1, j)) / radical;
      rootPowerSum[j] = rootPowerSum[0] * Series.convolution(root, rootPowerSum, 1, j);
    }
    withoutHigh =
        Series.scaled(
            Series.renewal(Series.scaled(rootPowerSum, classes.low().load())), classes.idle());
    total = Series.product(withoutHigh, Series.renewal(root));
  }

  int customers() {
    return root.length - 1;
  }

  /** The paper's r(i, j). Only the low class's number is bound by the expansion's length. */
  double joint(int high, int low) {
    return Series.timesPower(
        Arrays.copyOf(withoutHigh, low + 1), Arrays.copyOf(root, low + 1), high)[low];
  }

  /** The sum of r(0, j), r(1, j) and so on. */
  double low(int number) {
    return Series.convolution(withoutHigh, rootPowerSum, 0, number);
  }

  /** The sum of r(i, j) over i + j = number. */
  double total(int number) {
    return total[number];
  }
}
