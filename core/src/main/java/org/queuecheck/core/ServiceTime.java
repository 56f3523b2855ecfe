package org.queuecheck.core;

import java.io.Serializable;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.LinearService;
import org.queuecheck.core.internal.PlainService;

/** The law of a customer's service time, given its volume. Implement it for any joint law. */
@FunctionalInterface
public interface ServiceTime extends Serializable {
  /** The law of the service time of a customer with this volume. */
  Distribution given(double volume);

  /** Service that takes exactly base + slope &times; volume; both are 0 or above. */
  static ServiceTime linearInVolume(double base, double slope) {
    return new LinearService(base, slope);
  }

  /** Service that has this law whatever the volume. */
  static ServiceTime of(Distribution law) {
    return new PlainService(law);
  }
}
