package org.queuecheck.analytic.internal.chain.components;

import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.NumberFunction;
import org.queuecheck.core.Policy;
import org.queuecheck.core.internal.ByNumber;

/** What joining and speed share: a function of the number present, and perhaps a switch. */
abstract class NumberPolicy implements Component {
  /** A lambda is searched this far for its last step. */
  private static final int FURTHEST = 2000;

  private final Policy policy;
  private final int bit;
  private final int capacity;

  NumberPolicy(StationParts parts, Policy policy) {
    this.policy = policy;
    bit = policy.control() == null ? 0 : parts.newSwitch();
    capacity = parts.station.capacity();
  }

  /**
   * The number from which a function is constant; for a lambda as far as can be seen, and else 0.
   */
  static int lastStep(Object function, IntFunction<Object> values, int capacity) {
    return ByNumber.constantFrom(function)
        .orElseGet(
            () -> {
              int last = 0;
              int number = 2;
              try {
                for (; number <= Math.min(FURTHEST, capacity); number++) {
                  last = values.apply(number).equals(values.apply(number - 1)) ? last : number;
                }
              } catch (RuntimeException unreachable) {
                // A function need not work beyond the numbers that can be present.
              }
              return last == number - 1 ? 0 : last;
            });
  }

  final int bit() {
    return bit;
  }

  @Override
  public final StationState numberChanges(StationState state, int number) {
    Hysteresis control = policy.control();
    return control == null ? state : state.following(control, bit, number);
  }

  @Override
  public final int highestThreshold() {
    int steps =
        functions()
            .mapToInt(function -> lastStep(function, function::at, capacity))
            .max()
            .orElseThrow();
    return Math.max(steps, policy.control() == null ? 0 : policy.control().onAt());
  }

  @Override
  public final boolean repeats() {
    return ByNumber.constantFrom(policy.when(bit != 0)).isPresent();
  }

  private Stream<NumberFunction> functions() {
    return Stream.of(policy.usual(), policy.whileOn());
  }
}
