package org.queuecheck.gpss.internal.run;

import java.util.HashMap;
import org.queuecheck.gpss.internal.text.Expr;
import org.queuecheck.gpss.internal.text.Program;
import org.queuecheck.gpss.internal.text.Statement;
import org.queuecheck.gpss.internal.text.Verb;
import org.queuecheck.simulation.Generator;
import org.queuecheck.simulation.internal.random.Streams;

/** Finds the mistakes that a run would show late, or only by never ending. */
public record ProgramCheck(Program program) {
  public void run() {
    new Interpreter(program, new Streams(Generator.XOSHIRO, 0)).machine();
    var labels = new HashMap<String, Statement>();
    for (Statement block : program.blocks()) {
      Statement earlier = block.label().isEmpty() ? null : labels.put(block.label(), block);
      if (earlier != null) {
        throw block
            .place()
            .mistake(
                "the label %s is already used in line %d. Give each block its own label.",
                block.label(), earlier.place().line());
      }
    }
  }

  /** Refuses a program that has no START, or in which nothing lowers its count. */
  public void requireEnd() {
    Statement last = program.blocks().get(program.blocks().size() - 1);
    if (!program.hasStart()) {
      throw last.place()
          .mistake("the model has no START. Add one, or give its count with --start N.");
    }
    if (program.blocks().stream()
        .noneMatch(
            block ->
                block.verb() == Verb.TERMINATE
                    && block.has('A')
                    && !(block.get('A') instanceof Expr.Numeral count && count.value() == 0))) {
      throw last.place()
          .mistake(
              "no TERMINATE has a count, so the run would never end. Write TERMINATE 1 where"
                  + " transactions are to be counted.");
    }
  }
}
