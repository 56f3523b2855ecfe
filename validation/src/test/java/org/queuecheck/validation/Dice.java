package org.queuecheck.validation;

import java.util.SplittableRandom;
import org.queuecheck.core.Hysteresis;

/** The small random choices from which models are drawn. */
class Dice {
  final SplittableRandom random;

  Dice(SplittableRandom random) {
    this.random = random;
  }

  Hysteresis hysteresis() {
    int on = random.nextInt(1, 6);
    return Hysteresis.onAt(on).offAt(random.nextInt(on));
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  double between(double low, double high) {
    return Math.round(100 * random.nextDouble(low, high)) / 100.0;
  }

  @SafeVarargs
  final <T> T pick(T... options) {
    return options[random.nextInt(options.length)];
  }
}
