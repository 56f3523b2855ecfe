package org.queuecheck.gpss.internal.run;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.queuecheck.gpss.internal.text.Expr;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Sna;
import org.queuecheck.gpss.internal.text.Statement;
import org.queuecheck.gpss.internal.text.Verb;

/** Turns the commands that define or set something into code. */
final class Definitions {
  private static final int MOST_CLASSES = 100_000;

  private Definitions() {}

  static Runnable compile(Operands operands) {
    Machine machine = operands.machine();
    Entities entities = machine.entities;
    Statement statement = operands.statement();
    return switch (statement.verb()) {
      case EQU -> {
        Names.Slot name = machine.names.slot(statement.label());
        DoubleSupplier value = operands.value('A');
        yield () -> name.value = value.getAsDouble();
      }
      case STORAGE -> {
        IntSupplier capacity = operands.requiredWhole('A', 1);
        yield defining(
            operands,
            entities.storages,
            storage -> {
              storage.capacity = capacity.getAsInt();
              storage.serve();
            });
      }
      case TABLE, QTABLE -> table(operands);
      case FUNCTION -> {
        Supplier<DoubleSupplier> body = Functions.compile(operands);
        yield defining(operands, entities.functions, function -> function.body = body.get());
      }
      case VARIABLE, FVARIABLE -> {
        DoubleSupplier body = operands.value('A');
        yield defining(operands, entities.variables, variable -> variable.body = body);
      }
      case BVARIABLE -> {
        DoubleSupplier body = operands.quantity('A');
        yield defining(
            operands,
            entities.booleans,
            variable -> variable.body = () -> Values.number(body.getAsDouble()) != 0 ? 1 : 0);
      }
      case MATRIX -> {
        statement.require('B');
        List<IntSupplier> sizes =
            "BCDEFG"
                .chars()
                .filter(letter -> operands.has((char) letter))
                .mapToObj(letter -> operands.whole((char) letter, 1, 1))
                .toList();
        yield defining(
            operands,
            entities.matrices,
            matrix -> matrix.define(sizes.stream().mapToInt(IntSupplier::getAsInt).toArray()));
      }
      case INITIAL -> initial(operands);
      default -> seeds(operands);
    };
  }

  private static <T extends Entity> Runnable defining(
      Operands operands, Registry<T> registry, Consumer<T> definition) {
    Names.Slot name = operands.machine().names.slot(operands.statement().label());
    registry.reference(name);
    return () -> definition.accept(registry.any(name.getAsDouble()));
  }

  private static Runnable table(Operands operands) {
    Entities entities = operands.machine().entities;
    boolean ofQueue = operands.statement().verb() == Verb.QTABLE;
    DoubleSupplier argument = operands.value('A');
    Registry<Line>.Reference queue = entities.queues.reference(ofQueue ? argument : () -> 0);
    DoubleSupplier first = operands.quantity('B');
    DoubleSupplier width = operands.quantity('C');
    IntSupplier classes = operands.requiredWhole('D', 1);
    return defining(
        operands,
        entities.tables,
        table -> {
          if (!(width.getAsDouble() > 0) || classes.getAsInt() > MOST_CLASSES) {
            throw Mistake.of(
                "the table has %d classes of the width %s. Give at most 100,000, of a width above"
                    + " 0.",
                classes.getAsInt(), operands.machine().values.text(width.getAsDouble()));
          }
          table.define(
              ofQueue ? null : argument,
              Values.number(first.getAsDouble()),
              width.getAsDouble(),
              classes.getAsInt());
          entities.queues.all().values().forEach(any -> any.tables.remove(table));
          if (ofQueue) {
            queue.get().tables.add(table);
          }
        });
  }

  private static Runnable initial(Operands operands) {
    Entities entities = operands.machine().entities;
    Expr target = operands.statement().require('A');
    DoubleSupplier value =
        operands.statement().get('B').word().equals("UNSPECIFIED")
            ? () -> Values.UNSPECIFIED
            : operands.has('B') ? operands.value('B') : () -> 1;
    if (target instanceof Expr.Name) {
      Registry<Cells>.Reference matrix = operands.entity('A', entities.matrices);
      return () -> matrix.get().fill(value.getAsDouble());
    }
    if (!(target instanceof Expr.Attribute read)
        || !EnumSet.of(Sna.X, Sna.MX, Sna.LS).contains(read.sna())) {
      throw target
          .place()
          .mistake(
              "INITIAL cannot set this. Give X$Name, MX$Name(row,column), LS$Name or the name of a"
                  + " matrix.");
    }
    DoubleSupplier[] arguments = operands.expressions().compileAll(read.arguments());
    DoubleSupplier[] indices = Arrays.copyOfRange(arguments, 1, arguments.length);
    Registry<Cells>.Reference cells =
        (read.sna() == Sna.X
                ? entities.savevalues
                : read.sna() == Sna.LS ? entities.switches : entities.matrices)
            .reference(arguments[0]);
    return () -> {
      double given = value.getAsDouble();
      cells.get().set(cells.get().placeOf(indices), read.sna() == Sna.LS && given != 0 ? 1 : given);
    };
  }

  private static Runnable seeds(Operands operands) {
    List<IntSupplier> seeds =
        "ABCDEFG".chars().mapToObj(letter -> operands.whole((char) letter, 0, -1)).toList();
    return () ->
        IntStream.range(0, seeds.size())
            .filter(i -> seeds.get(i).getAsInt() >= 0)
            .forEach(i -> operands.machine().streams.seed(i + 1, seeds.get(i).getAsInt()));
  }
}
