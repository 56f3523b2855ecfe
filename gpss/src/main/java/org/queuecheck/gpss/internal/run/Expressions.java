package org.queuecheck.gpss.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.queuecheck.core.internal.Text;
import org.queuecheck.gpss.internal.text.Expr;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Place;
import org.queuecheck.gpss.internal.text.Reserved;
import org.queuecheck.gpss.internal.text.Sna;

/** Turns expressions into code for one run, in the scope of the model or of one procedure. */
final class Expressions {
  private static final double FREE_MEMORY = 2_000_000_000;

  final Machine machine;
  private final Procedures procedures;
  private final Procedures.Scope scope;

  Expressions(Machine machine, Procedures procedures, Procedures.Scope scope) {
    this.machine = machine;
    this.procedures = procedures;
    this.scope = scope;
  }

  DoubleSupplier compile(Expr expression) {
    if (expression instanceof Expr.Numeral number) {
      return machine.names.constant(number.value());
    }
    if (expression instanceof Expr.Parenthesized outer) {
      return compile(outer.inner());
    }
    if (expression instanceof Expr.Name name) {
      return scope.reader(name.name()).orElseGet(() -> global(name));
    }
    if (expression instanceof Expr.Attribute read) {
      return attribute(read.sna(), read.place(), compileAll(read.arguments()));
    }
    if (expression instanceof Expr.Operation operation) {
      return operation(operation);
    }
    if (expression instanceof Expr.Call call) {
      return procedures
          .call(call, () -> compileAll(call.arguments()))
          .orElseGet(
              () ->
                  Library.call(
                      machine,
                      call,
                      call.arguments().stream()
                          .map(this::quantity)
                          .toArray(DoubleSupplier[]::new)));
    }
    if (expression instanceof Expr.Element element) {
      return element(matrix(element), compileAll(element.indices()));
    }
    if (expression instanceof Expr.Quoted quoted) {
      return machine.names.constant(machine.values.of(quoted.text()));
    }
    throw expression
        .place()
        .mistake(
            "an operand is missing. Give a number, a name, an SNA or an expression in"
                + " parentheses.");
  }

  /**
   * A value to calculate with. A name there that nothing gives a value would silently be 10000 or
   * more.
   */
  DoubleSupplier quantity(Expr expression) {
    DoubleSupplier code = compile(expression);
    return code instanceof Names.Slot slot
            && Double.isNaN(slot.value)
            && expression.bare() instanceof Expr.Name name
        ? () -> {
          if (Double.isNaN(slot.value) && !Values.isString(slot.value)) {
            throw name.place()
                .mistake(
                    "the name %s has no value. Give it one with EQU, or read a variable, a function"
                        + " or a savevalue with V$, FN$ or X$.",
                    name.name());
          }
          return slot.value;
        }
        : code;
  }

  DoubleSupplier[] compileAll(List<Expr> expressions) {
    return expressions.stream().map(this::compile).toArray(DoubleSupplier[]::new);
  }

  Names.Slot global(Expr.Name name) {
    Reserved.requireFree(name.name(), name.place());
    return machine.names.slot(name.name());
  }

  Supplier<Cells> matrix(Expr.Element element) {
    return scope
        .matrix(element.matrix())
        .orElseGet(
            () ->
                machine.entities.matrices.reference(
                        global(new Expr.Name(element.place(), element.matrix())))
                    ::get);
  }

  private DoubleSupplier element(Supplier<Cells> matrix, DoubleSupplier[] indices) {
    return () -> {
      Cells cells = machine.read(matrix.get());
      return cells.get(cells.placeOf(indices));
    };
  }

  /** An SNA whose first argument, if it has any, numbers its entity. */
  DoubleSupplier attribute(Sna sna, Place place, DoubleSupplier... arguments) {
    Optional<Gauge<?>> gauge = Gauge.of(machine, sna);
    if (gauge.isPresent()) {
      return gauge.get().reader(machine, arguments[0]);
    }
    return switch (sna) {
      case AC1 -> () -> machine.now;
      case C1 -> () -> machine.now - machine.resetAt;
      case TG1 -> () -> (double) machine.terminationCount;
      case Z1 -> () -> FREE_MEMORY;
      case M1 -> () -> machine.now - machine.own().mark;
      case PR -> () -> machine.own().priority;
      case XN1 -> () -> (double) machine.own().number;
      case A1 -> () -> (double) machine.own().family;
      case RN -> fraction(arguments[0], value -> Math.floor(1000 * value));
      case P -> () -> machine.own().parameter(parameterKey(arguments[0]), machine.names);
      case MP ->
          () ->
              machine.now
                  - Values.number(
                      machine.own().parameter(parameterKey(arguments[0]), machine.names));
      case N -> () -> (double) block(arguments[0]).entries;
      case W -> () -> (double) block(arguments[0]).current;
      case MB ->
          () ->
              block(arguments[0]) instanceof Families.Match match
                      && match.holdsRelativeOf(machine.own())
                  ? 1
                  : 0;
      case MX ->
          element(
              machine.entities.matrices.reference(arguments[0])::get,
              Arrays.copyOfRange(arguments, 1, arguments.length));
      default ->
          throw place.mistake(
              "%s is not supported, as QueueCheck leaves out groups. Write the model without it.",
              sna);
    };
  }

  /** A function of a uniform number below 1, from the stream that an operand numbers. */
  DoubleSupplier fraction(DoubleSupplier stream, DoubleUnaryOperator function) {
    return () -> {
      machine.readsOwnState = true;
      return function.applyAsDouble(
          machine
              .streams
              .get(Values.whole(stream.getAsDouble(), 1, "the number of the random stream"))
              .fraction());
    };
  }

  static int parameterKey(DoubleSupplier number) {
    return Values.whole(number.getAsDouble(), 1, "the number of the parameter");
  }

  /** The index of the block at a location. */
  int indexOf(double location) {
    if (!(Values.number(location) >= 1 && location < machine.blocks.length + 1)) {
      throw Mistake.of(
          "there is no block %s. Give a label, or a number from 1 to %d.",
          location == (int) location
              ? machine.names.labelOf((int) location)
              : Text.rounded(location, 10),
          machine.blocks.length);
    }
    return (int) location - 1;
  }

  private Block block(DoubleSupplier location) {
    return machine.read(machine.blocks[indexOf(location.getAsDouble())]);
  }

  private DoubleSupplier operation(Expr.Operation operation) {
    Expr.Operator operator = operation.operator();
    if (operator == Expr.Operator.EQUAL || operator == Expr.Operator.NOT_EQUAL) {
      DoubleSupplier left = compile(operation.left());
      DoubleSupplier right = compile(operation.right());
      return () ->
          Relation.E.holds(left.getAsDouble(), right.getAsDouble())
                  == (operator == Expr.Operator.EQUAL)
              ? 1
              : 0;
    }
    DoubleSupplier left = quantity(operation.left());
    DoubleSupplier right = quantity(operation.right());
    return () -> {
      double first = Values.number(left.getAsDouble());
      double second = Values.number(right.getAsDouble());
      double value = apply(operator, first, second);
      if (!Double.isFinite(value)) {
        throw operation
            .place()
            .mistake(
                Math.abs(second) < 1 && operator != Expr.Operator.POWER
                    ? "%s is divided by %s, which counts as zero. Test the divisor first."
                    : "%s and %s give no finite result here. Check both values.",
                Text.rounded(first, 10),
                Text.rounded(second, 10));
      }
      return value;
    };
  }

  private static double apply(Expr.Operator operator, double first, double second) {
    return switch (operator) {
      case PLUS -> first + second;
      case MINUS -> first - second;
      case TIMES -> first * second;
      case OVER -> first / second;
      case POWER -> Math.pow(first, second);
      case QUOTIENT -> truncated(truncated(first) / truncated(second));
      case REMAINDER -> truncated(first) % truncated(second);
      case LESS -> first < second ? 1 : 0;
      case AT_MOST -> first <= second ? 1 : 0;
      case GREATER -> first > second ? 1 : 0;
      case AT_LEAST -> first >= second ? 1 : 0;
      case AND -> first != 0 && second != 0 ? 1 : 0;
      case OR -> first != 0 || second != 0 ? 1 : 0;
      case EQUAL, NOT_EQUAL -> throw new AssertionError("strings can be equal too");
    };
  }

  private static double truncated(double value) {
    return value < 0 ? Math.ceil(value) : Math.floor(value);
  }
}
