package org.queuecheck.gpss.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A block at which transactions may have to wait until a condition holds. */
abstract class Waiting extends Block {
  private final List<Entity> reads = new ArrayList<>();

  /**
   * The transactions for which the condition is the same, by priority, on which PREEMPT depends.
   */
  private final Map<Integer, Retry> alike = new HashMap<>();

  Waiting(Operands operands) {
    super(operands);
  }

  /**
   * Tests a condition. If it fails, the transaction waits for a change in what the test has read.
   */
  final boolean passes(Transaction transaction, Predicate<Transaction> condition) {
    reads.clear();
    machine.reads = reads;
    machine.readsOwnState = false;
    boolean holds = condition.test(transaction);
    machine.reads = null;
    if (holds) {
      Retry.leave(transaction);
      return true;
    }
    transaction.wasRefused = true;
    Retry shared = alike.computeIfAbsent(transaction.priority, priority -> new Retry(machine));
    Retry earlier = transaction.retry;
    (!machine.readsOwnState
            ? shared
            : earlier != null && earlier != shared ? earlier : new Retry(machine))
        .add(transaction, reads);
    return false;
  }

  @Override
  void reset(boolean emptied) {
    super.reset(emptied);
    if (emptied) {
      alike.clear();
    }
  }
}
