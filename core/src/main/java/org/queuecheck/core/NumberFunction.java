package org.queuecheck.core;

import java.io.Serializable;

/** A value that depends on the number of customers at a station: a lambda, or {@link Steps}. */
@FunctionalInterface
public interface NumberFunction extends Serializable {
  double at(int number);
}
