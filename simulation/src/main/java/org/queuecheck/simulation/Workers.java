package org.queuecheck.simulation;

import java.io.Serializable;
import java.util.List;

/**
 * Where a simulation's independent runs are carried out: local threads by default, or a cluster.
 */
public interface Workers {
  /**
   * A run that carries all that it needs, and gives the same result anywhere and however often.
   *
   * @param <T> its result
   */
  interface Task<T extends Serializable> extends Serializable {
    T run();
  }

  /** Runs the tasks, and returns their results in the same order. */
  <T extends Serializable> List<T> run(List<? extends Task<T>> tasks);
}
