package org.queuecheck.simulation.internal.engine;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.queuecheck.simulation.internal.random.Streams;

/** Chooses the station with the fewest customers present, and among equals by chance. */
final class ShortestQueue implements Junction {
  private final CustomerClass[] options;
  private final UniformRandomProvider bits;

  ShortestQueue(CustomerClass[] options, Streams streams) {
    this.options = options;
    bits = streams.child("ties").bits();
  }

  CustomerClass choose() {
    return choose(null, 0);
  }

  /** The same for a customer who is still at a station, where so many are not counted. */
  CustomerClass choose(@Nullable Node own, int notCounted) {
    CustomerClass best = options[0];
    int fewest = Integer.MAX_VALUE;
    int ties = 0;
    for (CustomerClass option : options) {
      int number = option.node.number() - (option.node == own ? notCounted : 0);
      if (number < fewest) {
        fewest = number;
        ties = 1;
        best = option;
      } else if (number == fewest && bits.nextInt(++ties) == 0) {
        best = option;
      }
    }
    return best;
  }
}
