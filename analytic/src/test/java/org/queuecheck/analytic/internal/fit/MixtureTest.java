package org.queuecheck.analytic.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuecheck.analytic.internal.Phases;

/** Expected values are partial fractions worked by hand, and the given rational functions. */
class MixtureTest {
  private static Apfloat[] numbers(String text) {
    return Arrays.stream(text.split(" "))
        .map(number -> new Apfloat(number, 80))
        .toArray(Apfloat[]::new);
  }

  private static double valueOf(String coefficients, double s) {
    Apfloat[] numbers = numbers(coefficients);
    return IntStream.range(0, numbers.length)
        .mapToDouble(power -> numbers[power].doubleValue() * Math.pow(s, power))
        .sum();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2 1",
    "2.5 1, 3 4 1",
    "4 1, 4 4 1",
    "3 3 1, 1 3 3 1",
    "6 1, 12 6 1",
    "4 1, 4.0000000000000000001 4 1",
    "1 1, -6 1 1",
    "1 1, 4 0 1",
    "7 5 3 1, 4 8 8 4 1",
    "9 4 1, 2 5 4 1",
    "2e6 1e6 1, 1e3 1001000 1001001 1"
  })
  void thePhasesHaveTheGivenTransform(String numerator, String denominator) {
    Phases phases = Mixture.of(numbers(numerator), numbers(denominator)).phases();
    int size = phases.size();
    for (double s : new double[] {0, 0.3, 7}) {
      double[][] matrix = new double[size][size];
      for (int from = 0; from < size; from++) {
        matrix[from][from] = s + phases.exit(from);
        for (int to = 0; to < size; to++) {
          matrix[from][to] -= phases.move(from, to);
          matrix[from][from] += phases.move(from, to);
        }
      }
      var times =
          new LUDecomposition(MatrixUtils.createRealMatrix(matrix))
              .getSolver()
              .solve(new ArrayRealVector(size, 1));
      assertThat(
              IntStream.range(0, size).mapToDouble(i -> phases.start(i) * times.getEntry(i)).sum())
          .isCloseTo(valueOf(numerator, s) / valueOf(denominator, s), withinPercentage(1e-10));
    }
  }

  @Test
  void weightsAndRatesAreThePartialFractions() {
    Mixture real = Mixture.of(numbers("2.5 1"), numbers("3 4 1"));
    assertThat(real.rates()).containsExactly(new Complex(1), new Complex(3));
    assertThat(real.weights()).containsExactly(new Complex(0.75), new Complex(0.25));
    Mixture pair = Mixture.of(numbers("3 1"), numbers("2 2 1"));
    assertThat(pair.weights().get(pair.rates().indexOf(new Complex(1, 1))))
        .isEqualTo(new Complex(0.5, 1));
    assertThat(Mixture.of(numbers("4 1"), numbers("4 4 1")).weights())
        .allMatch(Complex::isInfinite);
  }
}
