package org.queuecheck.gpss.internal.run;

import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.queuecheck.core.internal.Text;
import org.queuecheck.gpss.internal.text.Expr;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Sna;

/** The blocks that choose where a transaction goes: TRANSFER in its modes, and LOOP. */
public final class Transfers {
  private Transfers() {}

  static Block transfer(Operands operands) {
    String mode = operands.statement().get('A').word();
    if (mode.equals("BOTH") || mode.equals("ALL")) {
      return new FirstOpen(operands, mode.equals("ALL"));
    }
    ToIntFunction<Transaction> choice =
        operands.has('A') ? choice(operands, mode) : always(operands.requiredDestination('B'));
    return Block.acting(operands, transaction -> transaction.next = choice.applyAsInt(transaction));
  }

  /** A whole number is in thousandths. A 1 that is not written as a whole number is certainty. */
  public static double probability(Expr operand, double value) {
    boolean thousandths =
        value > 1 || (operand.bare() instanceof Expr.Numeral number && !number.isReal());
    if (!(Values.number(value) >= 0 && value <= 1000)) {
      throw operand
          .place()
          .mistake(
              "the probability is %s. Give a fraction from 0 to 1, or thousandths up to 1000.",
              Text.rounded(value, 10));
    }
    return thousandths ? value / 1000 : value;
  }

  private static ToIntFunction<Transaction> always(IntSupplier block) {
    return transaction -> block.getAsInt();
  }

  private static ToIntFunction<Transaction> choice(Operands operands, String mode) {
    Machine machine = operands.machine();
    if (mode.equals("FN") || mode.equals("P")) {
      DoubleSupplier value =
          operands
              .expressions()
              .attribute(Sna.valueOf(mode), operands.statement().place(), operands.value('B'));
      DoubleSupplier offset = operands.quantity('C', 0);
      return transaction ->
          operands
              .expressions()
              .indexOf(Values.number(value.getAsDouble()) + Values.number(offset.getAsDouble()));
    }
    IntSupplier first = operands.destination('B');
    if (mode.equals("SBR")) {
      IntSupplier parameter = operands.parameter('C');
      return transaction -> {
        transaction.parameters.put(parameter.getAsInt(), operands.index() + 1);
        return first.getAsInt();
      };
    }
    IntSupplier second = operands.destination('C');
    if (mode.equals("PICK")) {
      return transaction ->
          machine.streams.get(1).bits().nextInt(first.getAsInt(), 1 + lastOfRange(first, second));
    }
    if (mode.equals("SIM")) {
      return transaction -> {
        boolean wasRefused = transaction.wasRefused;
        transaction.wasRefused = false;
        return (wasRefused ? second : first).getAsInt();
      };
    }
    Expr operand = operands.statement().get('A');
    DoubleSupplier chance = operands.quantity('A');
    return transaction ->
        (machine.streams.get(1).fraction() < probability(operand, chance.getAsDouble())
                ? second
                : first)
            .getAsInt();
  }

  private static int lastOfRange(IntSupplier first, IntSupplier last) {
    if (last.getAsInt() < first.getAsInt()) {
      throw Mistake.of("block C of this TRANSFER comes before block B. Swap them.");
    }
    return last.getAsInt();
  }

  static Block loop(Operands operands) {
    IntSupplier parameter = operands.parameter('A');
    IntSupplier again = operands.requiredDestination('B');
    return Block.acting(
        operands,
        transaction -> {
          int key = parameter.getAsInt();
          double left = Values.number(transaction.parameter(key, operands.machine().names)) - 1;
          transaction.parameters.put(key, left);
          transaction.next = left > 0 ? again.getAsInt() : transaction.next;
        });
  }

  /** TRANSFER BOTH and ALL. A transaction that no block admits waits inside. */
  private static final class FirstOpen extends Waiting {
    private final IntSupplier first;
    private final IntSupplier second;
    private final IntSupplier last;
    private final IntSupplier step;
    private final Predicate<Transaction> finder = this::findsOne;

    FirstOpen(Operands operands, boolean all) {
      super(operands);
      first = operands.destination('B');
      second = all && !operands.has('C') ? first : operands.destination('C');
      last = all ? () -> lastOfRange(first, second) : second;
      step = all ? operands.whole('D', 1, 1) : () -> last.getAsInt() - first.getAsInt();
    }

    @Override
    boolean offer(Transaction transaction) {
      if (transaction.retry == null) {
        enter(transaction);
      }
      transaction.next = index;
      return passes(transaction, finder);
    }

    private boolean findsOne(Transaction transaction) {
      int start = first.getAsInt();
      int stride = step.getAsInt();
      int count = stride == 0 ? 1 : 1 + (last.getAsInt() - start) / stride;
      for (int i = 0; i < count; i++) {
        int block = start + i * stride;
        if (block == machine.blocks.length || machine.blocks[block].admits(transaction)) {
          transaction.next = block;
          return true;
        }
      }
      return false;
    }
  }
}
