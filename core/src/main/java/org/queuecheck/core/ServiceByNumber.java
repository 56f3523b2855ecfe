package org.queuecheck.core;

import java.io.Serializable;
import org.queuecheck.core.distribution.Distribution;

/**
 * A service time that depends on the number of customers at a station: a lambda, or {@link Steps}.
 */
@FunctionalInterface
public interface ServiceByNumber extends Serializable {
  Distribution at(int number);
}
