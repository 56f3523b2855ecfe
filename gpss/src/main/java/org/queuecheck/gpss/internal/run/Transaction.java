package org.queuecheck.gpss.internal.run;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.queuecheck.gpss.internal.text.Mistake;

/** A transaction. The records are reused, so that a long run allocates nothing. */
public final class Transaction {
  /** Its place among the records, which the calendar knows it by. */
  final int id;

  final SmallMap parameters = new SmallMap();

  /** When it joined each queue that it is in. */
  final SmallMap queues = new SmallMap();

  long number;
  long family;
  int priority;
  double mark;

  /** The block that it is in, or none before its GENERATE. */
  @Nullable Block block;

  /** The index of the block that it tries next. */
  int next;

  boolean isScheduled;

  /** When it is due; or, while it is suspended, the delay that remains. */
  double due;

  /** Whether its delay waits until it has all its facilities back. */
  boolean isSuspended;

  /** The facilities from which it has been preempted, and on which it keeps its claim. */
  List<Facility> claims = List.of();

  int owned;

  /** The units that it waits for at a storage. */
  int request;

  boolean wasRefused;

  /** Those with whom it waits for a condition, until it passes. */
  @Nullable Retry retry;

  Chain.@Nullable Section section;
  @Nullable Transaction before;
  @Nullable Transaction after;

  Transaction(int id) {
    this.id = id;
  }

  /**
   * What a report shows of a transaction. Blocks count from 1, and the time is its mark or when it
   * is due.
   */
  public record View(
      long number,
      int priority,
      double time,
      long family,
      int block,
      int next,
      Map<Integer, Double> parameters) {}

  View view() {
    return new View(
        number,
        priority,
        isScheduled ? due : mark,
        family,
        block == null ? 0 : block.index + 1,
        next + 1,
        parameters.toMap());
  }

  double parameter(int key, Names names) {
    int place = parameters.find(key);
    if (place < 0) {
      throw Mistake.of(
          "the transaction has no parameter %s. Give it one with ASSIGN or MARK before it is read.",
          names.labelOf(key));
    }
    return parameters.valueAt(place);
  }
}
