package org.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Uniform;

class TransformsTest {
  private static final Flow MACHINES = Flow.closed(6, Exponential.withRate(2));

  private final Transforms transforms =
      Transforms.of(
          Model.of(
              Station.servers(1)
                  .service(Uniform.between(0, 0.5))
                  .overloadService(Hysteresis.onAt(5).offAt(2), Uniform.between(0, 0.25)),
              MACHINES));

  /** Expected values are from mpmath, by a dense solve of the paper's equations (8) to (10). */
  @ParameterizedTest
  @CsvSource({
    "0, 11.67265879525",
    "1e-40, 11.67265879525",
    "0.1, 4.62093873323747",
    "1, 0.741942423504215",
    "1e20, 1e-20"
  })
  void givesTheorem2(double s, double truth) {
    assertThat(transforms.busyPeriodSurvival(s)).isCloseTo(truth, within(1e-12 * truth));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 3, 1.213585419124068",
    "2, 1, 0.169522444033062",
    "4, 6, 0.3060298657363188",
    "5, 2, 0.731678957272028",
    "6, 6, 0.3941942920656301"
  })
  void givesTheorem1(int n, int k, double truth) {
    assertThat(transforms.occupancy(n, 0.1, k)).isCloseTo(truth, within(1e-13 * truth));
  }

  @Test
  void refusesWhatItCannotGive() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> transforms.busyPeriodSurvival(-1))
        .withMessageContaining("s (-1)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> transforms.occupancy(7, 1, 1))
        .withMessageContaining("n (7)");
    assertThatThrownBy(
            () ->
                Transforms.of(
                    Model.of(Station.servers(1).service(Lognormal.withMeanAndCv(1, 1)), MACHINES)))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining("closed form");
  }
}
