package org.queuecheck.simulation.internal.random;

import java.util.function.DoubleSupplier;
import org.queuecheck.core.distribution.BuiltIn;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.internal.Laws;
import umontreal.ssj.rng.RandomStream;

/** Draws what remains of a time afresh, given how long it has lasted. */
public final class Residuals {
  /** A draw is so much cheaper than an inversion that many are worth trying first. */
  private static final int TRIES = 400;

  private final RandomStream stream;

  public Residuals(Streams streams) {
    stream = streams.stream();
  }

  /**
   * A new remaining time. The old one is a draw from the same law, and is kept where no other can
   * be had, or where it ends within the present instant.
   */
  public double redraw(
      Distribution law, DoubleSupplier draws, double age, double old, double instant) {
    if (old <= instant || Laws.isConstant(law)) {
      return old;
    }
    if (law instanceof Exponential) {
      return draws.getAsDouble();
    }
    for (int i = 0; i < TRIES; i++) {
      double whole = draws.getAsDouble();
      if (whole > age + instant) {
        return whole - age;
      }
    }
    double tail = law.survival(age + instant);
    // A user's law may get its tail as 1 - cdf, which is noise when it is small.
    return tail < (law instanceof BuiltIn ? 1e-280 : 1e-12)
        ? old
        : Math.max(0, Laws.exceededWith(law, tail * stream.nextDouble()) - age);
  }
}
