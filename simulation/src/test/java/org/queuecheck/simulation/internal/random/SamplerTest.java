package org.queuecheck.simulation.internal.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Normal;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.Triangular;
import org.queuecheck.simulation.Generator;
import umontreal.ssj.probdist.InverseGaussianDist;
import umontreal.ssj.rng.MRG32k3a;

class SamplerTest {
  static Stream<Distribution> laws() {
    return Stream.of(
        Normal.withMeanAndSd(1, 2),
        Triangular.of(1, 2, 5),
        Gamma.withMeanAndCv(1, 2).truncated(0.1, 4).shifted(3),
        Exponential.withMean(1).truncated(20, 21),
        Pareto.withShapeAndScale(2, 1).truncated(0, 10).shifted(-1),
        Distribution.fromSsj(new InverseGaussianDist(1, 500)));
  }

  /** By the Dvoretzky-Kiefer-Wolfowitz bound, each law fails by chance with probability 3e-7. */
  @ParameterizedTest
  @MethodSource("laws")
  void drawsFollowTheCdf(Distribution law) {
    Sampler sampler = Sampler.of(law, new Streams(Generator.XOSHIRO, 1));
    double[] draws = DoubleStream.generate(sampler::next).limit(80_000).toArray();
    Arrays.sort(draws);
    for (int rank = 0; rank < draws.length; rank += 400) {
      assertThat(law.cdf(draws[rank])).isCloseTo((double) rank / draws.length, within(0.01));
    }
  }

  @Test
  void leavesThePackageSeedOfSsjAlone() {
    long[] seed = {1, 2, 3, 4, 5, 6};
    MRG32k3a.setPackageSeed(seed);
    double[] parallel = firstDraws(IntStream.range(0, 1000).parallel());
    assertThat(new MRG32k3a().getState()).isEqualTo(seed);
    assertThat(parallel).doesNotHaveDuplicates().isEqualTo(firstDraws(IntStream.range(0, 1000)));
  }

  private static double[] firstDraws(IntStream keys) {
    return keys.mapToDouble(key -> new Streams(Generator.MRG32K3A, key).stream().nextDouble())
        .toArray();
  }
}
