package org.queuecheck.fitting;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.queuecheck.core.distribution.Empirical;
import org.queuecheck.core.internal.Require;
import org.queuecheck.fitting.internal.Correlation;
import org.queuecheck.fitting.internal.Sample;
import org.queuecheck.fitting.internal.data.Data;
import org.queuecheck.fitting.internal.data.DataFile;
import org.queuecheck.fitting.internal.data.Request;

/**
 * Measured durations, in the order of measurement: at most 20,000,000, each 0 or from 1e-100 to
 * 1e100.
 */
public final class Durations {
  private final double[] values;
  private final List<String> notes;

  private Durations(double[] values, List<String> notes) {
    this.values = values;
    this.notes = notes;
  }

  /** These durations, of which there must be one or more. */
  public static Durations of(double... values) {
    Require.that(
        values.length > 0 && values.length <= Sample.MOST_VALUES,
        "Durations: there are %d values. Give from 1 to 20,000,000.",
        values.length);
    for (int index = 0; index < values.length; index++) {
      if (!Sample.inRange(values[index])) {
        throw new IllegalArgumentException(
            "Durations: value "
                + (index + 1)
                + " ("
                + values[index]
                + ") must be 0 or from 1e-100 to 1e100. Correct or remove it.");
      }
    }
    return new Durations(values.clone(), List.of());
  }

  /**
   * Reads the only column of durations in a text, gzip or .xlsx file of up to 1 GB. Empty cells and
   * totals are left out, with a warning.
   *
   * @throws IllegalArgumentException with the line and the cause, if a value is ambiguous, negative
   *     or not a number
   */
  public static Durations read(Path file) throws IOException {
    return from(DataFile.read(file, Request.of(Optional.empty())));
  }

  /**
   * As {@link #read(Path)}, for the column with this name in any letter case, or this number from
   * 1.
   */
  public static Durations read(Path file, String column) throws IOException {
    return from(DataFile.read(file, Request.of(Optional.of(column))));
  }

  private static Durations from(Data file) {
    return new Durations(file.values(), file.notes());
  }

  /** The number of durations. */
  public int size() {
    return values.length;
  }

  /** A copy of the durations. */
  public double[] values() {
    return values.clone();
  }

  /** The average duration. */
  public double mean() {
    return Arrays.stream(values).sum() / values.length;
  }

  /** The durations as they are, each drawn with the same chance. */
  public Empirical empirical() {
    return Empirical.of(values);
  }

  /**
   * What was assumed in reading, and whether there are zeros or successive values are correlated.
   */
  public List<String> warnings() {
    var warnings = new ArrayList<>(notes);
    long zeros = Arrays.stream(values).filter(value -> value == 0).count();
    if (zeros > 0) {
      warnings.add(
          "Zeros make up "
              + zeros
              + " of the "
              + size()
              + " durations. Fitted laws describe only the others; the empirical law keeps all.");
    }
    Correlation.of(values)
        .ifPresent(
            correlation ->
                warnings.add(
                    String.format(
                        Locale.ROOT,
                        "Successive values are correlated (%.2g at lag 1). A model draws them"
                            + " independently, so it may misjudge the waits.",
                        correlation)));
    return List.copyOf(warnings);
  }

  Sample sample() {
    return new Sample(values);
  }
}
