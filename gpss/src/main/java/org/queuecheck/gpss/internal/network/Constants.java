package org.queuecheck.gpss.internal.network;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.queuecheck.gpss.internal.run.Interpreter;
import org.queuecheck.gpss.internal.run.Machine;
import org.queuecheck.gpss.internal.text.Expr;
import org.queuecheck.gpss.internal.text.Program;
import org.queuecheck.gpss.internal.text.Sna;
import org.queuecheck.gpss.internal.text.Statement;
import org.queuecheck.gpss.internal.text.Verb;
import org.queuecheck.simulation.Generator;
import org.queuecheck.simulation.internal.random.Streams;

/** Reads off a program's text what does not change during a run. */
final class Constants {
  private static final int MOST_TERMS = 10_000;

  private final Program program;
  private final Interpreter defined;
  private int terms;

  Constants(Program program) {
    this.program = program;
    defined = new Interpreter(program, new Streams(Generator.XOSHIRO, 0));
    defined.define();
  }

  /** The value of an operand that must be constant. */
  double of(Expr operand) {
    if (!isConstant(operand)) {
      throw operand.place().mistake("this operand changes during the run.");
    }
    return defined.valueOf(operand);
  }

  /** The number of the entity that a block names. */
  int entity(Statement block) {
    return (int) of(block.get('A'));
  }

  Machine machine() {
    return defined.machine();
  }

  boolean isConstant(Expr operand) {
    terms = 0;
    return isFixed(operand, 0);
  }

  private boolean isFixed(Expr operand, int depth) {
    Expr bare = operand.bare();
    if (depth > 50 || ++terms > MOST_TERMS) {
      return false;
    }
    if (bare instanceof Expr.Operation operation) {
      return isFixed(operation.left(), depth + 1) && isFixed(operation.right(), depth + 1);
    }
    if (bare instanceof Expr.Call call) {
      return Set.of("ABS", "EXP", "INT", "LOG", "SQR").contains(call.name())
          && !program.procedures().containsKey(call.name())
          && call.arguments().stream().allMatch(argument -> isFixed(argument, depth + 1));
    }
    if (bare instanceof Expr.Attribute read
        && read.sna() == Sna.X
        && isName(read.arguments().get(0))) {
      return program.blocks().stream()
          .filter(block -> block.verb() == Verb.SAVEVALUE)
          .allMatch(
              block ->
                  isName(block.get('A'))
                      && defined.valueOf(block.get('A'))
                          != defined.valueOf(read.arguments().get(0)));
    }
    return isName(bare)
        || (bare.is(Sna.V)
            && definitionOf(bare)
                .filter(variable -> isFixed(variable.get('A'), depth + 1))
                .isPresent());
  }

  private static boolean isName(Expr operand) {
    return operand instanceof Expr.Name || operand instanceof Expr.Numeral;
  }

  /** A function reads its points when it is defined, and misses a later EQU. */
  void requireSettled(Statement function) {
    Set<String> names =
        function.points().stream().map(point -> point.bare().word()).collect(Collectors.toSet());
    program.commands().stream()
        .dropWhile(command -> !command.equals(function))
        .filter(command -> command.verb() == Verb.EQU && names.contains(command.label()))
        .findFirst()
        .ifPresent(
            command -> {
              throw command
                  .place()
                  .mistake(
                      "this EQU changes a point of the function %s after its definition.",
                      function.label());
            });
  }

  /** The one command that defines the variable or the function that an SNA reads. */
  Optional<Statement> definitionOf(Expr operand) {
    if (!(operand instanceof Expr.Attribute read
        && (read.is(Sna.V) || read.is(Sna.FN))
        && isName(read.arguments().get(0)))) {
      return Optional.empty();
    }
    Set<Verb> verbs =
        read.is(Sna.FN) ? Set.of(Verb.FUNCTION) : Set.of(Verb.VARIABLE, Verb.FVARIABLE);
    double number = defined.valueOf(read.arguments().get(0));
    List<Statement> found =
        program.commands().stream()
            .filter(
                command ->
                    verbs.contains(command.verb())
                        && defined.valueOf(new Expr.Name(command.place(), command.label()))
                            == number)
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }
}
