package org.queuecheck.analytic.internal.memory;

import java.util.List;

/**
 * What k customers weigh, where R is the demand of all flows, and L_f and R_f are one flow's volume
 * law and demand.
 *
 * @param fits R^k(V)
 * @param volume the integral of x dR^k(x) up to V
 */
record Level(Bounds fits, Bounds volume, List<Newcomer> flows) {
  /**
   * One more customer of a flow.
   *
   * @param admitted (R^k * L_f)(V)
   * @param refused R^k(V) less that
   * @param held (R^k * R_f)(V)
   */
  record Newcomer(Bounds admitted, Bounds refused, Bounds held) {}
}
