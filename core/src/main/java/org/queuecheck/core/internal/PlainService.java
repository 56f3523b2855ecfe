package org.queuecheck.core.internal;

import java.util.Optional;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.distribution.Distribution;

/** Service time that does not depend on the volume. */
public record PlainService(Distribution law) implements ServiceTime {
  public PlainService {
    Laws.checked("Station", "service", law);
  }

  /** The law of a service time, unless it depends on the volume. */
  public static Optional<Distribution> lawOf(ServiceTime service) {
    return service instanceof PlainService plain ? Optional.of(plain.law) : Optional.empty();
  }

  @Override
  public Distribution given(double volume) {
    return law;
  }

  @Override
  public String toString() {
    return law.toString();
  }
}
