package org.queuecheck.benchmarks;

/**
 * The figures that every contender must reproduce.
 *
 * @param probability p(k) for k = {@code state}
 * @param noise a bound on the relative standard error of either figure in a full run, from the
 *     spread of 50 runs
 */
record Reference(double meanWait, int state, double probability, double noise) {
  /** A right answer is this far out about twice in a billion checks. */
  private static final double STANDARD_ERRORS = 6;

  /** Throws unless the figures from a run of so many customers are right within its noise. */
  void check(Figures figures, int customers, String run) {
    double tolerance = STANDARD_ERRORS * noise * Math.sqrt((double) Workload.CUSTOMERS / customers);
    check(run + ": the mean wait", figures.meanWait(), meanWait, tolerance);
    check(
        run + ": p(" + state + ")",
        figures.probability().applyAsDouble(state),
        probability,
        tolerance);
  }

  private static void check(String figure, double found, double expected, double tolerance) {
    if (!(Math.abs(found - expected) <= tolerance * expected)) {
      throw new IllegalStateException(
          figure + " is " + found + ", but should be " + expected + ".");
    }
  }
}
