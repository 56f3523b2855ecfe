package org.queuecheck.gpss.internal.run;

import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.queuecheck.gpss.internal.text.Expr;
import org.queuecheck.gpss.internal.text.Sna;

/** The blocks of user chains. */
final class Links {
  private Links() {}

  /** LINK. */
  static final class Link extends Block {
    private final Registry<UserChain>.Reference chain;
    private final String order;
    private final @Nullable DoubleSupplier key;
    private final @Nullable IntSupplier alternative;

    Link(Operands operands) {
      super(operands);
      chain = operands.entity('A', machine.entities.chains);
      order = statement.require('B').word();
      key = Set.of("FIFO", "LIFO", "PR").contains(order) ? null : attributeOf(operands, 'B');
      alternative = operands.has('C') ? operands.destination('C') : null;
    }

    @Override
    boolean offer(Transaction transaction) {
      enter(transaction);
      UserChain target = chain.get();
      boolean wasOn = target.indicator;
      target.indicator = true;
      if (alternative != null && !wasOn) {
        transaction.next = alternative.getAsInt();
        return true;
      }
      if (key != null) {
        target.members.add(transaction, Values.number(key.getAsDouble()));
      } else if (order.equals("PR")) {
        target.members.add(transaction);
      } else {
        target.members.addAtEnd(transaction, order.equals("FIFO"));
      }
      target.count();
      return false;
    }
  }

  /** A bare number or name stands for the parameter that it numbers. */
  private static DoubleSupplier attributeOf(Operands operands, char letter) {
    Expr operand = operands.statement().get(letter);
    return operand instanceof Expr.Numeral || operand instanceof Expr.Name
        ? operands.expressions().attribute(Sna.P, operand.place(), operands.value(letter))
        : operands.value(letter);
  }

  /** UNLINK. */
  static final class Unlink extends Block {
    private final Registry<UserChain>.Reference chain;
    private final IntSupplier destination;
    private final IntSupplier most;
    private final IntSupplier otherwise;
    private final boolean fromBack;
    private final Relation relation;

    /** What is read of each member, and what it is compared with. Null if every member will do. */
    private final @Nullable DoubleSupplier tested;

    private final DoubleSupplier reference;

    Unlink(Operands operands) {
      super(operands);
      chain = operands.entity('A', machine.entities.chains);
      destination = operands.requiredDestination('B');
      most =
          statement.get('C').word().equals("ALL")
              ? () -> Integer.MAX_VALUE
              : operands.whole('C', 0, Integer.MAX_VALUE);
      otherwise = operands.destination('F');
      fromBack = statement.get('D').word().equals("BACK");
      boolean ofTruth = statement.get('D').is(Sna.BV) && !operands.has('E');
      relation =
          statement.relation().isEmpty() || ofTruth
              ? Relation.E
              : Relation.valueOf(statement.relation());
      tested = fromBack || !operands.has('D') ? null : attributeOf(operands, 'D');
      reference =
          operands.has('E') ? operands.value('E') : ofTruth || tested == null ? () -> 1 : tested;
    }

    @Override
    boolean offer(Transaction transaction) {
      enter(transaction);
      UserChain source = chain.get();
      int limit = most.getAsInt();
      double wanted = reference.getAsDouble();
      Transaction next = fromBack ? source.members.last() : source.members.first();
      source.indicator &= next != null;
      int sent = 0;
      while (next != null && sent < limit) {
        Transaction member = next;
        next = source.members.neighbour(member, !fromBack);
        if (matches(member, wanted)) {
          Chain.remove(member);
          member.next = destination.getAsInt();
          machine.wake(member);
          sent++;
        }
      }
      source.count();
      transaction.next = sent == 0 ? otherwise.getAsInt() : transaction.next;
      return true;
    }

    private boolean matches(Transaction member, double wanted) {
      if (tested == null) {
        return true;
      }
      machine.limits.step();
      Transaction mover = machine.active;
      machine.active = member;
      double value = tested.getAsDouble();
      machine.active = mover;
      return relation.holds(value, wanted);
    }
  }
}
