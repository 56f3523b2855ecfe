package org.queuecheck.analytic.internal.memory;

import java.util.function.DoubleUnaryOperator;

/**
 * Says whether a sum of volumes fits, from a position that adds up as the volumes do: the volume
 * itself, a gamma shape, or a count of uniform terms. All results are logarithms.
 */
interface Ruler {
  /** The chance that a sum at this position fits. */
  double fits(double position);

  /** The chance that it does not. */
  double overflows(double position);

  /** E[sum; it fits]. */
  double volume(double position);

  /** The weight, by position, of the sums that fit together with one more term. */
  default DoubleUnaryOperator fitsWith(Atoms term) {
    return position -> term.logIntegral(step -> fits(position + step));
  }

  /** The weight, by position, of the sums that fit, but not with one more term. */
  default DoubleUnaryOperator fitsOnlyWithout(Atoms term) {
    return position ->
        term.logIntegral(
            step ->
                fits(position) < -1
                    ? Logs.minus(fits(position), fits(position + step))
                    : Logs.minus(overflows(position + step), overflows(position)));
  }
}
