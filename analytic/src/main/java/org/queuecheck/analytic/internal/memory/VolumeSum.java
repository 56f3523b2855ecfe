package org.queuecheck.analytic.internal.memory;

import java.util.function.DoubleUnaryOperator;

/**
 * The distribution of a sum of volumes, compared with the memory. A sum is identified by a position
 * that adds up as the volumes do: the volume itself, a gamma shape, or a count of uniform terms.
 * All results are logarithms.
 */
interface VolumeSum {
  /** The chance that a sum at this position fits. */
  double fits(double position);

  /** The chance that it does not. */
  double overflows(double position);

  /** E[sum; it fits]. */
  double volume(double position);

  /** The Laplace transform E[exp(-s sum / memory)], which may leave out sums that do not fit. */
  double transform(double position, double s);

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
