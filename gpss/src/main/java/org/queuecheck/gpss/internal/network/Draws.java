package org.queuecheck.gpss.internal.network;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.gpss.internal.text.Expr;
import org.queuecheck.gpss.internal.text.Program;
import org.queuecheck.gpss.internal.text.Statement;
import org.queuecheck.gpss.internal.text.Verb;

/** Refuses a program whose random numbers may depend on each other. */
record Draws(Program program, Constants constants) {
  void requireIndependent() {
    for (Statement command : program.commands()) {
      if (command.verb() == Verb.RMULT
          && IntStream.range(0, 7)
                  .mapToDouble(
                      i ->
                          command.has((char) ('A' + i))
                              ? constants.of(command.get((char) ('A' + i)))
                              : i + 1)
                  .distinct()
                  .count()
              < 7) {
        throw command
            .place()
            .mistake(
                "two random streams have the same seed, so their numbers are not independent.");
      }
    }
    if (!program.procedures().isEmpty()) {
      Stream.concat(program.blocks().stream(), program.commands().stream())
          .filter(statement -> statement.operands().stream().anyMatch(this::callsProcedure))
          .findFirst()
          .ifPresent(
              statement -> {
                throw statement.place().mistake("a PLUS procedure is called here.");
              });
    }
  }

  private boolean callsProcedure(Expr operand) {
    Expr bare = operand.bare();
    List<Expr> parts =
        bare instanceof Expr.Call call
            ? call.arguments()
            : bare instanceof Expr.Attribute read
                ? read.arguments()
                : bare instanceof Expr.Element element
                    ? element.indices()
                    : bare instanceof Expr.Operation both
                        ? List.of(both.left(), both.right())
                        : List.of();
    return (bare instanceof Expr.Call call && program.procedures().containsKey(call.name()))
        || parts.stream().anyMatch(this::callsProcedure);
  }
}
