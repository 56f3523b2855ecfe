package org.queuecheck.gpss.internal.run;

import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Text;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Verb;

/** The blocks that make transactions, let time pass for them, and end them. */
final class Lifetimes {
  private Lifetimes() {}

  private static double checked(double delay) {
    if (!(Values.number(delay) >= 0 && delay < 1e300)) {
      throw Mistake.of(
          "the time to wait is %s, and must be from 0 to 1E300. Keep it in that range, for example"
              + " with Abs(Normal(...)).",
          Text.rounded(delay, 10));
    }
    return delay;
  }

  /** GENERATE. */
  static final class Generate extends Block {
    private final DoubleSupplier interval;
    private final DoubleSupplier offset;
    private final IntSupplier limit;
    private final IntSupplier priority;
    private long left;

    Generate(Operands operands) {
      super(operands);
      if (!operands.has('A') && !operands.has('D')) {
        throw statement
            .place()
            .mistake(
                "GENERATE has neither an interval nor a limit, and would never stop. Give operand A"
                    + " or D.");
      }
      interval = operands.interval();
      offset = operands.quantity('C', 0);
      limit = operands.whole('D', 0, 0);
      priority = operands.whole('E', Integer.MIN_VALUE, 0);
    }

    void prime() {
      int most = limit.getAsInt();
      left = most == 0 ? Long.MAX_VALUE : most;
      double first = checked(offset.getAsDouble());
      schedule(first > 0 ? first : checked(interval.getAsDouble()));
    }

    private void schedule(double delay) {
      Transaction next = machine.transactions.create();
      next.next = index;
      next.priority = priority.getAsInt();
      left--;
      if (delay > 0) {
        machine.transactions.schedule(next, machine.now + delay);
      } else {
        machine.wake(next);
      }
    }

    @Override
    boolean offer(Transaction transaction) {
      if (transaction.block != null) {
        throw Mistake.of(
            "the transaction tries to enter a GENERATE block. Put a TERMINATE or a TRANSFER before"
                + " that block.");
      }
      enter(transaction);
      transaction.mark = machine.now;
      if (left > 0) {
        schedule(checked(interval.getAsDouble()));
      }
      return true;
    }
  }

  /** ADVANCE. */
  static final class Advance extends Block {
    private final DoubleSupplier interval;

    Advance(Operands operands) {
      super(operands);
      interval = operands.interval();
    }

    @Override
    boolean offer(Transaction transaction) {
      enter(transaction);
      double delay = checked(interval.getAsDouble());
      if (delay > 0) {
        machine.delay(transaction, delay);
      }
      return delay == 0;
    }
  }

  /** TERMINATE. */
  static final class Terminate extends Block {
    private final IntSupplier count;

    Terminate(Operands operands) {
      super(operands);
      count = operands.whole('A', 0, 0);
    }

    @Override
    boolean offer(Transaction transaction) {
      enter(transaction);
      machine.terminationCount -= count.getAsInt();
      machine.destroy(transaction);
      return false;
    }
  }

  /** BUFFER, and PRIORITY, which may add one. */
  static final class Reorder extends Block {
    private final @Nullable IntSupplier priority;
    private final boolean buffers;

    Reorder(Operands operands) {
      super(operands);
      priority = verb() == Verb.PRIORITY ? operands.requiredWhole('A', Integer.MIN_VALUE) : null;
      buffers = priority == null || !statement.keyword('B', "BU").isEmpty();
    }

    @Override
    boolean offer(Transaction transaction) {
      enter(transaction);
      if (priority != null) {
        machine.setPriority(transaction, priority.getAsInt());
      }
      if (buffers) {
        machine.wake(transaction);
      }
      return !buffers;
    }
  }
}
