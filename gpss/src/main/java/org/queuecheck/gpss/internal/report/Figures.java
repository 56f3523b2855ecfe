package org.queuecheck.gpss.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.internal.Text;
import org.queuecheck.gpss.internal.run.Block;
import org.queuecheck.gpss.internal.run.Gauge;
import org.queuecheck.gpss.internal.run.Machine;
import org.queuecheck.gpss.internal.run.Registry;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Sna;

/**
 * The figures of a report, named as their SNAs. One that is missing, as of an unused queue, is 0.
 */
public final class Figures {
  private static final int MOST = 20_000;
  private static final Map<Section, List<Section.Column>> COLUMNS =
      new TreeMap<>(
          Stream.of(Section.values())
              .collect(Collectors.toMap(section -> section, Section::columns)));

  private Figures() {}

  public static String name(Sna sna, Object entity) {
    return sna + "$" + entity;
  }

  /** The frequency of a table's class, by its upper limit. */
  static String frequency(String table, double limit) {
    return "TF$"
        + table
        + "("
        + (Double.isInfinite(limit)
            ? "more"
            : Text.rounded(
                BigDecimal.valueOf(limit).setScale(3, RoundingMode.HALF_UP).doubleValue(), 15))
        + ")";
  }

  static String element(String matrix, List<?> indices) {
    return name(Sna.MX, matrix)
        + indices.stream().map(Object::toString).collect(Collectors.joining(",", "(", ")"));
  }

  /**
   * Where a run has several reports, the figures of all but the last carry their report's number.
   */
  public static String inReport(String figure, int index, int reports) {
    return index == reports - 1 ? figure : figure + " in report " + (index + 1);
  }

  public static Map<String, Double> of(Machine machine) {
    var figures = new LinkedHashMap<String, Double>();
    figures.put("AC1", machine.now());
    COLUMNS.forEach(
        (section, columns) -> {
          Registry<?> registry = section.registry(machine);
          for (int number : registry.all().keySet()) {
            String label = registry.labelOf(number);
            columns.forEach(
                column ->
                    column
                        .figure()
                        .ifPresent(
                            sna ->
                                figures.put(
                                    name(sna, label),
                                    Gauge.of(machine, sna).orElseThrow().at(number))));
          }
        });
    machine
        .entities
        .tables
        .all()
        .forEach(
            (number, table) -> {
              String label = machine.entities.tables.labelOf(number);
              figures.put(name(Sna.TC, label), Gauge.of(machine, Sna.TC).orElseThrow().at(number));
              IntStream.range(0, table.classes())
                  .filter(index -> table.frequency(index) > 0)
                  .forEach(
                      index ->
                          figures.merge(
                              frequency(label, table.limit(index)),
                              (double) table.frequency(index),
                              Double::sum));
            });
    machine
        .entities
        .matrices
        .all()
        .forEach(
            (number, cells) ->
                IntStream.range(0, cells.size())
                    .filter(place -> cells.get(place) != 0)
                    .limit(MOST)
                    .forEach(
                        place ->
                            figures.put(
                                element(
                                    machine.entities.matrices.labelOf(number),
                                    cells.indicesOf(place)),
                                cells.get(place))));
    List<Block> blocks = machine.blocks();
    IntStream.range(0, blocks.size())
        .forEach(
            index -> figures.put(name(Sna.N, index + 1), (double) blocks.get(index).entries()));
    IntStream.range(0, blocks.size())
        .filter(index -> blocks.get(index).current() > 0)
        .forEach(
            index -> figures.put(name(Sna.W, index + 1), (double) blocks.get(index).current()));
    figures.values().removeIf(value -> !Double.isFinite(value));
    requireFew(figures.size());
    return figures;
  }

  public static void requireFew(int count) {
    if (count > MOST) {
      throw Mistake.limit(
          "The model's reports have more than 20,000 figures, which is the limit for replications."
              + " Use fewer entities, classes or reports, or make one run with 'queuecheck gpss'.");
    }
  }
}
