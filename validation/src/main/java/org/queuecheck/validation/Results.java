package org.queuecheck.validation;

import java.util.List;
import org.queuecheck.simulation.Generator;

/**
 * All that a validation found, and what it takes to repeat it.
 *
 * @param toolVersion the release of QueueCheck that ran it
 * @param complete false if it was interrupted, and holds only the cases that had finished
 */
public record Results(
    String toolVersion, Settings settings, boolean complete, List<CaseResult> cases) {
  /** Which of the two independent answers a run works out. */
  public enum Sides {
    BOTH,
    ANALYTIC,
    SIMULATION
  }

  /**
   * The settings that the figures depend on.
   *
   * @param asNeeded whether the precision was pursued only {@linkplain Validation#asNeeded as
   *     needed}
   */
  public record Settings(
      long seed,
      double precision,
      boolean rare,
      Generator generator,
      boolean asNeeded,
      Sides sides) {
    /** The settings of a run of both sides to the full precision. */
    public Settings(long seed, double precision, boolean rare, Generator generator) {
      this(seed, precision, rare, generator, false, Sides.BOTH);
    }
  }

  public Results {
    cases = List.copyOf(cases);
  }

  /** The number of figures with this verdict. */
  public long count(Verdict verdict) {
    return cases.stream().mapToLong(result -> result.count(verdict)).sum();
  }

  /** The cases that could not be run, in whole or in part. */
  public List<CaseResult> failures() {
    return cases.stream().filter(result -> result.failure() != null).toList();
  }

  /** Whether every case ran and nothing disagrees. */
  public boolean passed() {
    return complete && failures().isEmpty() && count(Verdict.DISAGREES) == 0;
  }
}
