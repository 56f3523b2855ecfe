package org.queuecheck.fitting.internal.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** The gaps between the instants of one column, or the time from one column to another. */
final class Differences implements Collector {
  private final Layout layout;
  private final int[] columns;
  private final Instants instants;
  private final OptionalInt date;
  private final Doubles lines = new Doubles();

  Differences(Layout layout, int[] columns, Request request) {
    this.layout = layout;
    this.columns = columns.clone();
    date = columns.length == 1 ? layout.dateFor(columns[0]) : OptionalInt.empty();
    instants = new Instants(request.spellings());
  }

  @Override
  public void add(Row row) {
    if (Summaries.isLabel(row.cell(columns[0]))) {
      return;
    }
    for (int column : columns) {
      instants.add(
          row,
          date.isPresent() ? row.cell(date.getAsInt()) + " " + row.cell(column) : row.cell(column));
    }
    if (columns.length > 1) {
      lines.add((double) row.line());
    }
  }

  @Override
  public int size() {
    return instants.size() / columns.length;
  }

  @Override
  public Data finish(char separator, List<String> notes) {
    double[] times = instants.finish(separator, notes::add);
    String unit = instants.unit().map(name -> ", in " + name).orElse("") + ".";
    if (columns.length > 1) {
      return new Data(
          between(times, notes),
          "The values run from column "
              + layout.label(columns[0])
              + " to column "
              + layout.label(columns[1])
              + unit,
          notes,
          new double[0]);
    }
    date.ifPresent(
        column -> notes.add("The dates are taken from column " + layout.label(column) + "."));
    Require.that(times.length > 1, "it has one instant only. Give two or more.");
    if (instants.areTimesOfDay()) {
      addDays(times, notes);
    }
    Arrays.sort(times);
    double[] gaps =
        IntStream.range(1, times.length)
            .mapToDouble(index -> difference(times[index - 1], times[index]))
            .toArray();
    return new Data(
        gaps,
        "The values are the gaps between the instants in column " + layout.label(columns[0]) + unit,
        notes,
        instants.areOnClock() ? times : new double[0]);
  }

  private double[] between(double[] times, List<String> notes) {
    double[] lengths = new double[times.length / 2];
    int overnight = 0;
    for (int index = 0; index < lengths.length; index++) {
      lengths[index] = difference(times[2 * index], times[2 * index + 1]);
      if (instants.areTimesOfDay() && lengths[index] < -Instants.DAY / 2) {
        lengths[index] = difference(times[2 * index], times[2 * index + 1] + Instants.DAY);
        overnight++;
      }
      if (lengths[index] < 0) {
        throw new IllegalArgumentException(
            "line "
                + (long) lines.toArray()[index]
                + ": column "
                + layout.label(columns[1])
                + " is earlier than column "
                + layout.label(columns[0])
                + ". Correct the row, or swap --from and --to.");
      }
    }
    if (overnight > 0) {
      notes.add("Rows that are taken to end after midnight: " + Text.count(overnight) + ".");
    }
    return lengths;
  }

  /** Without the digits that are only the rounding of the two instants. */
  private static double difference(double from, double to) {
    double scale =
        Math.pow(10, 13 - Math.floor(Math.log10(Math.max(Math.abs(from), Math.abs(to)))));
    return from == to
        ? 0
        : scale < 1 || scale > 1e22 ? to - from : Math.rint((to - from) * scale) / scale;
  }

  /** In a log that is in order but for a few great steps back, each of those starts a new day. */
  private static void addDays(double[] times, List<String> notes) {
    DoubleSummaryStatistics range = Arrays.stream(times).summaryStatistics();
    long falls =
        IntStream.range(1, times.length).filter(index -> times[index] < times[index - 1]).count();
    long rises =
        IntStream.range(1, times.length).filter(index -> times[index] > times[index - 1]).count();
    double direction = falls > rises ? -1 : 1;
    double great = (range.getMax() - range.getMin()) / 2;
    var steps = new BitSet();
    IntStream.range(1, times.length)
        .filter(index -> direction * (times[index - 1] - times[index]) > Math.max(great, 3 * 3600))
        .forEach(steps::set);
    if (!steps.isEmpty()
        && 4 * Math.min(falls, rises) <= times.length
        && steps.cardinality() <= 1 + times.length / 20) {
      int days = 0;
      for (int index = 0; index < times.length; index++) {
        days += steps.get(index) ? 1 : 0;
        times[index] += direction * days * Instants.DAY;
      }
      notes.add(
          "The times have no date. They are read as of "
              + (days + 1)
              + " days in a row, since the clock starts again.");
    }
  }
}
