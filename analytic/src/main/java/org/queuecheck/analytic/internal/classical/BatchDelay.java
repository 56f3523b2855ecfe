package org.queuecheck.analytic.internal.classical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;

/**
 * The delays in a batch that finds the server idle, for a discrete service law. They are sums of
 * service times, and the only cause of jumps in a delay's tail, so they are summed, not inverted.
 */
final class BatchDelay {
  /** A sum this close to the time equals it, as 3 x 0.1 equals 0.3. */
  private static final double SAME = 1e-11;

  private static final int MOST_PRODUCTS = 1_000_000;

  private record Atom(double value, double chance) {}

  private BatchDelay() {}

  /**
   * The mean number in a batch whose delay is at most this time. Empty if the law is not discrete,
   * or its sums take too many values.
   */
  static OptionalDouble within(
      double time, Distribution sizes, Distribution service, boolean withService) {
    double limit = time * (1 + SAME);
    List<Atom> atoms = atoms(service, limit);
    if (Math.abs(atoms.stream().mapToDouble(Atom::chance).sum() - service.cdf(limit)) > 1e-12) {
      return OptionalDouble.empty();
    }
    double count = withService ? 0 : 1;
    double products = 0;
    List<Atom> ahead = List.of(new Atom(0, 1));
    for (int place = withService ? 0 : 1; !ahead.isEmpty(); place++) {
      double share = sizes.survival(place);
      for (Atom sum : ahead) {
        count += share * sum.chance * service.cdf(limit - sum.value);
      }
      if (sizes.survival(place + 1) < 1e-18) {
        break;
      }
      products += (double) ahead.size() * atoms.size();
      if (products > MOST_PRODUCTS) {
        return OptionalDouble.empty();
      }
      ahead = convolve(ahead, atoms, limit);
    }
    return OptionalDouble.of(count);
  }

  /** The atoms up to a limit: those of a table, or else any that lie 1 apart from the least. */
  private static List<Atom> atoms(Distribution law, double limit) {
    var atoms = new ArrayList<Atom>();
    if (law instanceof Discrete table) {
      for (int i = 0; i < table.size() && table.value(i) <= limit; i++) {
        atoms.add(new Atom(table.value(i), table.probability(i)));
      }
      return atoms;
    }
    double first = Laws.least(x -> law.cdf(x) > 0);
    for (int k = 0; first + k <= limit && k < MOST_PRODUCTS; k++) {
      double x = first + k;
      double before = x == 0 ? 0 : law.cdf(x * (1 - SAME / 100));
      double after = law.cdf(x * (1 + SAME / 100));
      if (law.cdf(x + 0.5) > after || before == 1) {
        break;
      }
      atoms.add(new Atom(x, after - before));
    }
    return atoms;
  }

  private static List<Atom> convolve(List<Atom> sums, List<Atom> atoms, double limit) {
    var all = new ArrayList<Atom>();
    for (Atom atom : atoms) {
      for (Atom sum : sums) {
        if (sum.value + atom.value <= limit && sum.chance * atom.chance > 1e-25) {
          all.add(new Atom(sum.value + atom.value, sum.chance * atom.chance));
        }
      }
    }
    all.sort(Comparator.comparingDouble(Atom::value));
    var merged = new ArrayList<Atom>();
    for (Atom next : all) {
      int last = merged.size() - 1;
      if (last >= 0 && next.value - merged.get(last).value <= SAME / 100 * next.value) {
        merged.set(last, new Atom(merged.get(last).value, merged.get(last).chance + next.chance));
      } else {
        merged.add(next);
      }
    }
    return merged;
  }
}
