package org.queuecheck.simulation.internal.random;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Normal;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Triangular;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.distribution.Weibull;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.ShiftedLaw;
import org.queuecheck.core.internal.Text;
import org.queuecheck.core.internal.TruncatedLaw;
import umontreal.ssj.rng.RandomStream;

/**
 * Draws from one law on one stream. Draws are made in blocks, so that the engine calls the same few
 * instructions whatever the law, and each law has a tight loop of its own.
 */
public final class Sampler {
  private static final int BLOCK = 128;

  /** Below this share of accepted draws, inversion beats rejection. */
  private static final double LEAST_ACCEPTED = 0.05;

  private final Distribution law;
  private final Consumer<double[]> refill;
  private final double[] block;
  private int used;

  private Sampler(Distribution law, int size, Consumer<double[]> refill) {
    this.law = law;
    this.refill = refill;
    block = new double[size];
    used = size;
  }

  /** The fastest sampler of a law. */
  public static Sampler of(Distribution law, Streams streams) {
    Consumer<double[]> refill = builtIn(law, streams.bits());
    if (refill != null) {
      return new Sampler(law, BLOCK, refill);
    }
    return oneByOne(law, streams.stream());
  }

  /** A sampler that is cheap to create, because it draws nothing in advance. */
  public static Sampler oneByOne(Distribution law, RandomStream stream) {
    return new Sampler(law, 1, block -> block[0] = checkedDraw(law, stream));
  }

  /** One draw by the law's own method, which for a user's law might give anything. */
  public static double checkedDraw(Distribution law, RandomStream stream) {
    double value = law.sample(stream);
    if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "Distribution: "
              + law
              + " drew "
              + Text.number(value)
              + ". Make it draw finite numbers, 0 or above.");
    }
    return value;
  }

  public Distribution law() {
    return law;
  }

  public double next() {
    if (used == block.length) {
      refill.accept(block);
      used = 0;
    }
    return block[used++];
  }

  private static @Nullable Consumer<double[]> builtIn(
      Distribution law, UniformRandomProvider bits) {
    ContinuousSampler unit = ZigguratSampler.Exponential.of(bits);
    if (law instanceof Exponential) {
      double mean = law.mean();
      return block -> {
        for (int i = 0; i < BLOCK; i++) {
          block[i] = mean * unit.sample();
        }
      };
    }
    if (law instanceof Uniform uniform) {
      double width = uniform.high() - uniform.low();
      return block -> {
        for (int i = 0; i < BLOCK; i++) {
          block[i] = uniform.low() + width * Xoshiro.open(bits);
        }
      };
    }
    if (law instanceof Gamma gamma) {
      return gamma(gamma, bits, unit);
    }
    if (law instanceof Weibull weibull) {
      double power = 1 / weibull.shape();
      return block -> {
        for (int i = 0; i < BLOCK; i++) {
          block[i] = weibull.scale() * Math.exp(power * Math.log(unit.sample()));
        }
      };
    }
    if (law instanceof Lognormal lognormal) {
      ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(bits);
      return block -> {
        for (int i = 0; i < BLOCK; i++) {
          block[i] = Math.exp(lognormal.mu() + lognormal.sigma() * normal.sample());
        }
      };
    }
    if (law instanceof Normal normal) {
      ContinuousSampler standard = ZigguratSampler.NormalizedGaussian.of(bits);
      return rejecting(() -> normal.mu() + normal.sigma() * standard.sample(), x -> x >= 0);
    }
    if (law instanceof Triangular) {
      return block -> Arrays.setAll(block, i -> law.quantile(Xoshiro.open(bits)));
    }
    if (law instanceof ShiftedLaw shifted) {
      Consumer<double[]> original = builtIn(shifted.law(), bits);
      return original == null
          ? null
          : original.andThen(
              block -> Arrays.setAll(block, i -> Math.max(0, block[i] + shifted.shift())));
    }
    if (law instanceof TruncatedLaw truncated && truncated.mass() > LEAST_ACCEPTED) {
      Consumer<double[]> original = builtIn(truncated.law(), bits);
      return original == null
          ? null
          : rejecting(new Sampler(truncated.law(), BLOCK, original)::next, truncated::contains);
    }
    if (law instanceof PhaseType phases) {
      return new PhaseWalk(phases, bits, unit)::fill;
    }
    return discrete(law, bits);
  }

  private static Consumer<double[]> rejecting(DoubleSupplier draws, DoublePredicate accepted) {
    return block -> {
      for (int i = 0; i < BLOCK; i++) {
        do {
          block[i] = draws.getAsDouble();
        } while (!accepted.test(block[i]));
      }
    };
  }

  private static @Nullable Consumer<double[]> discrete(
      Distribution law, UniformRandomProvider bits) {
    if (Laws.isConstant(law)) {
      return block -> Arrays.fill(block, law.mean());
    }
    if (law instanceof Discrete discrete) {
      double[] weights =
          IntStream.range(0, Math.min(discrete.size(), Choice.FEW + 1))
              .mapToDouble(discrete::probability)
              .toArray();
      if (weights.length <= Choice.FEW) {
        var choice = new Choice(weights, bits);
        return block -> {
          for (int i = 0; i < BLOCK; i++) {
            block[i] = discrete.value(choice.next());
          }
        };
      }
    }
    return null;
  }

  /**
   * By rejection. A shape below 1 is raised by 1 and the draw shrunk, which beats sampling it
   * directly.
   */
  private static Consumer<double[]> gamma(
      Gamma law, UniformRandomProvider bits, ContinuousSampler unit) {
    boolean small = law.shape() < 1;
    ContinuousSampler raised =
        AhrensDieterMarsagliaTsangGammaSampler.of(bits, law.shape() + (small ? 1 : 0), law.scale());
    double shrink = -1 / law.shape();
    return block -> {
      for (int i = 0; i < BLOCK; i++) {
        block[i] = raised.sample();
      }
      for (int i = 0; small && i < BLOCK; i++) {
        block[i] *= Math.exp(shrink * unit.sample());
      }
    };
  }
}
