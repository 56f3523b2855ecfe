package org.queuecheck.fitting.internal.data;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.queuecheck.core.internal.Require;

/**
 * The rows that meet the user's conditions. Values for one column are alternatives, and all columns
 * must match.
 */
final class Selection {
  private static final int MOST_SHOWN = 12;

  private final Layout layout;
  private final Map<Integer, Set<String>> wanted = new TreeMap<>();
  private final Map<Integer, Set<String>> seen = new TreeMap<>();

  Selection(Layout layout, List<String> conditions) {
    this.layout = layout;
    for (String condition : conditions) {
      String[] parts = condition.split("=", 2);
      Require.that(
          parts.length == 2,
          "--where %s has no equals sign. Write it as COLUMN=VALUE.",
          Row.quoted(condition));
      wanted
          .computeIfAbsent(
              layout.find(parts[0]), key -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER))
          .add(parts[1].strip());
    }
  }

  Set<Integer> columns() {
    return wanted.keySet();
  }

  boolean takes(Row row) {
    for (Map.Entry<Integer, Set<String>> condition : wanted.entrySet()) {
      String cell = row.cell(condition.getKey());
      if (!condition.getValue().contains(cell)) {
        Set<String> others = seen.computeIfAbsent(condition.getKey(), key -> new LinkedHashSet<>());
        if (others.size() < MOST_SHOWN) {
          others.add(cell);
        }
        return false;
      }
    }
    return true;
  }

  /** Why there are no values. */
  String nothing() {
    return seen.isEmpty()
        ? "it has no values below the header. Give one duration a line."
        : "no row with a value meets --where. "
            + seen.entrySet().stream()
                .map(
                    column ->
                        "Column "
                            + layout.label(column.getKey())
                            + " has "
                            + column.getValue().stream()
                                .map(Row::quoted)
                                .collect(Collectors.joining(", "))
                            + ". ")
                .collect(Collectors.joining())
            + "Give one of those.";
  }
}
