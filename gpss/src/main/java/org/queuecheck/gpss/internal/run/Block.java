package org.queuecheck.gpss.internal.run;

import java.util.function.Consumer;
import org.queuecheck.gpss.internal.text.Statement;
import org.queuecheck.gpss.internal.text.Verb;

/** A block of a running model, with its counts. */
public abstract class Block extends Entity {
  final Machine machine;
  final Statement statement;
  final int index;
  long entries;
  long current;

  Block(Operands operands) {
    machine = operands.machine();
    statement = operands.statement();
    index = operands.index();
  }

  /** Lets the active transaction try to enter, and says whether it moves on. */
  abstract boolean offer(Transaction transaction);

  /** Whether it would let a transaction in now. What it reads is noted, as for a condition. */
  boolean admits(Transaction transaction) {
    return true;
  }

  public final Verb verb() {
    return statement.verb();
  }

  public final String label() {
    return statement.label();
  }

  public final long entries() {
    return entries;
  }

  public final long current() {
    return current;
  }

  /** Moves a transaction here from its last block. By default it goes on to the next. */
  final void enter(Transaction transaction) {
    leave(transaction);
    transaction.block = this;
    transaction.next = index + 1;
    entries++;
    current++;
    changed();
  }

  static void leave(Transaction transaction) {
    Block last = transaction.block;
    if (last != null) {
      last.current--;
      last.changed();
    }
  }

  @Override
  void reset(boolean emptied) {
    current = emptied ? 0 : current;
    entries = current;
    retries = emptied ? null : retries;
  }

  /** A block that never refuses, and never holds a transaction. */
  static Block acting(Operands operands, Consumer<Transaction> action) {
    return new Block(operands) {
      @Override
      boolean offer(Transaction transaction) {
        enter(transaction);
        action.accept(transaction);
        return true;
      }
    };
  }
}
