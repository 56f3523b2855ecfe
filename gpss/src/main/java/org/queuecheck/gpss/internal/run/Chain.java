package org.queuecheck.gpss.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Transactions in rising order of a key, and in their own order among equals. With the priority
 * negated as the key, it serves the current events and all who wait. The cost is logarithmic in the
 * distinct keys.
 */
final class Chain {
  /** The transactions of one key, as a doubly linked list. */
  static final class Section {
    private final Chain chain;
    private double key;
    private @Nullable Transaction first;
    private @Nullable Transaction last;

    private Section(Chain chain, double key) {
      this.chain = chain;
      this.key = key;
    }
  }

  /**
   * The first section. It is kept even when the chain is empty, so that one key costs no lookup.
   */
  private Section front = new Section(this, 0);

  private final TreeMap<Double, Section> others = new TreeMap<>();
  private int size;

  int size() {
    return size;
  }

  @Nullable Transaction first() {
    return front.first;
  }

  @Nullable Transaction last() {
    return (others.isEmpty() ? front : others.lastEntry().getValue()).last;
  }

  /** The neighbour of a member, towards the back or else towards the front. */
  @Nullable Transaction neighbour(Transaction member, boolean backwards) {
    Transaction near = backwards ? member.after : member.before;
    Section section = requireNonNull(member.section);
    if (near != null || (!backwards && section == front)) {
      return near;
    }
    Map.Entry<Double, Section> beyond =
        backwards ? others.higherEntry(section.key) : others.lowerEntry(section.key);
    return backwards
        ? (beyond == null ? null : beyond.getValue().first)
        : (beyond == null ? front : beyond.getValue()).last;
  }

  /** Puts a transaction behind those of its priority. */
  void add(Transaction transaction) {
    add(transaction, -(double) transaction.priority);
  }

  void add(Transaction transaction, double key) {
    Section section = sectionFor(key);
    link(transaction, section, section.last, null);
  }

  /** Puts a transaction ahead of those of its priority. */
  void addAhead(Transaction transaction) {
    Section section = sectionFor(-(double) transaction.priority);
    link(transaction, section, null, section.first);
  }

  /** Puts a transaction at the very back, or else at the very front. */
  void addAtEnd(Transaction transaction, boolean back) {
    Section section = back && !others.isEmpty() ? others.lastEntry().getValue() : front;
    link(transaction, section, back ? section.last : null, back ? null : section.first);
  }

  /** Takes a transaction off the chain that it is on, if it is on one. */
  static void remove(Transaction transaction) {
    Section section = transaction.section;
    if (section == null) {
      return;
    }
    if (transaction.before == null) {
      section.first = transaction.after;
    } else {
      transaction.before.after = transaction.after;
    }
    if (transaction.after == null) {
      section.last = transaction.before;
    } else {
      transaction.after.before = transaction.before;
    }
    transaction.section = null;
    if (--section.chain.size > 0 && section.first == null) {
      section.chain.drop(section);
    }
  }

  @Nullable Transaction takeFirst() {
    Transaction first = front.first;
    if (first != null) {
      remove(first);
    }
    return first;
  }

  List<Transaction> toList() {
    var all = new ArrayList<Transaction>();
    for (Transaction member = first(); member != null; member = neighbour(member, true)) {
      all.add(member);
    }
    return all;
  }

  void clear() {
    toList().forEach(Chain::remove);
  }

  private void drop(Section empty) {
    if (empty == front) {
      front = others.pollFirstEntry().getValue();
    } else {
      others.remove(empty.key);
    }
  }

  private Section sectionFor(double signedKey) {
    // Adding zero turns -0.0, which a tree would tell from 0.0, into that.
    double key = signedKey + 0.0;
    if (size == 0 || key == front.key) {
      front.key = key;
    } else if (key < front.key) {
      others.put(front.key, front);
      front = new Section(this, key);
    } else {
      return others.computeIfAbsent(key, any -> new Section(this, key));
    }
    return front;
  }

  private void link(
      Transaction transaction,
      Section section,
      @Nullable Transaction before,
      @Nullable Transaction after) {
    transaction.section = section;
    transaction.before = before;
    transaction.after = after;
    if (before == null) {
      section.first = transaction;
    } else {
      before.after = transaction;
    }
    if (after == null) {
      section.last = transaction;
    } else {
      after.before = transaction;
    }
    size++;
  }
}
