package org.queuecheck.gpss.internal.run;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** A function or a variable, which is worked out at each use. */
final class Formula extends Entity {
  /** Null until a command defines it. */
  @Nullable DoubleSupplier body;

  @Override
  void reset(boolean emptied) {}
}
