package org.queuecheck.simulation.internal.meter;

import java.io.Serializable;

/** What a watch gathered in one stretch of a run. */
public sealed interface Recording extends Serializable permits Bins, Histogram {
  /** This together with what the same watch gathered in another stretch. */
  Recording plus(Recording other);
}
