package org.queuecheck.gpss.internal.run;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.simulation.internal.random.Streams;

/** A run's numbered random streams. A stream's seed is its number, unless RMULT has set another. */
final class RandomStreams {
  private static final int MOST = 100_000;

  /** One stream, with the samplers that are worth keeping. */
  record Source(
      UniformRandomProvider bits, ContinuousSampler exponential, ContinuousSampler normal) {
    /** A number strictly between 0 and 1. */
    double fraction() {
      return ((bits.nextLong() >>> 12) + 0.5) * 0x1p-52;
    }
  }

  private final Streams family;
  private final Map<Integer, Source> others = new HashMap<>();
  private final @Nullable Source[] first = new Source[8];

  RandomStreams(Streams family) {
    this.family = family;
  }

  Source get(int number) {
    Source known = number < first.length ? first[number] : others.get(number);
    return known == null ? seed(number, number) : known;
  }

  Source seed(int number, long seed) {
    UniformRandomProvider bits = family.child(seed).bits();
    var source =
        new Source(
            bits,
            ZigguratSampler.Exponential.of(bits),
            ZigguratSampler.NormalizedGaussian.of(bits));
    if (number < first.length) {
      first[number] = source;
    } else if (others.put(number, source) == null && others.size() > MOST) {
      throw Mistake.limit(
          "the run uses more than 100,000 random streams, which is the limit. Give each call a"
              + " fixed stream number.");
    }
    return source;
  }
}
