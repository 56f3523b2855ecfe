package org.queuecheck.gpss.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.queuecheck.gpss.internal.text.Mistake;

/** A queue entity, which only gathers statistics. */
final class Line extends Entity {
  final Level content = new Level();

  /** The QTABLEs that record the times spent here. */
  final List<Table> tables = new ArrayList<>();

  long zeroEntries;

  private final Machine machine;
  private final int number;

  Line(Machine machine, int number) {
    this.machine = machine;
    this.number = number;
  }

  void join(Transaction transaction, int units) {
    content.add(machine.now, units);
    transaction.queues.put(number, machine.now);
    changed();
  }

  void leave(Transaction transaction, int units) {
    if (units > content.content) {
      throw Mistake.of(
          "the transaction takes %d from a queue that holds %d. Let it pass a QUEUE block of the"
              + " same name before each DEPART.",
          units, content.content);
    }
    content.add(machine.now, -units);
    int place = transaction.queues.find(number);
    if (place >= 0) {
      double waited = machine.now - transaction.queues.valueAt(place);
      transaction.queues.removeAt(place);
      zeroEntries += waited == 0 ? units : 0;
      for (int i = 0; i < tables.size(); i++) {
        tables.get(i).record(waited, 1);
      }
    }
    changed();
  }

  @Override
  void reset(boolean emptied) {
    content.reset(machine.now, emptied);
    zeroEntries = 0;
  }
}
