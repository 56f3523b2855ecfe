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
import umontreal.ssj.probdist.EmpiricalDist;
import umontreal.ssj.probdist.ExponentialDist;
import umontreal.ssj.probdist.FisherFDist;
import umontreal.ssj.probdist.FoldedNormalDist;
import umontreal.ssj.probdist.GammaDist;
import umontreal.ssj.probdist.InverseGammaDist;
import umontreal.ssj.probdist.InverseGaussianDist;
import umontreal.ssj.probdist.LogarithmicDist;
import umontreal.ssj.probdist.LoglogisticDist;
import umontreal.ssj.probdist.LognormalDist;
import umontreal.ssj.probdist.NormalDist;
import umontreal.ssj.probdist.ParetoDist;
import umontreal.ssj.probdist.Pearson6Dist;
import umontreal.ssj.probdist.PiecewiseLinearEmpiricalDist;
import umontreal.ssj.probdist.PoissonDist;
import umontreal.ssj.probdist.TruncatedDist;
import umontreal.ssj.probdist.UniformIntDist;
import umontreal.ssj.rng.MRG32k3a;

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
    assertThat(half.mean()).isCloseTo(Math.sqrt(2 / Math.PI), within(1e-12));
  }

  /** Pollaczek and Khinchine's mean wait, which needs both moments. */
  private static double meanWait(umontreal.ssj.probdist.Distribution service, double rate) {
    Distribution law = Distribution.fromSsj(service);
    return rate * law.moment(2) / (2 * (1 - rate * law.mean()));
  }

  @Test
  void takesMomentsFromTheCdfWhereSsjStatesOthers() {
    double[] data = {0.5, 1, 1.5, 4};
    assertThat(meanWait(new EmpiricalDist(data), 0.25)).isCloseTo(13 / 12.0, within(1e-13));
    assertThat(meanWait(new PiecewiseLinearEmpiricalDist(data), 0.25))
        .isCloseTo(41 / 58.0, within(1e-13));
    assertThat(meanWait(new TruncatedDist(new LognormalDist(0, 1), 0, 1000), 0.3))
        .isCloseTo(2.193, within(5e-4));
    assertThat(meanWait(new TruncatedDist(new NormalDist(30, 10), 0, 1e300), 0.02))
        .isCloseTo(25.088954, within(5e-7));
    assertThat(meanWait(new InverseGammaDist(1.5, 4), 0.02)).isInfinite();
    assertThat(meanWait(new Pearson6Dist(2, 1.5, 2), 0.02)).isInfinite();
  }

  @Test
  void tellsFiniteMomentsFromInfiniteOnesAtTheBorder() {
    assertThat(Distribution.fromSsj(new InverseGammaDist(2, 1)).moment(2)).isInfinite();
    assertThat(Distribution.fromSsj(new FisherFDist(4, 6)).moment(3)).isInfinite();
    assertThat(Distribution.fromSsj(new LoglogisticDist(1, 1)).mean()).isInfinite();
    assertThat(Distribution.fromSsj(new InverseGammaDist(3.01, 1)).moment(3))
        .isCloseTo(1 / (2.01 * 1.01 * 0.01), withinPercentage(1e-7));
  }

  @Test
  void replacesTailsAndQuantilesThatSsjGetsWrong() {
    assertThat(Distribution.fromSsj(new FoldedNormalDist(1, 1)).survival(1000)).isZero();
    // P(1) = 0.6 / log(2.5) = 0.655, and P(2) = 0.196.
    assertThat(Distribution.fromSsj(new LogarithmicDist(0.6)).quantile(0.7)).isEqualTo(2);
    // The standard deviation is 0.045, so five standard errors fail with probability 6e-7.
    Distribution narrow = Distribution.fromSsj(new InverseGaussianDist(1, 500));
    var stream = new MRG32k3a();
    stream.setSeed(new long[] {1, 2, 3, 4, 5, 6});
    assertThat(IntStream.range(0, 10_000).mapToDouble(i -> narrow.sample(stream)).sum() / 10_000)
        .isCloseTo(1, within(0.00224));
  }

  @Test
  void cutsANormalLawThatIsHardlyEverNegative() {
    assertThat(Distribution.fromSsj(new NormalDist(8, 1)).mean()).isCloseTo(8, within(1e-13));
  }

  @Test
  void refusesACdfThatBreaksOff() {
    var broken =
        new ExponentialDist(1) {
          @Override
          public double cdf(double x) {
            return x > 3 ? Double.NaN : super.cdf(x);
          }
        };
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distribution.fromSsj(broken))
        .withMessageContaining("does not rise from 0 to 1");
  }

  @Test
  void adaptersOfOneLawAreEqual() {
    var law = new GammaDist(2, 4);
    assertThat(Distribution.fromSsj(law)).isEqualTo(Distribution.fromSsj(law));
  }
}
