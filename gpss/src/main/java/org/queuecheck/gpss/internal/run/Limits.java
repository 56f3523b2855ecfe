package org.queuecheck.gpss.internal.run;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import org.queuecheck.core.internal.Text;
import org.queuecheck.gpss.internal.text.Mistake;

/** Stops a run that would never end, or in which the clock stands still. */
final class Limits {
  private static final long MOST_STEPS = 1_000_000_000L;
  private static final long MOST_AT_ONE_INSTANT = 50_000_000;
  private static final int DEEPEST = 100;
  private static final int CHECK_MASK = (1 << 14) - 1;

  long steps;

  /** Whether the run is given a length of time, and so needs no limit on its steps. */
  boolean hasEnd;

  private final Machine machine;
  private long stepsAtInstant;
  private double instant;
  private int depth;

  Limits(Machine machine) {
    this.machine = machine;
  }

  /** Counts a block, or a statement of a procedure. */
  void step() {
    if ((++steps & CHECK_MASK) == 0) {
      check();
    }
  }

  /** Counts work that looks at so many things in one step. */
  void steps(int count) {
    steps += count;
    if ((steps & CHECK_MASK) < count) {
      check();
    }
  }

  private void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The simulation was interrupted.");
    }
    if (machine.now != instant) {
      instant = machine.now;
      stepsAtInstant = steps;
    }
    if (steps - stepsAtInstant > MOST_AT_ONE_INSTANT) {
      throw Mistake.limit(
          "the clock has stood still for 50,000,000 steps, which is the limit. There is probably a"
              + " loop without a delay: put an ADVANCE in it, or give GENERATE an interval.");
    }
    if (steps > MOST_STEPS && !hasEnd) {
      throw Mistake.limit(
          "the run has not ended after 1,000,000,000 steps, which is the limit, and START still"
              + " waits for %s termination(s). Check that transactions reach a TERMINATE with a"
              + " count, or lower the count of START.",
          Text.count((double) machine.terminationCount));
    }
  }

  /** Works out a variable, a function or a procedure, which may use others. */
  double nested(DoubleSupplier body) {
    step();
    if (++depth > DEEPEST) {
      throw Mistake.limit(
          "variables, functions or procedures use each other more than %d deep, which is the limit."
              + " Check whether one refers to itself.",
          DEEPEST);
    }
    try {
      return body.getAsDouble();
    } catch (StackOverflowError tooDeep) {
      throw Mistake.limit(
          "variables, functions or procedures use each other too deeply. Check whether one refers"
              + " to itself.");
    } finally {
      depth--;
    }
  }
}
