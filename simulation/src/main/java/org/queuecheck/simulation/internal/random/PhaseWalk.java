package org.queuecheck.simulation.internal.random;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.queuecheck.core.distribution.PhaseType;

/** Draws a phase-type time by walking through its phases. */
final class PhaseWalk {
  private final ContinuousSampler unit;
  private final Choice start;
  private final Choice[] onward;
  private final double[] meanStay;

  PhaseWalk(PhaseType law, UniformRandomProvider bits, ContinuousSampler unit) {
    int phases = law.phases();
    this.unit = unit;
    start = new Choice(IntStream.range(0, phases).mapToDouble(law::start).toArray(), bits);
    meanStay = IntStream.range(0, phases).mapToDouble(i -> -1 / law.rate(i, i)).toArray();
    onward = new Choice[phases];
    Arrays.setAll(
        onward,
        from ->
            new Choice(
                IntStream.rangeClosed(0, phases)
                    .mapToDouble(
                        to -> to == phases ? law.exitRate(from) : Math.max(0, law.rate(from, to)))
                    .toArray(),
                bits));
  }

  void fill(double[] block) {
    for (int i = 0; i < block.length; i++) {
      double time = 0;
      for (int phase = start.next(); phase < onward.length; phase = onward[phase].next()) {
        time += meanStay[phase] * unit.sample();
      }
      block[i] = time;
    }
  }
}
