package org.queuecheck.analytic.internal.numerics;

import java.util.TreeMap;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;

/** Discrete laws that stand in for a law whose transform has no closed form. */
public final class StandIn {
  private StandIn() {}

  /**
   * The law's quantiles at the nodes of the tanh-sinh rule, with its weights. For a smooth law, the
   * correct digits of a smooth function's mean grow in proportion to the density of the nodes.
   *
   * @param density the nodes per unit of the rule's variable; there are about eight times as many
   * @param neglected the chance in each tail that gets no nodes
   */
  public static Discrete of(Distribution law, double density, double neglected) {
    var weights = new TreeMap<Double, Double>();
    for (int node = 0; ; node++) {
      double position = (node + 0.5) / density;
      double tail = 1 / (1 + Math.exp(Math.PI * Math.sinh(position)));
      if (tail < neglected) {
        break;
      }
      double weight = Math.cosh(position) * tail * (1 - tail);
      weights.merge(law.quantile(tail), weight, Double::sum);
      weights.merge(Math.min(Laws.exceededWith(law, tail), Double.MAX_VALUE), weight, Double::sum);
    }
    double total = weights.values().stream().mapToDouble(weight -> weight).sum();
    weights.replaceAll((value, weight) -> weight / total);
    return Discrete.of(weights);
  }
}
