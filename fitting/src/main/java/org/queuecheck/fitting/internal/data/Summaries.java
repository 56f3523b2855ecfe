package org.queuecheck.fitting.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the rows that sum up the others: totals by their value, and other statistics by their label
 * and their value.
 */
final class Summaries {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?iu)((grand"
              + " |sub)?totals?|sum(me|ma)?|gesamt|итого|всего|всього|разом|mean|average|avg|median|min(imum)?|max(imum)?|count|std|stdev|sd|mittelwert|durchschnitt|moyenne|среднее|rows|records|anzahl|gesamt(summe|ergebnis)|total"
              + " général|общий итог):?");
  private static final Pattern SURE =
      Pattern.compile(
          "(?iu)((grand |sub)?totals?|sum|mean|average|summe|gesamt(summe|ergebnis)?|total"
              + " général|итого|всего|общий итог):?");
  private static final int TAIL = 8;
  private static final int MOST_SUSPECTS = 200_000;

  /**
   * A row that may be a summary.
   *
   * @param isText whether its cell holds words beside the number, so that it is a summary or a
   *     mistake
   */
  private record Suspect(Row row, String cell, boolean isText) {}

  private final SortedMap<Integer, Suspect> suspects = new TreeMap<>();
  private final Row[] latest = new Row[TAIL];
  private final int column;
  private final int[] filled;
  private final Set<String> usualNames;
  private int count;

  Summaries(Layout layout, int column) {
    this.column = column;
    List<Row> sample = layout.sample();
    usualNames =
        sample.stream()
            .limit(column == 0 ? 0 : Math.max(0, sample.size() - TAIL / 2))
            .map(row -> row.cell(0))
            .filter(name -> !name.isEmpty())
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()))
            .entrySet()
            .stream()
            .filter(name -> name.getValue() > 1)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    filled =
        IntStream.range(0, Math.min(3, layout.width()))
            .filter(
                other ->
                    other != column
                        && 2 * sample.stream().filter(row -> !row.cell(other).isEmpty()).count()
                            > sample.size())
            .toArray();
  }

  static boolean isLabel(String cell) {
    return LABEL.matcher(cell).matches();
  }

  /** Sees the row of each value. A subtotal has a gap or a label where the data have names. */
  void see(Row row, boolean isText) {
    boolean odd = isText || count == 0;
    for (int other : filled) {
      String cell = row.cell(other);
      odd =
          odd
              || cell.isEmpty()
              || (Character.isLetter(cell.charAt(0))
                  && !cell.equals(latest[(count - 1) % TAIL].cell(other)));
    }
    if (isText || (odd && suspects.size() < MOST_SUSPECTS)) {
      suspects.put(count, new Suspect(row, row.cell(column), isText));
    }
    latest[count++ % TAIL] = row;
  }

  /** The values without their summaries. */
  double[] strip(double[] values, double step, Consumer<String> notes) {
    IntStream.range(Math.max(0, count - TAIL), count)
        .forEach(
            index ->
                suspects.putIfAbsent(
                    index,
                    new Suspect(latest[index % TAIL], latest[index % TAIL].cell(column), false)));
    var lines = new ArrayList<Long>();
    var all = new DoubleSummaryStatistics();
    var part = new DoubleSummaryStatistics();
    int kept = 0;
    int next = 0;
    boolean summed = false;
    for (Map.Entry<Integer, Suspect> entry : suspects.entrySet()) {
      for (; next < entry.getKey(); next++) {
        all.accept(values[next]);
        part.accept(values[next]);
        values[kept++] = values[next];
      }
      Suspect suspect = entry.getValue();
      double value = values[next];
      boolean atEnd = next >= count - TAIL;
      boolean labelled = suspect.isText() || hasLabel(suspect.row(), LABEL);
      boolean usual = !labelled && (column == 0 || usualNames.contains(suspect.row().cell(0)));
      // Within the table, only an exact sum counts, unless the row is labelled.
      double slack = atEnd || labelled ? step : 0;
      boolean isTotal =
          isSum(value, all, slack, labelled)
              || ((!lines.isEmpty() || labelled) && isSum(value, part, slack, labelled))
              || (next == 0
                  && isSum(
                      value, Arrays.stream(values).skip(1).summaryStatistics(), step, labelled));
      isTotal = isTotal && (!usual || next == 0 || isBeyondChance(values, next, kept, part, step));
      if (isTotal
          || (atEnd
              && (labelled || summed || (!usual && totalSkips(values, next, all, step)))
              && isStatistic(value, values, kept, step))) {
        lines.add(suspect.row().line());
        part = new DoubleSummaryStatistics();
        summed = atEnd;
        next++;
      } else if (suspect.isText()) {
        throw suspect.row().mistake(suspect.cell(), "is not a number. Correct or remove it.");
      } else if (hasLabel(suspect.row(), SURE)
          && suspects.values().stream()
                  .limit(100)
                  .filter(other -> hasLabel(other.row(), SURE))
                  .count()
              < 10) {
        throw suspect
            .row()
            .mistake(
                "the row is labelled as a summary, but "
                    + Row.quoted(suspect.cell())
                    + " does not sum up the values above it. Remove the row.");
      }
    }
    System.arraycopy(values, next, values, kept, values.length - next);
    report(lines, notes);
    return lines.isEmpty() ? values : Arrays.copyOf(values, values.length - lines.size());
  }

  /** Whether a later total is the sum of the values above this one, and clearly without it. */
  private static boolean totalSkips(
      double[] values, int index, DoubleSummaryStatistics above, double step) {
    double rounding = step * (0.5 + Math.sqrt((double) above.getCount()));
    double slack = values[index] > 2 * rounding ? rounding : 1e-9 * above.getSum();
    return values[index] > slack
        && above.getCount() >= TAIL
        && IntStream.range(index + 1, values.length)
            .anyMatch(
                later ->
                    Math.abs(values[later] - above.getSum()) <= slack
                        && isSum(values[later], above, step, false)
                        && onlyStatistics(values, index + 1, later, (int) above.getCount(), step));
  }

  private static boolean onlyStatistics(double[] values, int from, int to, int kept, double step) {
    return IntStream.range(from, to)
        .allMatch(index -> isStatistic(values[index], values, kept, step));
  }

  /** A sum in a row like any other must end the data, or be exact in many digits. */
  private boolean isBeyondChance(
      double[] values, int index, int kept, DoubleSummaryStatistics part, double step) {
    double value = values[index];
    return index == count - 1
        || (value >= 1000 * step && isSum(value, part, 0, true))
        || (value >= 100 * step
            && index >= count - TAIL
            && onlyStatistics(values, index + 1, count, kept, step));
  }

  private static void report(List<Long> lines, Consumer<String> notes) {
    if (!lines.isEmpty()) {
      notes.accept(
          (lines.size() == 1
                  ? "Line "
                      + lines.get(0)
                      + " holds the total, or another summary, of the other values. It is"
                  : "Lines "
                      + lines.stream()
                          .limit(10)
                          .map(String::valueOf)
                          .collect(Collectors.joining(", "))
                      + (lines.size() > 10 ? " and others" : "")
                      + " hold totals or other summaries. They are")
              + " left out.");
    }
  }

  private boolean hasLabel(Row row, Pattern words) {
    return column > 0
        && IntStream.of(0, column - 1).anyMatch(other -> words.matcher(row.cell(other)).matches());
  }

  /**
   * A total is often taken before the values are rounded. Among few values, a sum can be chance.
   */
  private static boolean isSum(
      double value, DoubleSummaryStatistics above, double step, boolean labelled) {
    double sum = above.getSum();
    long count = above.getCount();
    double rounding =
        step == 0 || (count < 5 && !labelled)
            ? 0
            : Math.max(
                Math.min(0.02 * sum, step * (0.5 + Math.sqrt((double) count))),
                count >= 10 ? 0.005 * sum : 0);
    return Math.abs(value - sum) <= Math.max(rounding, 1e-9 * sum)
        && (labelled
            ? count >= 1
            : count >= (step == 0 ? 8 : 4) && sum >= 10 * step && sum > 1.05 * above.getMax());
  }

  private static boolean isStatistic(double value, double[] values, int count, double step) {
    if (count < 2) {
      return false;
    }
    double[] sorted = Arrays.stream(values, 0, count).sorted().toArray();
    double mean = Arrays.stream(sorted).average().orElseThrow();
    double squares = Arrays.stream(sorted).map(x -> (x - mean) * (x - mean)).sum();
    return DoubleStream.of(
            mean,
            sorted[0],
            sorted[count - 1],
            (sorted[count / 2] + sorted[(count - 1) / 2]) / 2,
            count,
            Math.sqrt(squares / count),
            Math.sqrt(squares / (count - 1)))
        .anyMatch(statistic -> Math.abs(value - statistic) <= Math.max(step, 1e-3 * statistic));
  }
}
