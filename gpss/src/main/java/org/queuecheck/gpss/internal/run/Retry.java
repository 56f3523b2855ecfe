package org.queuecheck.gpss.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Transactions that wait at one block until an entity changes. If the condition is the same for all
 * of them, only the first is woken, and the next when that one passes. So a change costs the same
 * however many wait.
 */
final class Retry {
  private static final Comparator<Retry> BY_TURN =
      Comparator.comparingLong(retry -> retry.turns.getOrDefault(retry.waiting.first(), 0L));

  private final Machine machine;
  private final Chain waiting = new Chain();

  /** The order in which its transactions were first refused, among all of the run. */
  private final Map<@Nullable Transaction, Long> turns = new HashMap<>(2);

  private final List<Entity> watched = new ArrayList<>(2);
  private @Nullable Transaction awake;

  Retry(Machine machine) {
    this.machine = machine;
  }

  int size() {
    return waiting.size();
  }

  /**
   * Takes a transaction that was refused after reading these entities. One that was woken keeps its
   * place.
   */
  void add(Transaction transaction, List<Entity> read) {
    if (transaction == awake) {
      awake = null;
      waiting.addAhead(transaction);
    } else {
      leave(transaction);
      transaction.retry = this;
      turns.put(transaction, machine.nextTurn());
      waiting.add(transaction);
    }
    for (Entity entity : read) {
      entity.retries = entity.retries == null ? new LinkedHashSet<>() : entity.retries;
      if (entity.retries.add(this)) {
        watched.add(entity);
      }
    }
  }

  /**
   * Ends a transaction's wait, if it has one. If it was the one who was woken, the next takes its
   * turn.
   */
  static void leave(Transaction transaction) {
    Retry retry = transaction.retry;
    if (retry != null) {
      transaction.retry = null;
      retry.turns.remove(transaction);
      if (retry.awake == transaction) {
        retry.awake = retry.waiting.takeFirst();
        if (retry.awake != null) {
          retry.machine.wakeAhead(retry.awake);
        }
      }
    }
  }

  static void wake(Entity entity) {
    var woken = new ArrayList<>(requireNonNull(entity.retries));
    woken.sort(BY_TURN);
    woken.forEach(Retry::wake);
  }

  private void wake() {
    for (Entity entity : watched) {
      if (entity.retries != null && entity.retries.remove(this) && entity.retries.isEmpty()) {
        entity.retries = null;
      }
    }
    watched.clear();
    if (awake == null) {
      awake = waiting.takeFirst();
      if (awake != null) {
        machine.wake(awake);
      }
    }
  }
}
