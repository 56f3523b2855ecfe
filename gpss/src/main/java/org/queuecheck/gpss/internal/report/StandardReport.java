package org.queuecheck.gpss.internal.report;

import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.gpss.internal.run.Block;
import org.queuecheck.gpss.internal.run.Cells;
import org.queuecheck.gpss.internal.run.Entity;
import org.queuecheck.gpss.internal.run.Facility;
import org.queuecheck.gpss.internal.run.Gauge;
import org.queuecheck.gpss.internal.run.Machine;
import org.queuecheck.gpss.internal.run.Registry;
import org.queuecheck.gpss.internal.run.Storage;
import org.queuecheck.gpss.internal.run.Table;
import org.queuecheck.gpss.internal.run.Transaction;

/** Writes the state of a run in the layout of GPSS World's standard report. */
public final class StandardReport {
  private static final int MOST_LINES = 1_000_000;

  private final Machine machine;
  private final StringBuilder text = new StringBuilder();
  private int lines;

  private StandardReport(Machine machine) {
    this.machine = machine;
  }

  /**
   * The line that holds the date in GPSS World holds the subtitle, so that a run repeats exactly.
   */
  public static String of(Machine machine, String title, String subtitle) {
    var report = new StandardReport(machine);
    report.line("%14sGPSS World Simulation Report - %s\n\n%19s%s", "", title, "", subtitle);
    report.general();
    report.blocks();
    Stream.of(Section.values()).forEach(report::section);
    report.matrices();
    report.chain(
        "CEC XN   PRI          M1      ASSEM  CURRENT  NEXT  PARAMETER    VALUE",
        machine.currentEvents());
    report.chain(
        "FEC XN   PRI         BDT      ASSEM  CURRENT  NEXT  PARAMETER    VALUE",
        machine.futureEvents());
    return report.text
        + (report.lines > MOST_LINES ? "The report is cut off after 1,000,000 lines.\n" : "");
  }

  private void general() {
    line("\n           START TIME           END TIME  BLOCKS  FACILITIES  STORAGES");
    line(
        "%21.3f %18.3f %5d %8d %10d",
        machine.resetAt(),
        machine.now(),
        machine.blocks().size(),
        machine.entities.facilities.all().size(),
        machine.entities.storages.all().size());
    SortedMap<String, Double> names = machine.names.values();
    if (!names.isEmpty()) {
      line("\n              NAME                       VALUE");
      names.forEach((name, value) -> line("          %-23s %13s", name, value(value)));
    }
  }

  private void blocks() {
    line("\n LABEL              LOC  BLOCK TYPE     ENTRY COUNT CURRENT COUNT RETRY");
    int location = 0;
    for (Block block : machine.blocks()) {
      line(
          "%-17s %3d    %-11s %10d %13d %7d",
          block.label(),
          ++location,
          block.verb(),
          block.entries(),
          block.current(),
          block.retrying());
    }
  }

  private void section(Section section) {
    Registry<?> registry = section.registry(machine);
    SortedMap<Integer, ? extends Entity> entities = registry.all();
    if (!entities.isEmpty()) {
      line("\n%s", section.heading);
    }
    entities.forEach(
        (number, entity) -> {
          Iterator<Long> others = withoutSna(entity).iterator();
          var row =
              new StringBuilder(
                  String.format(
                      Locale.ROOT,
                      section == Section.FACILITY ? " %-15s" : " %-16s",
                      registry.labelOf(number)));
          for (Section.Column column : section.columns()) {
            double value =
                column
                    .sna()
                    .map(sna -> Gauge.of(machine, sna).orElseThrow().at(number))
                    .orElseGet(() -> (double) others.next());
            String cell =
                column.isCount()
                    ? Long.toString((long) value)
                    : value(column.scale() == 1 ? value : value / column.scale());
            row.append(" ".repeat(1 + Math.max(0, column.width() - cell.length()))).append(cell);
          }
          line("%s", row);
          if (entity instanceof Table table) {
            classes(table);
          }
        });
  }

  /** The columns that no SNA gives, from left to right. */
  private static List<Long> withoutSna(Entity entity) {
    long retrying = entity.retrying();
    if (entity instanceof Facility facility) {
      List<Long> chains = facility.chains();
      return List.of(chains.get(0), chains.get(1), chains.get(2), retrying, chains.get(3));
    }
    return entity instanceof Storage storage
        ? List.of(
            (long) storage.capacity(), storage.leastContent(), retrying, (long) storage.delayed())
        : List.of(retrying);
  }

  private void classes(Table table) {
    IntSummaryStatistics used =
        IntStream.range(0, table.classes())
            .filter(index -> table.frequency(index) > 0)
            .summaryStatistics();
    double total = (double) IntStream.range(0, table.classes()).mapToLong(table::frequency).sum();
    long soFar = 0;
    for (int index = used.getMin(); index <= used.getMax(); index++) {
      soFar += table.frequency(index);
      line(
          "%40s  -  %s %13d %8.2f",
          index == 0 ? "_" : value(table.limit(index - 1)),
          index == table.classes() - 1
              ? "_          "
              : String.format(Locale.ROOT, "%11.3f", table.limit(index)),
          table.frequency(index),
          100 * (double) soFar / total);
    }
  }

  private void matrices() {
    Registry<Cells> registry = machine.entities.matrices;
    if (!registry.all().isEmpty()) {
      line("\nMATRIX     RETRY  INDICES    VALUE");
    }
    registry
        .all()
        .forEach(
            (number, cells) -> {
              line(" %-10s %3d", registry.labelOf(number), cells.retrying());
              for (int place = 0; place < cells.size() && lines <= MOST_LINES; place++) {
                line(
                    "%25s %12s",
                    cells.indicesOf(place).stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(" ")),
                    value(cells.get(place)));
              }
            });
  }

  private void chain(String heading, List<Transaction.View> members) {
    if (!members.isEmpty()) {
      line("\n%s", heading);
    }
    for (Transaction.View member : members) {
      String start =
          String.format(
              Locale.ROOT,
              "%6d %4d %15.3f %6d %6d %6d",
              member.number(),
              member.priority(),
              member.time(),
              member.family(),
              member.block(),
              member.next());
      if (member.parameters().isEmpty()) {
        line("%s", start);
      }
      for (Map.Entry<Integer, Double> parameter : member.parameters().entrySet()) {
        line(
            "%48s    %-10s %10s",
            start, machine.names.labelOf(parameter.getKey()), value(parameter.getValue()));
        start = "";
      }
    }
  }

  private String value(double value) {
    return Double.isNaN(value)
        ? machine.values.text(value).replaceAll("\\p{Cc}", " ")
        : String.format(Locale.ROOT, "%.3f", value + 0.0);
  }

  private void line(String format, Object... arguments) {
    if (++lines <= MOST_LINES) {
      text.append(String.format(Locale.ROOT, format, arguments).stripTrailing()).append('\n');
    }
  }
}
