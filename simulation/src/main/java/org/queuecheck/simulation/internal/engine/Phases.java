package org.queuecheck.simulation.internal.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.queuecheck.core.ArrivalProcess;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Choice;
import org.queuecheck.simulation.internal.random.Sampler;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * The phase of a Markovian arrival process. Every transition is an event, with or without an
 * arrival.
 */
final class Phases {
  private final Sampler unit;
  private final double[] meanStay;

  /** From each phase: the hidden transitions to every phase, and then those with an arrival. */
  private final Choice[] transitions;

  private final Choice stationary;
  private int phase;

  Phases(ArrivalProcess process, Streams streams) {
    int count = process.phases();
    UniformRandomProvider bits = streams.child("phases").bits();
    unit = Sampler.of(Exponential.withRate(1), streams.child("stays"));
    meanStay = new double[count];
    transitions = new Choice[count];
    for (int from = 0; from < count; from++) {
      double[] rates = new double[2 * count];
      for (int to = 0; to < count; to++) {
        rates[to] = to == from ? 0 : process.hiddenRate(from, to);
        rates[count + to] = process.arrivalRate(from, to);
      }
      meanStay[from] = 1 / Arrays.stream(rates).sum();
      transitions[from] = new Choice(rates, bits);
    }
    stationary =
        new Choice(IntStream.range(0, count).mapToDouble(process::probability).toArray(), bits);
    start();
  }

  /** Draws the first phase. */
  void start() {
    phase = stationary.next();
  }

  /** Draws the time until the next transition. */
  double stay() {
    return meanStay[phase] * unit.next();
  }

  /** Makes a transition, and says whether it brings an arrival. */
  boolean move() {
    int transition = transitions[phase].next();
    phase = transition % transitions.length;
    return transition >= transitions.length;
  }

  void sync(Snapshot state) {
    phase = state.sync(phase);
  }
}
