package org.queuecheck.core.internal.states;

import java.io.Serializable;

/**
 * Holds a state model's content where the other modules can read it, and users need not.
 *
 * @param <S> the states
 */
public abstract class Specified<S> implements Serializable {
  final Specification<S> specification;

  protected Specified(Specification<S> specification) {
    this.specification = specification;
  }
}
