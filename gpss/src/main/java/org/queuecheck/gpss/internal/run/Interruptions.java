package org.queuecheck.gpss.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;

/** The blocks that take a facility away from its owner. */
final class Interruptions {
  private Interruptions() {}

  /**
   * What becomes of displaced transactions: they continue, are removed or keep their claim, and may
   * be sent to a block.
   */
  private record Fate(boolean continues, boolean isRemoved, Optional<IntSupplier> exit) {
    static Fate of(Operands operands, char mode, char exit, String... allowed) {
      String word = operands.statement().keyword(mode, allowed);
      if (word.equals("RE") && !operands.has(exit)) {
        throw operands
            .statement()
            .get(mode)
            .place()
            .mistake("RE needs a block for the removed transaction. Give operand %s.", exit);
      }
      return new Fate(
          word.equals("CO"),
          word.equals("RE"),
          Optional.of(exit).filter(operands::has).map(operands::destination));
    }

    void send(Machine machine, Transaction transaction) {
      exit.ifPresent(block -> machine.redirect(transaction, block.getAsInt()));
    }
  }

  /** PREEMPT. */
  static final class Preempt extends Block {
    private final Registry<Facility>.Reference facility;
    private final boolean byPriority;
    private final Fate fate;
    private final ObjDoubleConsumer<Transaction> remaining;

    Preempt(Operands operands) {
      super(operands);
      facility = operands.entity('A', machine.entities.facilities);
      byPriority = !statement.keyword('B', "PR").isEmpty();
      fate = Fate.of(operands, 'E', 'C', "RE");
      remaining = operands.store('D');
    }

    @Override
    boolean admits(Transaction transaction) {
      Facility wanted = machine.read(facility.get());
      Transaction owner = wanted.owner;
      return wanted.isAvailable
          && (owner == null
              || (owner != transaction
                  && (byPriority ? owner.priority < transaction.priority : !wanted.isPreempted)));
    }

    @Override
    boolean offer(Transaction transaction) {
      Facility wanted = facility.get();
      Resources.requireNoClaim(transaction, wanted);
      if (!admits(transaction)) {
        transaction.wasRefused = true;
        (byPriority ? wanted.delayed : wanted.pending).add(transaction);
        return false;
      }
      enter(transaction);
      Transaction victim = wanted.owner;
      if (victim != null) {
        remaining.accept(victim, machine.remainingDelay(victim));
        wanted.displace(!fate.isRemoved());
        fate.send(machine, victim);
      }
      wanted.take(transaction, true);
      return true;
    }
  }

  /** FUNAVAIL. */
  static final class Unavailable extends Block {
    private final Registry<Facility>.Reference facility;
    private final Fate ofOwner;
    private final Fate ofInterrupted;
    private final Fate ofWaiting;
    private final ObjDoubleConsumer<Transaction> remaining;

    Unavailable(Operands operands) {
      super(operands);
      facility = operands.entity('A', machine.entities.facilities);
      ofOwner = Fate.of(operands, 'B', 'C', "CO", "RE");
      ofInterrupted = Fate.of(operands, 'E', 'F', "CO", "RE");
      ofWaiting = Fate.of(operands, 'G', 'H', "CO", "RE");
      remaining = operands.store('D');
    }

    @Override
    boolean offer(Transaction transaction) {
      enter(transaction);
      Facility closed = facility.get();
      if (closed.isAvailable) {
        closed.isAvailable = false;
        List<Facility.Claim> earlier = List.copyOf(closed.interrupted);
        dealWithOwner(closed);
        earlier.forEach(claim -> dealWithInterrupted(closed, claim.victim()));
        if (ofWaiting.continues() || ofWaiting.exit().isPresent()) {
          Stream.of(closed.pending, closed.delayed)
              .flatMap(chain -> chain.toList().stream())
              .toList()
              .forEach(waiting -> dealWithWaiting(closed, waiting));
        }
        closed.serve();
        closed.changed();
      }
      return true;
    }

    private void dealWithOwner(Facility closed) {
      Transaction owner = closed.owner;
      if (owner != null) {
        remaining.accept(owner, machine.remainingDelay(owner));
        if (!ofOwner.continues()) {
          closed.displace(!ofOwner.isRemoved());
        }
        ofOwner.send(machine, owner);
      }
    }

    private void dealWithInterrupted(Facility closed, Transaction victim) {
      ofInterrupted.send(machine, victim);
      if (ofInterrupted.isRemoved()) {
        closed.withdraw(victim);
      } else if (ofInterrupted.continues()) {
        closed.continuing.add(victim);
      }
    }

    private void dealWithWaiting(Facility closed, Transaction waiting) {
      if (ofWaiting.exit().isPresent()) {
        ofWaiting.send(machine, waiting);
      } else {
        closed.continuing.add(waiting);
      }
    }
  }

  /** FAVAIL. */
  static Block available(Operands operands) {
    Registry<Facility>.Reference facility =
        operands.entity('A', operands.machine().entities.facilities);
    return Block.acting(
        operands,
        transaction -> {
          Facility opened = facility.get();
          opened.isAvailable = true;
          opened.continuing.clear();
          opened.serve();
          opened.changed();
        });
  }
}
