package org.queuecheck.gpss.internal.network;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.queuecheck.gpss.internal.run.Transfers;
import org.queuecheck.gpss.internal.text.Statement;
import org.queuecheck.gpss.internal.text.Verb;

/**
 * The stations that the transactions of one GENERATE visit, and the chances of going from each to
 * the next.
 */
final class Paths {
  private static final int LONGEST = 500;

  /** The chance of each next visit. What is left over ends. */
  final Map<Visit, Map<Visit, Double>> links = new LinkedHashMap<>();

  final Map<Visit, Double> starts;

  private final Visits visits;
  private final Constants constants;
  private final Map<Integer, Map<Visit, Double>> known = new HashMap<>();

  Paths(Visits visits, Constants constants, int source) {
    this.visits = visits;
    this.constants = constants;
    starts = from(source + 1, 0);
    var open = new ArrayDeque<>(starts.keySet());
    while (!open.isEmpty()) {
      Visit visit = open.poll();
      if (!links.containsKey(visit)) {
        Map<Visit, Double> next = from(visit.next(), 0);
        links.put(visit, next);
        open.addAll(next.keySet());
      }
    }
  }

  /** The visits that every transaction comes to again and again, if none ever ends. */
  Set<Visit> loop() {
    var common = new HashSet<>(links.keySet());
    links.keySet().forEach(visit -> common.retainAll(after(visit)));
    return common;
  }

  private Set<Visit> after(Visit visit) {
    var reached = new HashSet<Visit>();
    var open = new ArrayDeque<>(List.of(visit));
    while (!open.isEmpty()) {
      for (Visit next : links.getOrDefault(open.poll(), Map.of()).keySet()) {
        if (reached.add(next)) {
          open.add(next);
        }
      }
    }
    return reached;
  }

  /** Where those go whom a visit's limit turns away. */
  Map<Visit, Double> refusedBy(Visit visit) {
    return from(visits.exitOf(visit.limit(), false), 0);
  }

  private Map<Visit, Double> from(int start, int depth) {
    Map<Visit, Double> found = known.get(start);
    if (found == null) {
      found = follow(start, depth);
      known.put(start, found);
    }
    return found;
  }

  private Map<Visit, Double> follow(int start, int depth) {
    int index = visits.skipNeutral(start);
    Statement block = visits.at(index);
    if (depth > LONGEST) {
      throw block.place().mistake("a transaction can come back here without spending any time.");
    }
    if (block.verb() == Verb.TERMINATE) {
      return Map.of();
    }
    if (block.verb() != Verb.TRANSFER || visits.isLimit(index)) {
      return Map.of(visits.read(start), 1.0);
    }
    if (Set.of("ALL", "PICK", "FN", "P", "SBR", "SIM").contains(block.get('A').word())) {
      throw block
          .place()
          .mistake("TRANSFER %s does not choose by a fixed chance.", block.get('A').word());
    }
    double chance =
        block.has('A') ? Transfers.probability(block.get('A'), constants.of(block.get('A'))) : 0;
    var both = new LinkedHashMap<Visit, Double>();
    for (char letter : List.of('B', 'C')) {
      double share = letter == 'C' ? chance : 1 - chance;
      if (share > 0) {
        from(visits.destination(index, letter), depth + 1)
            .forEach((visit, part) -> both.merge(visit, share * part, Double::sum));
      }
    }
    return both;
  }
}
