package org.queuecheck.gpss.internal.run;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Verb;

/** The blocks that take and free facilities and storages, and those of queues. */
final class Resources {
  private Resources() {}

  /** SEIZE. */
  static final class Seize extends Block {
    private final Registry<Facility>.Reference facility;

    Seize(Operands operands) {
      super(operands);
      facility = operands.entity('A', machine.entities.facilities);
    }

    @Override
    boolean admits(Transaction transaction) {
      return machine.read(facility.get()).isFree();
    }

    @Override
    boolean offer(Transaction transaction) {
      Facility wanted = facility.get();
      if (!wanted.isFree()) {
        requireNoClaim(transaction, wanted);
        machine.refuse(transaction);
        wanted.delayed.add(transaction);
        return false;
      }
      enter(transaction);
      wanted.take(transaction, false);
      return true;
    }
  }

  static void requireNoClaim(Transaction transaction, Facility facility) {
    if (!transaction.claims.isEmpty() && transaction.claims.contains(facility)) {
      throw Mistake.of(
          "the transaction asks for a facility on which it still has a claim after being preempted."
              + " Let it RELEASE the facility first, or give PREEMPT the operand RE.");
    }
  }

  /** RELEASE and RETURN. */
  static final class Release extends Block {
    private final Registry<Facility>.Reference facility;

    Release(Operands operands) {
      super(operands);
      facility = operands.entity('A', machine.entities.facilities);
    }

    @Override
    boolean offer(Transaction transaction) {
      enter(transaction);
      facility.get().release(transaction);
      return true;
    }
  }

  /** ENTER. */
  static final class Enter extends Block {
    private final Registry<Storage>.Reference storage;
    private final IntSupplier units;

    Enter(Operands operands) {
      super(operands);
      storage = operands.entity('A', machine.entities.storages);
      units = operands.whole('B', 0, 1);
    }

    @Override
    boolean admits(Transaction transaction) {
      return machine.read(storage.get()).hasRoomFor(units.getAsInt());
    }

    @Override
    boolean offer(Transaction transaction) {
      Storage wanted = storage.get();
      int request = units.getAsInt();
      if (!wanted.hasRoomFor(request)) {
        machine.refuse(transaction);
        wanted.await(transaction, request);
        return false;
      }
      enter(transaction);
      wanted.take(request);
      return true;
    }
  }

  /** QUEUE and DEPART. */
  static final class Queueing extends Block {
    private final Registry<Line>.Reference queue;
    private final @Nullable IntSupplier units;
    private final boolean joins;

    Queueing(Operands operands) {
      super(operands);
      queue = operands.entity('A', machine.entities.queues);
      units = operands.has('B') ? operands.whole('B', 0, 1) : null;
      joins = verb() == Verb.QUEUE;
    }

    @Override
    boolean offer(Transaction transaction) {
      enter(transaction);
      int amount = units == null ? 1 : units.getAsInt();
      if (joins) {
        queue.get().join(transaction, amount);
      } else {
        queue.get().leave(transaction, amount);
      }
      return true;
    }
  }

  static Block leave(Operands operands) {
    Registry<Storage>.Reference storage =
        operands.entity('A', operands.machine().entities.storages);
    IntSupplier units = operands.whole('B', 0, 1);
    return Block.acting(operands, transaction -> storage.get().giveBack(units.getAsInt()));
  }

  /** SAVAIL and SUNAVAIL. */
  static Block storageAvailability(Operands operands, boolean available) {
    Registry<Storage>.Reference storage =
        operands.entity('A', operands.machine().entities.storages);
    return Block.acting(
        operands,
        transaction -> {
          storage.get().isAvailable = available;
          storage.get().serve();
        });
  }
}
