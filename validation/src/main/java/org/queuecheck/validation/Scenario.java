package org.queuecheck.validation;

import java.util.List;

/**
 * A group of cases to cross-check. To run from the command line it needs a constructor without
 * parameters.
 */
@FunctionalInterface
public interface Scenario {
  /** The cases, each with a name of its own. */
  List<Case> cases();

  /**
   * The name in reports, by default that of the class. With a case's name, it picks the case's
   * random streams.
   */
  default String name() {
    return getClass().isSynthetic() || getClass().isAnonymousClass()
        ? "scenario"
        : getClass().getSimpleName();
  }
}
