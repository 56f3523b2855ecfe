package org.queuecheck.gpss.internal.run;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Something that transactions can read, and so wait for. */
public abstract class Entity {
  /** Those who wait for it to change, or null if nobody does. */
  @Nullable Set<Retry> retries;

  /** Starts its statistics again. After a CLEAR, it is also emptied. */
  abstract void reset(boolean emptied);

  /** Wakes those who wait for it. */
  final void changed() {
    if (retries != null) {
      Retry.wake(this);
    }
  }

  /** The number of transactions on its retry chain. */
  public final int retrying() {
    return retries == null ? 0 : retries.stream().mapToInt(Retry::size).sum();
  }
}
