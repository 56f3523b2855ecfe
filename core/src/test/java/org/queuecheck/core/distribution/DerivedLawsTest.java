package org.queuecheck.core.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.ModelNotes;

/** Cut, truncated and shifted laws, beyond the contract that all laws share. */
class DerivedLawsTest {
  private static Model servedIn(Distribution law) {
    return Model.of(Station.servers(1).service(law), Flow.poisson(0.02));
  }

  @Test
  void aNormalLawIsConditionedOnBeingPositive() {
    Distribution law = Normal.withMeanAndSd(30, 10);
    // Pollaczek and Khinchine's mean wait, with the moments of scipy's truncnorm.
    assertThat(0.02 * law.moment(2) / (2 * (1 - 0.02 * law.mean())))
        .isCloseTo(25.088954, within(5e-7));
  }

  @Test
  void theCutIsNotedOnlyWhereItMatters() {
    assertThat(ModelNotes.of(servedIn(Normal.withMeanAndSd(8, 1)))).isEmpty();
    assertThat(ModelNotes.of(servedIn(Normal.withMeanAndSd(30, 10).shifted(1))))
        .singleElement()
        .asString()
        .contains("Normal.withMeanAndSd(30, 10) is cut at 0", "0.13%", "30.0444");
  }

  @Test
  void onlyAnUpperBoundMakesAnInfiniteMomentFinite() {
    Distribution law = Pareto.withShapeAndScale(1, 1);
    assertThat(law.shifted(-1).moment(2)).isInfinite();
    assertThat(law.truncated(2, Double.POSITIVE_INFINITY).mean()).isInfinite();
    assertThat(law.truncated(0, 10).moment(2)).isCloseTo(10, within(1e-11));
  }

  @Test
  void keepsAtomsOnTheBounds() {
    Distribution sizes = Geometric.withMean(2).truncated(2, 3);
    assertThat(sizes.cdf(2)).isCloseTo(2 / 3.0, within(1e-15));
    assertThat(sizes.mean()).isCloseTo(7 / 3.0, within(1e-12));
    assertThat(Deterministic.of(0.1).shifted(0.2)).isEqualTo(Deterministic.of(0.3));
  }

  @Test
  void refusesWhatIsNoLaw() {
    refused(() -> Normal.withMeanAndSd(1, 0), "sd (0)");
    refused(() -> Normal.withMeanAndSd(-1, 1), "mean (-1)");
    refused(() -> Triangular.of(1, 5, 3), "mode (5)");
    refused(() -> Gamma.withMeanAndCv(1, 1e-12), "cv (1e-12)");
    refused(() -> Uniform.between(1, 2).shifted(-1.5), "shift (-1.5)");
    refused(() -> Uniform.between(1, 2).truncated(3, 4), "too little probability");
    refused(() -> Uniform.between(1, 2).truncated(1, Double.NaN), "high (NaN)");
    refused(() -> Deterministic.of(1).truncated(3, 4), "too little probability");
  }

  private static void refused(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }
}
