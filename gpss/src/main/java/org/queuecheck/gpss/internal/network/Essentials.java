package org.queuecheck.gpss.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.queuecheck.gpss.internal.text.Expr;
import org.queuecheck.gpss.internal.text.Program;
import org.queuecheck.gpss.internal.text.Statement;
import org.queuecheck.gpss.internal.text.Verb;

/**
 * What a program's steady state depends on. A long run leaves out the rest, since a log can
 * overflow its matrix and a late source can outlast the warm-up.
 *
 * @param open the GENERATE blocks of open flows
 * @param closed those of closed flows
 * @param watched what the limits look at
 */
record Essentials(
    Visits visits,
    Constants constants,
    Set<Statement> open,
    Set<Statement> closed,
    Set<Visit.Holder> watched) {
  Program of(Program program) {
    return new Program(
        program.file(),
        IntStream.range(0, program.blocks().size()).mapToObj(this::block).toList(),
        program.commands(),
        program.procedures());
  }

  private Statement block(int index) {
    Statement block = visits.at(index);
    if (open.contains(block) || closed.contains(block)) {
      var operands = new ArrayList<Expr>();
      for (char letter = 'A'; letter <= 'E'; letter++) {
        boolean delaysStart = letter == 'C' || (letter < 'C' && closed.contains(block));
        operands.add(delaysStart ? new Expr.Omitted(block.place()) : block.get(letter));
      }
      return new Statement(
          block.place(), block.label(), Verb.GENERATE, "", List.copyOf(operands), List.of());
    }
    return block.verb() == Verb.GENERATE || (visits.isNeutral(index) && !isWatched(block))
        ? new Statement(block.place(), block.label(), Verb.TRACE, "", List.of(), List.of())
        : block;
  }

  private boolean isWatched(Statement block) {
    return (block.verb() == Verb.QUEUE || block.verb() == Verb.DEPART)
        && constants.isConstant(block.get('A'))
        && watched.contains(new Visit.Holder(Verb.QUEUE, constants.entity(block)));
  }
}
