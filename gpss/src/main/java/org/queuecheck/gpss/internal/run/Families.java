package org.queuecheck.gpss.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Verb;

/** The blocks of assembly sets, in which copies of a transaction are made and meet again. */
final class Families {
  private Families() {}

  static Block split(Operands operands) {
    Machine machine = operands.machine();
    IntSupplier count = operands.requiredWhole('A', 0);
    IntSupplier destination = operands.destination('B');
    Optional<IntSupplier> serial = Optional.of('C').filter(operands::has).map(operands::parameter);
    return Block.acting(
        operands,
        parent -> {
          int copies = count.getAsInt();
          int key = serial.map(IntSupplier::getAsInt).orElse(0);
          double last = Values.number(parent.parameters.getOrZero(key));
          for (int i = 1; i <= copies; i++) {
            Transaction copy = machine.transactions.create();
            copy.family = parent.family;
            copy.priority = parent.priority;
            copy.mark = parent.mark;
            copy.parameters.copyFrom(parent.parameters);
            if (key > 0) {
              copy.parameters.put(key, last + 1 + i);
            }
            copy.block = parent.block;
            copy.next = destination.getAsInt();
            requireNonNull(copy.block).current++;
            machine.limits.steps(1 + parent.parameters.size());
            machine.wake(copy);
          }
          if (key > 0) {
            parent.parameters.put(key, last + 1);
          }
        });
  }

  static Block adopt(Operands operands) {
    IntSupplier family = operands.requiredWhole('A', 1);
    return Block.acting(operands, transaction -> transaction.family = family.getAsInt());
  }

  /**
   * The members of one set who are held at a block, how many must come, and how many it has
   * destroyed.
   */
  private static final class Held {
    final Chain members = new Chain();
    int wanted;
    int destroyed;
  }

  /** A block that holds transactions by their assembly set. */
  private abstract static class Holding extends Block {
    final Map<Long, Held> sets = new HashMap<>();

    Holding(Operands operands) {
      super(operands);
    }

    @Override
    final void reset(boolean emptied) {
      super.reset(emptied);
      if (emptied) {
        sets.clear();
      }
    }
  }

  /** ASSEMBLE and GATHER. */
  static final class Gather extends Holding {
    private final IntSupplier count;

    Gather(Operands operands) {
      super(operands);
      count = operands.requiredWhole('A', 1);
    }

    @Override
    boolean offer(Transaction transaction) {
      enter(transaction);
      long family = transaction.family;
      Held held = sets.get(family);
      // A member that was preempted and sent away no longer counts.
      if (held == null || held.members.size() == 0) {
        int wanted = count.getAsInt();
        if (wanted == 1) {
          return true;
        }
        held = new Held();
        held.wanted = wanted;
        sets.put(family, held);
      }
      if (verb() == Verb.ASSEMBLE && held.members.size() > 0) {
        machine.destroy(transaction);
        held.destroyed++;
      } else {
        held.members.addAtEnd(transaction, true);
      }
      if (held.members.size() + held.destroyed == held.wanted) {
        sets.remove(family);
        for (Transaction next = held.members.takeFirst();
            next != null;
            next = held.members.takeFirst()) {
          machine.wake(next);
        }
      }
      return false;
    }
  }

  /** MATCH. */
  static final class Match extends Holding {
    private final IntSupplier conjugate;

    Match(Operands operands) {
      super(operands);
      conjugate = operands.requiredDestination('A');
    }

    boolean holdsRelativeOf(Transaction transaction) {
      Held held = sets.get(transaction.family);
      return held != null && held.members.size() > 0;
    }

    @Override
    boolean offer(Transaction transaction) {
      enter(transaction);
      if (!(machine.blocks[conjugate.getAsInt()] instanceof Match other)) {
        throw Mistake.of(
            "operand A of MATCH names a block that is no MATCH. Give the label of the other MATCH"
                + " block.");
      }
      if (!other.holdsRelativeOf(transaction)) {
        sets.computeIfAbsent(transaction.family, family -> new Held())
            .members
            .addAtEnd(transaction, true);
        return false;
      }
      Chain relatives = requireNonNull(other.sets.get(transaction.family)).members;
      machine.wake(requireNonNull(relatives.takeFirst()));
      if (relatives.size() == 0) {
        other.sets.remove(transaction.family);
      }
      return true;
    }
  }
}
