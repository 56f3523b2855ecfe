package org.queuecheck.gpss.internal.run;

/** A user chain, on which LINK parks transactions. */
final class UserChain extends Entity {
  final Chain members = new Chain();
  final Level content = new Level();

  /** While it is off, a LINK with an alternative lets one transaction pass. */
  boolean indicator;

  private final Machine machine;

  UserChain(Machine machine) {
    this.machine = machine;
  }

  /** Brings the statistics up to date with the members. */
  void count() {
    content.add(machine.now, members.size() - content.content);
    changed();
  }

  @Override
  void reset(boolean emptied) {
    content.reset(machine.now, emptied);
    if (emptied) {
      members.clear();
      indicator = false;
    }
  }
}
