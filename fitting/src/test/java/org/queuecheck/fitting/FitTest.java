package org.queuecheck.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Weibull;

class FitTest {
  static Stream<Distribution> laws() {
    return Stream.of(
        Gamma.withMeanAndCv(800, 0.71),
        Weibull.withShapeAndScale(60, 1e-6),
        Lognormal.withMuAndSigma(1, 1.5),
        PhaseType.mixture(new double[] {0.9, 0.1}, new double[] {5, 0.25}));
  }

  /** Evenly spaced quantiles are a sample without noise. */
  @ParameterizedTest
  @MethodSource("laws")
  void recoversALawFromItsQuantiles(Distribution law) {
    double[] values =
        IntStream.range(0, 1000).mapToDouble(index -> law.quantile((index + 0.5) / 1000)).toArray();
    Fit best = Fit.ranked(Durations.of(values)).get(0);
    assertThat(best.law()).hasSameClassAs(law);
    assertThat(best.law().mean() / law.mean()).isBetween(0.99, 1.01);
    assertThat(best.ksDistance()).isBetween(0.0005, 0.002);
  }

  @Test
  void matchesTheClosedFormsOfTheExponentialLaw() {
    Fit fit =
        Fit.ranked(Durations.of(0, 2, 3, 4, 5, 6)).stream()
            .filter(one -> one.family().equals("exponential"))
            .findFirst()
            .orElseThrow();
    assertThat(fit.expression()).isEqualTo("Exponential.withRate(0.25)");
    assertThat(fit.aic()).isCloseTo(2 + 10 * (Math.log(4) + 1), within(1e-9));
    assertThat(fit.ksDistance()).isCloseTo(1 - Math.exp(-0.5), within(1e-9));
  }

  @Test
  void refusesTinyAndConstantSamples() {
    assertThatThrownBy(() -> Fit.ranked(Durations.of(1, 2))).hasMessageContaining("at least 5");
    assertThatThrownBy(() -> Fit.ranked(Durations.of(2, 2, 2, 2, 2)))
        .hasMessageContaining("constant");
  }
}
