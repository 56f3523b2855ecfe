package org.queuecheck.validation.internal;

import org.queuecheck.core.Measure;

/** How narrow a range must be for consistency with it to count as agreement. */
final class Width {
  private static final double OF_A_MEAN = 0.05;
  private static final double OF_A_SHARE = 0.25;

  private Width() {}

  static boolean isNarrow(Measure measure, double value, double halfWidth) {
    return halfWidth <= limit(measure, value);
  }

  static double limit(Measure measure, double value) {
    return (measure.isShare() ? OF_A_SHARE : OF_A_MEAN) * Math.abs(value) + 1e-299;
  }
}
