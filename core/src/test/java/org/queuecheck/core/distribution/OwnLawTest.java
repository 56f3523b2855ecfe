package org.queuecheck.core.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's law that has nothing but a cdf and a mean. Expected values are closed forms. */
class OwnLawTest {
  private record Own(DoubleUnaryOperator formula, double mean) implements Distribution {
    @Override
    public double cdf(double x) {
      return formula.applyAsDouble(x);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void derivesTheRestInAnyTimeUnit(double scale) {
    var rayleigh =
        new Own(x -> -Math.expm1(-Math.pow(x / scale, 2)), scale * Math.sqrt(Math.PI) / 2);
    assertThat(rayleigh.survival(scale)).isCloseTo(Math.exp(-1), within(1e-15));
    assertThat(rayleigh.quantile(1e-200)).isCloseTo(1e-100 * scale, withinPercentage(1e-10));
    assertThat(rayleigh.quantile(0.99))
        .isCloseTo(scale * Math.sqrt(Math.log(100)), withinPercentage(1e-10));
    assertThat(rayleigh.moment(1)).isEqualTo(rayleigh.mean());
    assertThat(rayleigh.moment(4)).isCloseTo(2 * Math.pow(scale, 4), withinPercentage(1e-8));
  }

  @Test
  void copesWithAFormulaThatOverflowsFarOut() {
    var erlang = new Own(x -> 1 - Math.exp(-x) * (1 + x + x * x / 2 + x * x * x / 6), 4);
    assertThat(erlang.cdf(erlang.quantile(0.9))).isCloseTo(0.9, within(1e-14));
    assertThat(erlang.moment(2)).isCloseTo(20, within(1e-9));
  }

  @Test
  void copesWithAFormulaThatRoundingKeepsBelowOne() {
    var mixture =
        new Own(
            x -> -0.7 * Math.expm1(-x) - 0.2 * Math.expm1(-2 * x) - 0.1 * Math.expm1(-4 * x),
            0.825);
    assertThat(mixture.cdf(1e9)).isLessThan(1);
    assertThat(mixture.moment(2)).isCloseTo(2 * (0.7 + 0.2 / 4 + 0.1 / 16), within(1e-9));
  }

  @Test
  void findsAtoms() {
    var steps = new Own(x -> x < 1 ? 0.2 : x < 3 ? 0.3 : x < 7 ? 0.4 : 1, 4.6);
    assertThat(DoubleStream.of(0.1, 0.25, 0.35, 0.8).map(steps::quantile))
        .containsExactly(0.0, 1.0, 3.0, 7.0);
    assertThat(steps.moment(2)).isCloseTo(0.1 + 0.9 + 0.6 * 49, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, -0.5, 1.5})
  void refusesACdfThatIsNoProbability(double value) {
    for (double p : new double[] {0.1, 0.9}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> new Own(x -> value, 1).quantile(p))
          .withMessageContaining("cdf(1) (" + value + ") is not a probability");
    }
  }
}
