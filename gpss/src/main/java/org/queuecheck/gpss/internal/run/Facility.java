package org.queuecheck.gpss.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Verb;

/** A facility: one owner, and those who wait for it or were preempted from it. */
public final class Facility extends Entity {
  final Level busy = new Level();
  final Chain delayed = new Chain();

  /** Those who wait to preempt an owner who has itself preempted. */
  final Chain pending = new Chain();

  /**
   * The victims who keep their claim, the next owner first, each with whether it came through
   * PREEMPT.
   */
  final Deque<Claim> interrupted = new ArrayDeque<>();

  /** Those who may use it while it is unavailable. */
  final Set<Transaction> continuing = new HashSet<>();

  @Nullable Transaction owner;
  boolean isPreempted;
  boolean isAvailable = true;

  private final Machine machine;

  /** A victim's claim. */
  record Claim(Transaction victim, boolean hadPreempted) {}

  Facility(Machine machine) {
    this.machine = machine;
  }

  /** The owner's number or 0, and the lengths of the pending, interrupt and delay chains. */
  public List<Long> chains() {
    return List.of(
        owner == null ? 0 : owner.number,
        (long) pending.size(),
        (long) interrupted.size(),
        (long) delayed.size());
  }

  boolean isFree() {
    return owner == null && isAvailable;
  }

  /** Makes a transaction the owner of a facility that has none. */
  void take(Transaction transaction, boolean preempting) {
    owner = transaction;
    isPreempted = preempting;
    transaction.owned++;
    busy.add(machine.now, 1);
    changed();
  }

  /** Frees it, or withdraws a victim's claim. */
  void release(Transaction transaction) {
    if (owner == transaction) {
      vacate();
      serve();
    } else if (transaction.claims.contains(this)) {
      withdraw(transaction);
    } else {
      throw Mistake.of(
          "the transaction frees a facility that it does not hold. Let it SEIZE or PREEMPT the"
              + " facility first, and free it once.");
    }
  }

  void withdraw(Transaction victim) {
    interrupted.removeIf(claim -> claim.victim() == victim);
    continuing.remove(victim);
    victim.claims = victim.claims.stream().filter(facility -> facility != this).toList();
    machine.resumeIfFree(victim);
  }

  /** Takes it from its owner, who may keep a claim. */
  void displace(boolean keepsClaim) {
    Transaction victim = requireNonNull(owner);
    if (keepsClaim) {
      interrupted.addFirst(new Claim(victim, isPreempted));
      victim.claims = Stream.concat(victim.claims.stream(), Stream.of(this)).toList();
      machine.suspend(victim);
    }
    vacate();
  }

  /** Hands a free facility to the next in turn, so that nobody can overtake. */
  void serve() {
    if (owner != null) {
      return;
    }
    Transaction next = nextIn(pending);
    Claim claim =
        next != null || interrupted.isEmpty()
            ? null
            : interrupted.stream().filter(each -> mayUse(each.victim())).findFirst().orElse(null);
    if (claim != null) {
      take(claim.victim(), claim.hadPreempted());
      busy.entries--;
      withdraw(claim.victim());
      return;
    }
    next = next == null ? nextIn(delayed) : next;
    if (next != null) {
      Chain.remove(next);
      Block entrance = machine.blocks[next.next];
      entrance.enter(next);
      take(next, entrance.verb() == Verb.PREEMPT);
      machine.wake(next);
    }
  }

  private @Nullable Transaction nextIn(Chain chain) {
    Transaction next = isAvailable || !continuing.isEmpty() ? chain.first() : null;
    while (next != null && !mayUse(next)) {
      next = chain.neighbour(next, true);
    }
    return next;
  }

  private boolean mayUse(Transaction transaction) {
    return isAvailable || continuing.contains(transaction);
  }

  private void vacate() {
    Transaction last = requireNonNull(owner);
    last.owned--;
    if (!isAvailable) {
      continuing.remove(last);
    }
    owner = null;
    isPreempted = false;
    busy.add(machine.now, -1);
    changed();
  }

  @Override
  void reset(boolean emptied) {
    busy.reset(machine.now, emptied);
    if (emptied) {
      owner = null;
      isPreempted = false;
      isAvailable = true;
      delayed.clear();
      pending.clear();
      interrupted.clear();
      continuing.clear();
    }
  }
}
