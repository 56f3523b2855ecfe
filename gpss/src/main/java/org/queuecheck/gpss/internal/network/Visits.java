package org.queuecheck.gpss.internal.network;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.queuecheck.core.Station;
import org.queuecheck.gpss.internal.run.Gauge;
import org.queuecheck.gpss.internal.text.Expr;
import org.queuecheck.gpss.internal.text.Sna;
import org.queuecheck.gpss.internal.text.Statement;
import org.queuecheck.gpss.internal.text.Verb;

/** Reads the blocks of one station. What does not fit is a mistake that names its line. */
final class Visits {
  /** They change nothing that a recognised program reads. */
  private static final Set<Verb> NEUTRAL =
      EnumSet.of(
          Verb.QUEUE,
          Verb.DEPART,
          Verb.TABULATE,
          Verb.MARK,
          Verb.SAVEVALUE,
          Verb.MSAVEVALUE,
          Verb.ASSIGN,
          Verb.TRACE,
          Verb.UNTRACE);

  private static final Map<Verb, Verb> ENTERED_BY =
      Map.of(Verb.RELEASE, Verb.SEIZE, Verb.LEAVE, Verb.ENTER, Verb.DEPART, Verb.QUEUE);

  private static final Map<Sna, Verb> CONTENT_OF =
      Map.of(Sna.Q, Verb.QUEUE, Sna.F, Verb.SEIZE, Sna.S, Verb.ENTER);

  private final List<Statement> blocks;
  private final Constants constants;

  Visits(List<Statement> blocks, Constants constants) {
    this.blocks = blocks;
    this.constants = constants;
  }

  Statement at(int index) {
    if (index < 0 || index >= blocks.size()) {
      throw blocks
          .get(blocks.size() - 1)
          .place()
          .mistake("a transaction can run past the last block.");
    }
    return blocks.get(index);
  }

  int destination(int index, char letter) {
    return at(index).has(letter) ? (int) constants.of(at(index).get(letter)) - 1 : index + 1;
  }

  boolean isNeutral(int index) {
    return NEUTRAL.contains(at(index).verb());
  }

  /** The first block from here on that does more than gather statistics. */
  int skipNeutral(int index) {
    return IntStream.iterate(index, next -> next + 1)
        .dropWhile(this::isNeutral)
        .findFirst()
        .orElseThrow();
  }

  boolean isLimit(int index) {
    Statement block = at(index);
    return block.verb() == Verb.TEST
        || block.verb() == Verb.GATE
        || (block.verb() == Verb.TRANSFER && block.get('A').word().equals("BOTH"));
  }

  /** Where a limit sends a transaction, if there is room or if there is none. */
  int exitOf(int index, boolean hasRoom) {
    Statement block = at(index);
    char other = block.verb() == Verb.GATE ? 'B' : 'C';
    if (!block.has(other)) {
      throw block
          .place()
          .mistake("this block holds transactions back, where a limit would turn them away.");
    }
    boolean passesIfFull = Set.of("G", "GE", "E", "U", "SF").contains(relationOf(block));
    return hasRoom == passesIfFull
        ? destination(index, other)
        : block.verb() == Verb.TRANSFER ? destination(index, 'B') : index + 1;
  }

  /** No content is below 0, so to equal 0 is to be at most 0. */
  private String relationOf(Statement limit) {
    String relation = limit.relation();
    return Set.of("E", "NE").contains(relation)
            && constants.isConstant(limit.get('B'))
            && constants.of(limit.get('B')) == 0
        ? (relation.equals("E") ? "LE" : "G")
        : relation;
  }

  /** The visit that begins at a block, or at the statistics before it. */
  Visit read(int start) {
    int first = skipNeutral(start);
    if (at(first).verb() == Verb.ADVANCE) {
      return new Visit(
          Optional.empty(), -1, Station.UNLIMITED, List.of(first), Map.of(), first + 1);
    }
    int limit = isLimit(first) ? first : -1;
    var held = new ArrayList<Visit.Holder>();
    int index = limit < 0 ? start : exitOf(limit, true);
    for (;
        at(index).verb() == Verb.QUEUE
            || at(index).verb() == Verb.SEIZE
            || at(index).verb() == Verb.ENTER
            || (isNeutral(index) && held.stream().allMatch(holder -> holder.verb() == Verb.QUEUE));
        index++) {
      if (ENTERED_BY.containsValue(at(index).verb())) {
        held.add(holder(index, at(index).verb()));
      } else if (at(index).verb() == Verb.DEPART) {
        held.remove(holder(index, Verb.QUEUE));
      }
    }
    Visit.Holder server =
        held.stream()
            .filter(holder -> holder.verb() != Verb.QUEUE)
            .reduce((earlier, later) -> later)
            .orElseThrow(
                () ->
                    at(first)
                        .place()
                        .mistake("this %s is no part of a plain queue.", at(first).verb()));
    // A queue that is joined after the server has been taken counts nobody who waits.
    held.subList(held.lastIndexOf(server), held.size()).clear();
    return limited(served(server, limit, held, index), at(first));
  }

  private Visit served(Visit.Holder server, int limit, List<Visit.Holder> held, int start) {
    var advances = new ArrayList<Integer>();
    var leftAfter = new LinkedHashMap<Visit.Holder, Integer>();
    int index = start;
    for (;
        !leftAfter.containsKey(server)
            || (index < blocks.size()
                && at(index).verb() != Verb.QUEUE
                && (isNeutral(index) || at(index).verb() == Verb.LEAVE));
        index++) {
      Statement block = at(index);
      Verb entered = ENTERED_BY.get(block.verb());
      if (block.verb() == Verb.ADVANCE) {
        advances.add(index);
      } else if (entered != null
          && (held.contains(holder(index, entered)) || server.equals(holder(index, entered)))
          && !leftAfter.containsKey(holder(index, entered))) {
        leftAfter.put(holder(index, entered), advances.size());
      } else if (!isNeutral(index)) {
        throw block.place().mistake("%s is no part of a plain service.", block.verb());
      }
    }
    if (advances.isEmpty()) {
      throw at(start).place().mistake("the service here has no ADVANCE.");
    }
    var counters = new LinkedHashMap<Visit.Holder, Boolean>();
    held.stream()
        .filter(holder -> Set.of(0, advances.size()).contains(leftAfter.getOrDefault(holder, -1)))
        .forEach(holder -> counters.put(holder, !Objects.equals(leftAfter.get(holder), 0)));
    if (held.stream()
        .anyMatch(
            holder ->
                holder.verb() != Verb.QUEUE
                    && (limit < 0
                        || !counters.containsKey(holder)
                        || !holder.equals(watchedBy(limit))))) {
      throw at(start - 1)
          .place()
          .mistake("the transaction holds two facilities or storages at once.");
    }
    return new Visit(Optional.of(server), limit, Station.UNLIMITED, advances, counters, index);
  }

  private Visit limited(Visit visit, Statement block) {
    if (visit.limit() < 0) {
      return visit;
    }
    Visit.Holder watched = watchedBy(visit.limit());
    Visit.Holder server = visit.server().orElseThrow();
    if (!watched.equals(server) && !visit.counters().containsKey(watched)) {
      throw block.place().mistake("this block does not limit the queue that follows it.");
    }
    double places = block.verb() == Verb.TEST ? placesOf(block) : size(watched);
    if (places < 1 || places > 1e9 || (watched.verb() != Verb.QUEUE && places > size(watched))) {
      throw block.place().mistake("this limit is out of range.");
    }
    boolean countsAll = visit.counters().getOrDefault(watched, true);
    return new Visit(
        visit.server(),
        visit.limit(),
        (int) places + (countsAll ? 0 : size(server)),
        visit.advances(),
        visit.counters(),
        visit.next());
  }

  private double placesOf(Statement test) {
    double bound = constants.of(test.get('B'));
    return switch (relationOf(test)) {
      case "L", "GE" -> Math.ceil(bound);
      case "LE", "G" -> Math.floor(bound) + 1;
      default -> bound == Math.rint(bound) ? bound : 0;
    };
  }

  /** What a limit looks at. */
  Visit.Holder watchedBy(int index) {
    Statement block = at(index);
    if (block.verb() == Verb.TEST
        && block.get('A').bare() instanceof Expr.Attribute read
        && CONTENT_OF.containsKey(read.sna())) {
      return new Visit.Holder(
          CONTENT_OF.get(read.sna()), (int) constants.of(read.arguments().get(0)));
    }
    if (block.verb() == Verb.GATE && Set.of("U", "NU", "SF", "SNF").contains(block.relation())) {
      return new Visit.Holder(
          block.relation().endsWith("U") ? Verb.SEIZE : Verb.ENTER, constants.entity(block));
    }
    if (block.verb() == Verb.TRANSFER
        && Set.of(Verb.SEIZE, Verb.ENTER).contains(at(exitOf(index, true)).verb())) {
      return holder(exitOf(index, true), at(exitOf(index, true)).verb());
    }
    throw block.place().mistake("this block tests something else than the room in a queue.");
  }

  /** The blocks that may enter or leave a holder. */
  long uses(Visit.Holder holder) {
    return blocks.stream()
        .filter(
            block ->
                ENTERED_BY.getOrDefault(block.verb(), block.verb()) == holder.verb()
                    && (!constants.isConstant(block.get('A'))
                        || constants.entity(block) == holder.number()))
        .count();
  }

  int size(Visit.Holder holder) {
    return holder.verb() == Verb.SEIZE
        ? 1
        : (int) Gauge.of(constants.machine(), Sna.R).orElseThrow().at(holder.number());
  }

  private Visit.Holder holder(int index, Verb verb) {
    Statement block = at(index);
    if (block.has('B') && constants.of(block.get('B')) != 1) {
      throw block.get('B').place().mistake("the transaction takes more than one unit.");
    }
    return new Visit.Holder(verb, constants.entity(block));
  }
}
