package org.queuecheck.fitting.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.queuecheck.core.internal.Require;

/** A column of durations. */
final class DurationColumn implements Collector {
  private static final Pattern LABELLED = Pattern.compile("\\p{L}[\\p{L} ]{0,30}[:= ] ?(\\d.*)");

  private final Layout layout;
  private final int column;
  private final boolean asIs;
  private final Amounts amounts;
  private final Summaries summaries;
  private final int[] metrics;
  private final List<Row> first = new ArrayList<>();
  private boolean afterLabel;

  DurationColumn(Layout layout, int column, Request request, Set<Integer> conditions) {
    this.layout = layout;
    this.column = column;
    asIs = request.asIs();
    amounts = new Amounts(request.spellings());
    summaries = new Summaries(layout, column);
    metrics =
        asIs
            ? new int[0]
            : Arrays.stream(Disguises.metricColumns(layout))
                .filter(other -> other != column && !conditions.contains(other))
                .toArray();
  }

  @Override
  public void add(Row row) {
    String cell = row.cell(column);
    boolean isText = afterLabel;
    if (!amounts.add(row, cell)) {
      afterLabel = Summaries.isLabel(cell);
      if (afterLabel) {
        return;
      }
      if (Stamp.of(cell).isPresent()) {
        throw row.mistake(
            cell,
            "is an instant, not a duration. Give --gaps for the gaps between instants, or --from"
                + " and --to.");
      }
      Matcher labelled = LABELLED.matcher(cell);
      if (!labelled.matches() || amounts.size() == 0 || !amounts.add(row, labelled.group(1))) {
        throw row.mistake(
            cell,
            "is not a number or a duration. Correct or remove it"
                + (amounts.size() == 0 ? ", or give it to --column if it is the header." : "."));
      }
      isText = true;
    }
    afterLabel = false;
    summaries.see(row, isText);
    if (first.size() < DataFile.START_ROWS) {
      first.add(row);
    }
    for (int metric : metrics) {
      if (!row.cell(metric).equals(first.get(0).cell(metric))
          && !row.cell(metric).isEmpty()
          && !first.get(0).cell(metric).isEmpty()) {
        throw row.mistake(
            Disguises.pooled(
                layout,
                metric,
                Stream.concat(layout.sample().stream(), Stream.of(row))
                    .map(other -> other.cell(metric))
                    .distinct()
                    .toList()));
      }
    }
  }

  @Override
  public int size() {
    return amounts.size();
  }

  @Override
  public Data finish(char separator, List<String> notes) {
    double[] read = amounts.finish(separator, notes::add);
    double[] start = Arrays.copyOf(read, first.size());
    double[] values =
        Subtotals.strip(read, amounts.step(), notes::add)
            .orElseGet(() -> summaries.strip(read, amounts.step(), notes::add));
    if (!asIs) {
      Require.that(
          !Disguises.areInstants(layout.nameOf(column), values, amounts.areClocks()),
          "column %s holds instants, such as %s, and not durations. Give --gaps for the gaps"
              + " between them, or --from and --to. If they are durations, give --as-is.",
          layout.label(column),
          Row.quoted(first.get(0).cell(column)));
      if (Disguises.areInOrder(values, 1)) {
        notes.add("The values only rise or only fall. If they are instants, give --gaps.");
      }
      Disguises.checkGroups(layout, first, start, column, notes::add);
    }
    return new Data(
        values,
        "The values are from column "
            + layout.label(column)
            + amounts.unit().map(unit -> ", in " + unit).orElse("")
            + ".",
        notes,
        new double[0]);
  }
}
