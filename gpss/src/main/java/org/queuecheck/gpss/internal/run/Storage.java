package org.queuecheck.gpss.internal.run;

import org.queuecheck.gpss.internal.text.Mistake;

/** A storage: so many units, and those who wait for some. */
public final class Storage extends Entity {
  final Level used = new Level();
  final Chain delayed = new Chain();

  /** It is 0 until a STORAGE command defines it. */
  int capacity;

  boolean isAvailable = true;

  private final Machine machine;

  /** No waiting transaction asks for less. */
  private int leastRequest = Integer.MAX_VALUE;

  Storage(Machine machine) {
    this.machine = machine;
  }

  public int capacity() {
    return capacity;
  }

  public long leastContent() {
    return used.least;
  }

  public int delayed() {
    return delayed.size();
  }

  long free() {
    return capacity - used.content;
  }

  boolean hasRoomFor(int units) {
    if (units > capacity) {
      throw Mistake.of(
          "the transaction asks for %d units of a storage that has %d. Ask for fewer, or enlarge"
              + " the STORAGE.",
          units, capacity);
    }
    return isAvailable && units <= free();
  }

  void take(int units) {
    used.add(machine.now, units);
    changed();
  }

  void await(Transaction transaction, int units) {
    leastRequest = delayed.size() == 0 ? units : Math.min(leastRequest, units);
    transaction.request = units;
    delayed.add(transaction);
  }

  void giveBack(int units) {
    if (units > used.content) {
      throw Mistake.of(
          "the transaction gives back %d unit(s) of a storage in which %d are in use. Match every"
              + " LEAVE with an ENTER.",
          units, used.content);
    }
    used.add(machine.now, -units);
    serve();
  }

  /** Admits each waiting transaction whose request fits, and skips the others. */
  void serve() {
    int leastSkipped = Integer.MAX_VALUE;
    Transaction next = delayed.first();
    while (next != null && isAvailable && free() >= leastRequest) {
      Transaction candidate = next;
      next = delayed.neighbour(candidate, true);
      if (candidate.request <= free()) {
        Chain.remove(candidate);
        machine.blocks[candidate.next].enter(candidate);
        used.add(machine.now, candidate.request);
        machine.wake(candidate);
      } else {
        leastSkipped = Math.min(leastSkipped, candidate.request);
      }
    }
    leastRequest = next == null ? leastSkipped : leastRequest;
    changed();
  }

  @Override
  void reset(boolean emptied) {
    used.reset(machine.now, emptied);
    if (emptied) {
      isAvailable = true;
      delayed.clear();
    }
  }
}
