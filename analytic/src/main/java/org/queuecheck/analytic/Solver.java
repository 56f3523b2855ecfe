package org.queuecheck.analytic;

import org.queuecheck.core.Model;

/** A method that solves some models. Implement it to have a method of your own cross-checked. */
public interface Solver {
  /** The method's name, as reports show it. */
  String name();

  /**
   * Solves a model.
   *
   * @throws DeclinedException with the reason, if this method does not take the model
   */
  Solution solve(Model model);
}
