package org.queuecheck.gpss.internal.run;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.gpss.internal.text.Expr;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Sna;

/** The blocks that only store or record a value. */
final class Assignments {
  private Assignments() {}

  /** The new value, given the + or - after operand A. */
  private static DoubleBinaryOperator change(Operands operands) {
    double sign = operands.statement().relation().equals("-") ? -1 : 1;
    return operands.statement().relation().isEmpty()
        ? (old, value) -> value
        : (old, value) -> finite(Values.number(old) + sign * Values.number(value));
  }

  private static double finite(double value) {
    if (Double.isInfinite(value)) {
      throw Mistake.of("the result is beyond 1E308. Check the values that go into it.");
    }
    return value;
  }

  static Block assign(Operands operands) {
    IntSupplier parameter = operands.parameter('A');
    DoubleSupplier given = operands.value('B');
    DoubleSupplier value = operands.has('C') ? multiplied(operands, given) : given;
    DoubleBinaryOperator change = change(operands);
    return Block.acting(
        operands,
        transaction -> {
          int key = parameter.getAsInt();
          transaction.parameters.put(
              key,
              change.applyAsDouble(transaction.parameters.getOrZero(key), value.getAsDouble()));
        });
  }

  /** Operand C numbers a function. People also write it as the function's SNA. */
  private static DoubleSupplier multiplied(Operands operands, DoubleSupplier value) {
    Expr function = operands.statement().get('C');
    DoubleSupplier factor =
        function.is(Sna.FN)
            ? operands.value('C')
            : operands.expressions().attribute(Sna.FN, function.place(), operands.value('C'));
    return () -> finite(Values.number(value.getAsDouble()) * Values.number(factor.getAsDouble()));
  }

  static Block savevalue(Operands operands) {
    Registry<Cells>.Reference cell = operands.entity('A', operands.machine().entities.savevalues);
    DoubleSupplier value = operands.value('B');
    DoubleBinaryOperator change = change(operands);
    return Block.acting(
        operands,
        transaction ->
            cell.get().set(0, change.applyAsDouble(cell.get().get(0), value.getAsDouble())));
  }

  static Block msavevalue(Operands operands) {
    Registry<Cells>.Reference matrix = operands.entity('A', operands.machine().entities.matrices);
    DoubleSupplier[] indices = {operands.quantity('B'), operands.quantity('C')};
    DoubleSupplier value = operands.value('D');
    DoubleBinaryOperator change = change(operands);
    return Block.acting(
        operands,
        transaction -> {
          Cells cells = matrix.get();
          int place = cells.placeOf(indices);
          cells.set(place, change.applyAsDouble(cells.get(place), value.getAsDouble()));
        });
  }

  static Block logic(Operands operands) {
    Registry<Cells>.Reference cell = operands.entity('A', operands.machine().entities.switches);
    String mode = operands.statement().relation();
    return Block.acting(
        operands,
        transaction ->
            cell.get()
                .set(0, mode.equals("S") || (mode.equals("I") && cell.get().get(0) == 0) ? 1 : 0));
  }

  static Block mark(Operands operands) {
    ObjDoubleConsumer<Transaction> store =
        operands.has('A') ? operands.store('A') : (transaction, now) -> transaction.mark = now;
    return Block.acting(operands, transaction -> store.accept(transaction, operands.machine().now));
  }

  static Block index(Operands operands) {
    IntSupplier parameter = operands.parameter('A');
    DoubleSupplier added = operands.quantity('B');
    return Block.acting(
        operands,
        transaction ->
            transaction.parameters.put(
                1,
                finite(
                    Values.number(
                            transaction.parameter(parameter.getAsInt(), operands.machine().names))
                        + Values.number(added.getAsDouble()))));
  }

  static Block plus(Operands operands) {
    DoubleSupplier value = operands.value('A');
    ObjDoubleConsumer<Transaction> store = operands.store('B');
    return Block.acting(operands, transaction -> store.accept(transaction, value.getAsDouble()));
  }

  static Block tabulate(Operands operands) {
    Registry<Table>.Reference table = operands.entity('A', operands.machine().entities.tables);
    IntSupplier weight = operands.whole('B', 0, 1);
    return Block.acting(
        operands,
        transaction -> {
          DoubleSupplier argument = table.get().argument;
          if (argument == null) {
            throw Mistake.of(
                "TABULATE names a QTABLE, which DEPART fills by itself. Remove the block, or define"
                    + " a TABLE.");
          }
          table.get().record(Values.number(argument.getAsDouble()), weight.getAsInt());
        });
  }
}
