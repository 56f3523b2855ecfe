package org.queuecheck.analytic.internal.chain;

import java.util.LinkedHashMap;
import java.util.Map;
import org.queuecheck.analytic.internal.Phases;

/** Laws of which one is drawn, in proportion to their weights. */
final class Mixture {
  private final Map<Phases, Double> weights = new LinkedHashMap<>();

  void add(Phases law, double weight) {
    weights.merge(law, weight, Double::sum);
  }

  /** The laws' phases side by side. */
  Phases phases() {
    int size = weights.keySet().stream().mapToInt(Phases::size).sum();
    double total = weights.values().stream().mapToDouble(weight -> weight).sum();
    double[] start = new double[size];
    double[][] moves = new double[size][size];
    double[] exit = new double[size];
    int offset = 0;
    for (Map.Entry<Phases, Double> part : weights.entrySet()) {
      Phases law = part.getKey();
      for (int from = 0; from < law.size(); from++) {
        start[offset + from] = law.start(from) * (part.getValue() / total);
        exit[offset + from] = law.exit(from);
        for (int to = 0; to < law.size(); to++) {
          moves[offset + from][offset + to] = law.move(from, to);
        }
      }
      offset += law.size();
    }
    return new Phases(start, moves, exit);
  }
}
