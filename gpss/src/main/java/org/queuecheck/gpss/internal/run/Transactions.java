package org.queuecheck.gpss.internal.run;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.simulation.internal.engine.Calendar;

/** The transactions of a run, and the future events chain on which they wait for their time. */
final class Transactions {
  static final int MOST = 1_000_000;

  private final boolean cancellable;
  private final ArrayDeque<Transaction> unused = new ArrayDeque<>();
  private Transaction[] records = new Transaction[16];
  private int size;
  private long numbered;
  private Calendar future;

  /** A calendar from which nobody is ever taken early is the faster. */
  Transactions(boolean cancellable) {
    this.cancellable = cancellable;
    future = new Calendar(cancellable);
  }

  Transaction create() {
    Transaction fresh = unused.isEmpty() ? allocate() : unused.pop();
    fresh.number = ++numbered;
    fresh.family = fresh.number;
    fresh.block = null;
    fresh.wasRefused = false;
    fresh.parameters.clear();
    fresh.queues.clear();
    return fresh;
  }

  private Transaction allocate() {
    if (size == MOST) {
      throw Mistake.limit(
          "the model holds 1,000,000 transactions at once, which is the limit. They are made faster"
              + " than they end: give GENERATE an interval or a limit, and look for an overloaded"
              + " queue or a SPLIT in a loop.");
    }
    records = size < records.length ? records : Arrays.copyOf(records, 2 * size);
    records[size] = new Transaction(size);
    return records[size++];
  }

  void recycle(Transaction transaction) {
    unused.push(transaction);
  }

  void schedule(Transaction transaction, double due) {
    transaction.isScheduled = true;
    transaction.due = due;
    future.add(due, transaction.id);
  }

  void cancel(Transaction transaction) {
    transaction.isScheduled = false;
    future.cancel(transaction.id);
  }

  /** The earliest time on the future events chain, or infinity. */
  double nextTime() {
    return future.firstTime();
  }

  Transaction takeNext() {
    Transaction next = records[future.takeFirst()];
    next.isScheduled = false;
    return next;
  }

  List<Transaction> scheduled() {
    return Arrays.stream(records, 0, size)
        .filter(each -> each.isScheduled)
        .sorted(Comparator.comparingDouble(each -> each.due))
        .toList();
  }

  int alive() {
    return size - unused.size();
  }

  void clear() {
    records = new Transaction[16];
    size = 0;
    numbered = 0;
    unused.clear();
    future = new Calendar(cancellable);
  }
}
