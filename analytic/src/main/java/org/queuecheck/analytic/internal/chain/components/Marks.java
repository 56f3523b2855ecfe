package org.queuecheck.analytic.internal.chain.components;

/**
 * What a customer carries from station to station, as one number: a label that the members of a
 * closed source's batch share, or the copies that a fork makes, and whether it is the tagged
 * customer whose times are followed.
 */
final class Marks {
  /** The mark of a customer whose source waits for no one else. */
  static final int ALONE = 0;

  static final int TAG = 1;

  /** The mark of the batch that is being admitted. */
  static final int ARRIVING = 2;

  private Marks() {}

  static int label(int mark) {
    return mark & ~TAG;
  }

  /** The label of the batch with this number, from 0. */
  static int ofBatch(int number) {
    return ARRIVING * (2 + number);
  }

  static boolean isTagged(int mark) {
    return (mark & TAG) != 0;
  }
}
