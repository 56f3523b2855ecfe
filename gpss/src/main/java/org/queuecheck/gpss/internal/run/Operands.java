package org.queuecheck.gpss.internal.run;

import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.core.internal.Text;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Sna;
import org.queuecheck.gpss.internal.text.Statement;

/**
 * The operands of one statement, by letter, as code for one run.
 *
 * @param index the block's place, from 0
 */
record Operands(Expressions expressions, Statement statement, int index) {
  Machine machine() {
    return expressions.machine;
  }

  boolean has(char letter) {
    return statement.has(letter);
  }

  /** Any value: a name may stand for an entity's number. */
  DoubleSupplier value(char letter) {
    return expressions.compile(statement.require(letter));
  }

  /** A time or an amount. */
  DoubleSupplier quantity(char letter) {
    return expressions.quantity(statement.require(letter));
  }

  DoubleSupplier quantity(char letter, double otherwise) {
    return has(letter) ? quantity(letter) : machine().names.constant(otherwise);
  }

  /** A count or a priority, which is cut down to a whole number. */
  IntSupplier whole(char letter, int least, int otherwise) {
    if (!has(letter)) {
      return () -> otherwise;
    }
    DoubleSupplier value = quantity(letter);
    String what = "operand " + letter + " of " + statement.verb();
    return () -> Values.whole(value.getAsDouble(), least, what);
  }

  IntSupplier requiredWhole(char letter, int least) {
    statement.require(letter);
    return whole(letter, least, least);
  }

  <T extends Entity> Registry<T>.Reference entity(char letter, Registry<T> registry) {
    return registry.reference(value(letter));
  }

  IntSupplier parameter(char letter) {
    DoubleSupplier number = value(letter);
    return () -> Expressions.parameterKey(number);
  }

  /** Stores a value in the parameter that an operand names, if it is given. */
  ObjDoubleConsumer<Transaction> store(char letter) {
    if (!has(letter)) {
      return (transaction, value) -> {};
    }
    IntSupplier key = parameter(letter);
    return (transaction, value) -> transaction.parameters.put(key.getAsInt(), value);
  }

  /** The index of a block, which is the next one if the operand is left out. */
  IntSupplier destination(char letter) {
    if (!has(letter)) {
      return () -> index + 1;
    }
    DoubleSupplier location = value(letter);
    return () -> expressions.indexOf(location.getAsDouble());
  }

  IntSupplier requiredDestination(char letter) {
    statement.require(letter);
    return destination(letter);
  }

  /** The time that operands A and B of GENERATE and ADVANCE give. */
  DoubleSupplier interval() {
    DoubleSupplier mean = quantity('A', 0);
    if (!has('B')) {
      return mean;
    }
    DoubleSupplier spread = quantity('B');
    if (statement.get('B').is(Sna.FN)) {
      return () -> Values.number(mean.getAsDouble()) * Values.number(spread.getAsDouble());
    }
    Machine machine = machine();
    return () -> {
      double centre = Values.number(mean.getAsDouble());
      double half = Values.number(spread.getAsDouble());
      if (half < 0 || half > centre) {
        throw Mistake.of(
            "the half-width (%s) is negative or above the mean (%s). Give one from 0 to the mean.",
            Text.rounded(half, 10), Text.rounded(centre, 10));
      }
      return centre + half * (2 * machine.streams.get(1).fraction() - 1);
    };
  }
}
