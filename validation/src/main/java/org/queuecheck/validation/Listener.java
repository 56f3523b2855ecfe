package org.queuecheck.validation;

/** Follows a validation as it runs. Calls come from any thread, but one at a time. */
public interface Listener {
  /** A case has been solved, and is yet to be simulated. Only the solvers' rows are there. */
  default void solved(CaseResult answers) {}

  /** A case's simulation has got as far as a few words say. This is called often. */
  default void simulating(String scenario, String name, String stage) {}

  /** A case is finished. */
  default void finished(CaseResult result) {}
}
