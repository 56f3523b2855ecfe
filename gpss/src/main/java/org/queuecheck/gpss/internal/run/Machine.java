package org.queuecheck.gpss.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.ListSampler;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Text;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Verb;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * One run of a model: the clock, the current events chain, and the scheduler that moves
 * transactions.
 */
public final class Machine {
  public final Names names = new Names();
  public final Values values = new Values();
  public final Entities entities = new Entities(this, names);

  final RandomStreams streams;
  final Transactions transactions;
  final Limits limits = new Limits(this);
  Block[] blocks = {};
  double now;

  /** When the statistics were last started. */
  double resetAt;

  long terminationCount;

  /** The transaction that moves, or whose attributes an expression is asked about. */
  @Nullable Transaction active;

  /** While a condition is tested: the entities that it reads. */
  @Nullable List<Entity> reads;

  /** Whether it has read anything that differs from one transaction or one test to the next. */
  boolean readsOwnState;

  /**
   * Whether those who wait for a server count in no block, so that an ADVANCE counts only those
   * whose time runs.
   */
  boolean waitsOutside;

  private final Chain current = new Chain();
  private final List<Transaction> ties = new ArrayList<>();
  private boolean outranked;
  private int position;
  private long turns;
  private long events;

  Machine(Streams random, boolean interrupts) {
    streams = new RandomStreams(random);
    transactions = new Transactions(interrupts);
  }

  public double now() {
    return now;
  }

  public double resetAt() {
    return resetAt;
  }

  /** The times that a transaction has come off the future events chain. */
  public long events() {
    return events;
  }

  /** The blocks tried, and the statements of procedures. */
  public long steps() {
    return limits.steps;
  }

  public List<Block> blocks() {
    return List.of(blocks);
  }

  public List<Transaction.View> currentEvents() {
    return current.toList().stream().map(Transaction::view).toList();
  }

  public List<Transaction.View> futureEvents() {
    return transactions.scheduled().stream().map(Transaction::view).toList();
  }

  /**
   * Runs until the termination count is used up, or else up to a time. It tells each length of time
   * that passes.
   */
  void run(double end, @Nullable DoubleConsumer passing) {
    try {
      while (terminationCount > 0) {
        Transaction next = current.size() > 0 ? current.takeFirst() : advanceClock(end, passing);
        if (next == null) {
          break;
        }
        move(next);
      }
      active = null;
    } catch (Mistake mistake) {
      Block block = blocks[Math.min(position, blocks.length - 1)];
      throw mistake
          .at(block.statement.place())
          .during(
              "This happened at time "
                  + Text.rounded(now, 10)
                  + (active == null ? "" : ", to transaction " + active.number)
                  + ", at block "
                  + (block.index + 1)
                  + " ("
                  + block.verb()
                  + ").");
    }
  }

  private void move(Transaction transaction) {
    Block[] all = blocks;
    active = transaction;
    outranked = false;
    while (true) {
      position = transaction.next;
      if (position == all.length) {
        throw Mistake.of(
            "the transaction runs past the last block. End the model with TERMINATE or TRANSFER.");
      }
      limits.step();
      if (!all[position].offer(transaction)) {
        return;
      }
      if (outranked) {
        current.addAhead(transaction);
        return;
      }
    }
  }

  private @Nullable Transaction advanceClock(double end, @Nullable DoubleConsumer passing) {
    double due = transactions.nextTime();
    if (due == Double.POSITIVE_INFINITY && end == due) {
      throw Mistake.of(
          "nothing more can happen, but START still waits for %d termination(s), and %s"
              + " transaction(s) are blocked. Lower its count, or look for a GENERATE limit or a"
              + " facility that is never freed.",
          terminationCount, Text.count(transactions.alive()));
    }
    if (passing != null) {
      passing.accept(Math.min(due, end) - now);
    }
    now = Math.min(due, end);
    if (due > end) {
      return null;
    }
    events++;
    Transaction first = transactions.takeNext();
    return transactions.nextTime() == due ? shuffleTies(first) : first;
  }

  private @Nullable Transaction shuffleTies(Transaction first) {
    ties.add(first);
    while (transactions.nextTime() == now) {
      ties.add(transactions.takeNext());
      events++;
    }
    ListSampler.shuffle(streams.get(1).bits(), ties);
    ties.forEach(current::add);
    ties.clear();
    return current.takeFirst();
  }

  /** Puts a transaction on the current events chain, behind its equals. */
  void wake(Transaction transaction) {
    current.add(transaction);
    outranked |= active != null && transaction.priority > active.priority;
  }

  /** Notes that a transaction must wait for a facility or a storage. */
  void refuse(Transaction transaction) {
    transaction.wasRefused = true;
    if (waitsOutside) {
      Block.leave(transaction);
      transaction.block = null;
    }
  }

  void wakeAhead(Transaction transaction) {
    current.addAhead(transaction);
    outranked |= active != null && transaction.priority > active.priority;
  }

  /** The active transaction gives way if it has lowered its priority below another's. */
  void setPriority(Transaction transaction, int priority) {
    transaction.priority = priority;
    Transaction first = current.first();
    outranked = first != null && first.priority > priority;
  }

  long nextTurn() {
    return ++turns;
  }

  /**
   * Holds a transaction for a time. The time of one that has been preempted runs only once it has
   * its facilities back.
   */
  void delay(Transaction transaction, double time) {
    if (transaction.claims.isEmpty()) {
      transactions.schedule(transaction, now + time);
    } else {
      transaction.isSuspended = true;
      transaction.due = time;
    }
  }

  void suspend(Transaction victim) {
    if (victim.isScheduled) {
      transactions.cancel(victim);
      delay(victim, victim.due - now);
    }
  }

  void resumeIfFree(Transaction victim) {
    if (victim.isSuspended && victim.claims.isEmpty()) {
      victim.isSuspended = false;
      delay(victim, victim.due);
    }
  }

  double remainingDelay(Transaction transaction) {
    return transaction.isScheduled
        ? transaction.due - now
        : transaction.isSuspended ? transaction.due : 0;
  }

  /** Takes a transaction from wherever it waits, and sends it to a block. */
  void redirect(Transaction transaction, int block) {
    transaction.next = block;
    if (transaction != active) {
      if (transaction.isScheduled) {
        transactions.cancel(transaction);
      }
      transaction.isSuspended = false;
      Chain.remove(transaction);
      Retry.leave(transaction);
      if (transaction.block != null && transaction.block.verb() == Verb.LINK) {
        entities.chains.all().values().forEach(UserChain::count);
      }
      wake(transaction);
    }
  }

  void destroy(Transaction transaction) {
    if (transaction.owned > 0) {
      throw Mistake.of(
          "the transaction ends while it still owns a facility. Let it RELEASE or RETURN the"
              + " facility first.");
    }
    while (!transaction.claims.isEmpty()) {
      transaction.claims.get(0).withdraw(transaction);
    }
    Block.leave(transaction);
    transactions.recycle(transaction);
  }

  /** Notes that a condition depends on an entity. */
  <T extends Entity> T read(T entity) {
    if (reads != null) {
      reads.add(entity);
    }
    return entity;
  }

  /** The transaction whose attributes an expression reads. */
  Transaction own() {
    readsOwnState = true;
    if (active == null) {
      throw Mistake.of(
          "there is no transaction here whose attributes could be read. Use them only in blocks"
              + " that a transaction enters.");
    }
    return active;
  }

  /** Starts the statistics again. After a CLEAR, it also starts without transactions at time 0. */
  void reset(boolean emptied) {
    if (emptied) {
      now = 0;
      current.clear();
      transactions.clear();
    }
    resetAt = now;
    entities.reset(emptied);
    Stream.of(blocks).forEach(block -> block.reset(emptied));
  }
}
