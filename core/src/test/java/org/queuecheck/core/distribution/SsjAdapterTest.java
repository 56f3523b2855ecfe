package org.queuecheck.core.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Flow;
import org.queuecheck.core.internal.Traffic;
import umontreal.ssj.probdist.DiscreteDistribution;
import umontreal.ssj.probdist.GammaDist;
import umontreal.ssj.probdist.NormalDist;
import umontreal.ssj.probdist.ParetoDist;
import umontreal.ssj.probdist.PoissonDist;
import umontreal.ssj.probdist.TruncatedDist;
import umontreal.ssj.probdist.UniformIntDist;

/** Expected values are closed forms. */
class SsjAdapterTest {
  @Test
  void adaptsAContinuousLaw() {
    Distribution law = Distribution.fromSsj(new GammaDist(2, 4));
    assertThat(law.mean()).isEqualTo(0.5);
    assertThat(law.cdf(1)).isCloseTo(1 - 5 * Math.exp(-4), within(1e-12));
    assertThat(law.survival(25)).isCloseTo(101 * Math.exp(-100), withinPercentage(1e-7));
    assertThat(law.quantile(1 - 5 * Math.exp(-4))).isCloseTo(1, within(1e-9));
    assertThat(law.moment(2)).isCloseTo(6 / 16.0, within(1e-12));
    assertThat(law.moment(3)).isCloseTo(24 / 64.0, within(1e-9));
  }

  @Test
  void adaptsALawOnTheIntegersWithMassAtZero() {
    Distribution law = Distribution.fromSsj(new PoissonDist(2));
    assertThat(law.cdf(-0.5)).isZero();
    assertThat(law.survival(1)).isCloseTo(1 - 3 * Math.exp(-2), within(1e-14));
    assertThat(law.moment(3)).isCloseTo(22, within(1e-8));
  }

  @Test
  void leavesAnAtomOutOfItsOwnTail() {
    Distribution law =
        Distribution.fromSsj(
            new DiscreteDistribution(new double[] {0.5, 2}, new double[] {0.25, 0.75}, 2));
    assertThat(law.survival(0.5)).isEqualTo(0.75);
    assertThat(law.survival(2)).isZero();
  }

  @Test
  void givesBatchSizes() {
    assertThat(
            Traffic.offeredRate(
                Flow.poisson(2).batches(Distribution.fromSsj(new UniformIntDist(1, 4)))))
        .isEqualTo(5);
  }

  @Test
  void reportsInfiniteMoments() {
    Distribution law = Distribution.fromSsj(new ParetoDist(1.5, 1));
    assertThat(IntStream.of(1, 2, 3).mapToDouble(law::moment))
        .containsExactly(3.0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  @Test
  void refusesNegativeValuesWithARemedyThatWorks() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distribution.fromSsj(new NormalDist()))
        .withMessageContainingAll("negative with probability 0.5", "TruncatedDist");
    Distribution half = Distribution.fromSsj(new TruncatedDist(new NormalDist(), 0, 10));
    assertThat(half.cdf(1)).isCloseTo(0.6826894921370859, within(1e-13)); // erf(1 / sqrt(2))
    // The mean is SSJ's own, from Simpson's rule on a fixed grid.
    assertThat(half.mean()).isCloseTo(Math.sqrt(2 / Math.PI), within(1e-8));
  }

  @Test
  void adaptersOfOneLawAreEqual() {
    var law = new GammaDist(2, 4);
    assertThat(Distribution.fromSsj(law)).isEqualTo(Distribution.fromSsj(law));
  }
}
