package org.queuecheck.validation.internal.suite;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Claim;

/**
 * One number in a paper's tables.
 *
 * @param method how the authors got it: by a named method, or "gpss" from GPSS World
 */
record Printed(
    String table, String caseName, String measure, String method, String text, boolean erratum) {
  /** The probabilities from GPSS World scatter as so many independent snapshots would. */
  private static final double GPSS_SNAPSHOTS = 1e6;

  /** A paper's numbers, case by case in the order of its tables. */
  static Map<String, List<Printed>> byCase(String paper) {
    try (InputStream in =
        Objects.requireNonNull(Printed.class.getResourceAsStream("printed-values.csv"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.split(",", -1))
          .filter(cells -> cells[0].equals(paper))
          .map(
              cells ->
                  new Printed(
                      cells[1], cells[2], cells[3], cells[4], cells[5], cells[6].equals("yes")))
          .collect(
              Collectors.groupingBy(Printed::caseName, LinkedHashMap::new, Collectors.toList()));
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }

  /** A paper's cases, given each one's model by name and the length of the authors' runs. */
  static List<Case> cases(String paper, Function<String, Model> models, double runLength) {
    return byCase(paper).entrySet().stream()
        .map(
            entry -> {
              Case replay = Case.of(entry.getKey(), models.apply(entry.getKey()));
              for (Printed number : entry.getValue()) {
                replay = replay.claim(number.claim(runLength));
              }
              return replay;
            })
        .toList();
  }

  Claim claim(double runLength) {
    Measure parsed = Measure.parse(measure);
    Claim claim = declared(Claim.printed(label(), parsed, text));
    if (!method.equals("gpss")) {
      return claim;
    }
    return parsed.kind() == Measure.Kind.PROBABILITY
        ? claim.fromSnapshots(GPSS_SNAPSHOTS)
        : claim.fromRunOf(runLength);
  }

  String label() {
    return "Table " + table + " (" + (method.equals("gpss") ? "GPSS World" : method) + ")";
  }

  Claim declared(Claim claim) {
    return erratum ? claim.erratum() : claim;
  }
}
