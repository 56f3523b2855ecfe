package org.queuecheck.gpss.internal.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuecheck.gpss.internal.text.GpssFile;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Sna;

/**
 * One standard report, as GPSS World saved it.
 *
 * @param verbs the type of each block that it lists, by location
 * @param unread the lines of figures that could not be read
 */
public record SavedReport(
    Map<String, Figure> figures, Map<Integer, String> verbs, List<String> unread) {
  private static final String REAL = "-?\\d*[.,]\\d{3}";
  private static final Pattern BLOCK =
      Pattern.compile("(?:\\S+ )??(\\d{1,9}) ([A-Z]+) (\\d+) (\\d+) \\d+");
  private static final Pattern TIMES = Pattern.compile(REAL + " ?(" + REAL + ") ?\\d+ \\d+ \\d+");
  private static final Pattern CLASS =
      Pattern.compile("(?:_|" + REAL + ") ?- (_|" + REAL + ") ?(\\d+) \\d+[.,]\\d\\d");
  private static final Pattern ELEMENT = Pattern.compile("((?:\\d+ ){2,6})(-?\\d*[.,]?\\d+)");
  private static final Pattern HEADING =
      Pattern.compile(
          "(START TIME END|NAME VALUE|LABEL LOC|MATRIX RETRY|[CF]EC XN|XACT GROUP|NUMERIC"
              + " GROUP).*");
  private static final int LONGEST_LINE = 300;

  /**
   * A printed figure in its SNA's unit.
   *
   * @param step the least by which two printed values can differ
   */
  public record Figure(double value, double step, boolean isCount, String printed) {
    static Figure of(String printed, boolean isCount, double scale) {
      var number =
          new BigDecimal(printed.replace(',', '.')).movePointRight((int) Math.log10(scale));
      return new Figure(
          number.doubleValue(), isCount ? 1 : scale / 1000, isCount, number.toPlainString());
    }
  }

  /** All the reports in a file. */
  public static List<SavedReport> read(Path file) throws IOException {
    GpssFile content = GpssFile.read(file);
    List<SavedReport> reports = parse(content.text());
    if (reports.isEmpty()) {
      throw Mistake.of(
          "%s holds no standard report: it has no figures under START TIME and END TIME. Give a"
              + " .gpr file, or its text.",
          file);
    }
    return reports;
  }

  public static List<SavedReport> parse(String text) {
    var reports = new ArrayList<SavedReport>();
    String heading = "";
    String owner = "";
    for (String line :
        text.lines()
            .map(raw -> raw.replaceAll("[\\s\\h]+", " ").strip())
            .filter(raw -> !raw.isEmpty() && raw.length() <= LONGEST_LINE)
            .toList()) {
      if (line.startsWith("START TIME END")) {
        reports.add(
            new SavedReport(new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>()));
      }
      if (line.contains("Simulation Report")
          || HEADING.matcher(line).matches()
          || sectionOf(line).isPresent()) {
        heading = line;
      } else if (!reports.isEmpty()) {
        owner = reports.get(reports.size() - 1).take(heading, line, owner);
      }
    }
    return reports.stream().filter(report -> report.figures.containsKey("AC1")).toList();
  }

  private static Optional<Section> sectionOf(String line) {
    return Stream.of(Section.values())
        .filter(
            section ->
                line.startsWith(
                    section
                        .heading
                        .replaceAll(" +", " ")
                        .substring(0, section.name().length() + 4)))
        .findFirst();
  }

  /** Reads a line, and returns the table or matrix to which the next lines belong. */
  private String take(String heading, String line, String owner) {
    Optional<Section> section = sectionOf(heading);
    Matcher frequency = CLASS.matcher(line);
    Matcher block = BLOCK.matcher(line);
    Matcher times = TIMES.matcher(line);
    Matcher element = ELEMENT.matcher(line);
    if (heading.startsWith("START") && times.matches()) {
      figures.put("AC1", Figure.of(times.group(1), false, 1));
    } else if (heading.startsWith("LABEL") && block.matches()) {
      verbs.put(Integer.valueOf(block.group(1)), block.group(2));
      figures.put(Figures.name(Sna.N, block.group(1)), Figure.of(block.group(3), true, 1));
      figures.put(Figures.name(Sna.W, block.group(1)), Figure.of(block.group(4), true, 1));
    } else if (heading.startsWith("TABLE") && frequency.matches()) {
      double limit =
          frequency.group(1).equals("_")
              ? Double.POSITIVE_INFINITY
              : Figure.of(frequency.group(1), false, 1).value();
      // Narrow classes can print the same limit, and are then judged together.
      figures.merge(
          Figures.frequency(owner, limit),
          Figure.of(frequency.group(2), true, 1),
          (one, other) ->
              Figure.of(
                  new BigDecimal(one.printed())
                      .add(new BigDecimal(other.printed()))
                      .toPlainString(),
                  true,
                  1));
    } else if (heading.startsWith("MATRIX") && element.matches()) {
      figures.put(
          Figures.element(owner, List.of(element.group(1).split(" "))),
          Figure.of(element.group(2), false, 1));
    } else {
      boolean hasFigures =
          heading.startsWith("LABEL")
              || section.filter(kind -> !takeEntity(kind, line)).isPresent();
      if (hasFigures && line.matches(".*\\d.*")) {
        unread.add(line);
      }
      return line.split(" ", 2)[0].toUpperCase(Locale.ROOT);
    }
    return owner;
  }

  /** A wide number runs into the one before it, which is known by its three decimals. */
  private boolean takeEntity(Section section, String line) {
    List<Section.Column> columns = section.columns();
    Matcher cells =
        Pattern.compile(
                columns.stream()
                    .map(column -> column.isCount() ? "(\\d+)(?: |$)" : "(" + REAL + "|0(?= |$)) ?")
                    .collect(Collectors.joining("", "(\\S+) ", "")))
            .matcher(line);
    if (!cells.matches()) {
      return false;
    }
    for (int index = 0; index < columns.size(); index++) {
      Section.Column column = columns.get(index);
      Figure figure = Figure.of(cells.group(index + 2), column.isCount(), column.scale());
      column
          .figure()
          .ifPresent(
              sna ->
                  figures.put(Figures.name(sna, cells.group(1).toUpperCase(Locale.ROOT)), figure));
    }
    return true;
  }
}
