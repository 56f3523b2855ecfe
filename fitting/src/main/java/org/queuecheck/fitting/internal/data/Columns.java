package org.queuecheck.fitting.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses the column to read where the user has named none. */
final class Columns {
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?iu)(.*[ _.-])?(id|no\\.?|nr\\.?|idx|index|seq|ticket|номер|№|#)|unnamed:"
              + " 0|.*(?-i:[a-z]I[Dd])");
  private static final Pattern DURATION =
      Pattern.compile(
          "(?iu).*(dur|dauer|time|zeit|elapsed|latenc|servic|wait|talk|handl|delay|length|gap|врем|трив|длит|sec|min|nano|micro|took|metric_value|ms\\b).*");

  private static final int MANY = 20;

  private enum Kind {
    TEXT,
    COUNTER,
    INSTANTS,
    DURATIONS
  }

  private final Layout layout;
  private final Map<Kind, List<Integer>> byKind;

  Columns(Layout layout, Set<Integer> conditions) {
    this.layout = layout;
    byKind =
        IntStream.range(0, layout.width())
            .filter(column -> !conditions.contains(column))
            .boxed()
            .collect(Collectors.groupingBy(this::kindOf));
  }

  int durations() {
    if (layout.width() == 1) {
      return 0;
    }
    List<Integer> uncoded =
        of(Kind.DURATIONS).stream().filter(column -> !holdsCodes(column)).toList();
    List<Integer> found =
        uncoded.stream().allMatch(this::showsDurations) ? uncoded : of(Kind.DURATIONS);
    if (found.size() > 1) {
      throw layout
          .top()
          .mistake(
              "several columns hold numbers: "
                  + labels(found)
                  + ". Choose one by name or number with --column.");
    }
    List<Integer> instants = of(Kind.INSTANTS);
    // Beside instants, whole numbers under any other name are more likely codes.
    if (found.size() == 1
        && (instants.isEmpty()
            || DURATION.matcher(layout.nameOf(found.get(0))).matches()
            || cells(found.get(0)).stream().anyMatch(cell -> !cell.matches("\\d+"))
            || (instants.size() == 1 && cells(found.get(0)).stream().distinct().count() > 15))) {
      return found.get(0);
    }
    throw layout
        .top()
        .mistake(
            "no column is known to hold durations."
                + (of(Kind.COUNTER).isEmpty()
                    ? ""
                    : " Column " + labels(of(Kind.COUNTER)) + " is a counter.")
                + (instants.isEmpty()
                    ? " Name one with --column."
                    : " There are instants in column "
                        + labels(instants)
                        + ". Give --from and --to for the time between two columns, --gaps for the"
                        + " gaps within one, or --column."));
  }

  int instants() {
    List<Integer> found = of(Kind.INSTANTS).isEmpty() ? of(Kind.DURATIONS) : of(Kind.INSTANTS);
    if (found.size() == 2 && layout.dateFor(found.get(0)).equals(OptionalInt.of(found.get(1)))) {
      return found.get(0);
    }
    if (found.size() == 2 && layout.dateFor(found.get(1)).equals(OptionalInt.of(found.get(0)))) {
      return found.get(1);
    }
    if (found.size() != 1 && layout.width() > 1) {
      throw layout
          .top()
          .mistake(
              (found.isEmpty()
                      ? "no column holds instants"
                      : "several columns may hold instants: " + labels(found))
                  + ". Choose one by name or number with --column.");
    }
    return found.isEmpty() ? 0 : found.get(0);
  }

  private boolean showsDurations(int column) {
    return DURATION.matcher(layout.nameOf(column)).matches()
        || cells(column).stream().allMatch(Cells::isSpan);
  }

  /** Order numbers with holes, telephone numbers, statuses and constants. */
  private boolean holdsCodes(int column) {
    List<String> cells = cells(column).stream().filter(Cells::isValue).toList();
    return !showsDurations(column)
        && cells.size() >= MANY
        && cells.stream().allMatch(cell -> cell.matches("\\+?\\d+"))
        && (rises(cells)
            || layout.nameOf(column).matches("(?i).*(status|code|phone)")
            || cells.stream().distinct().count() == 1
            || cells.stream()
                .allMatch(cell -> cell.length() >= 7 && cell.length() == cells.get(0).length()));
  }

  /** Whether many whole numbers each exceed the one before. */
  static boolean rises(List<String> cells) {
    return cells.size() >= MANY
        && cells.stream().allMatch(cell -> cell.matches("\\d{1,18}"))
        && IntStream.range(1, cells.size())
            .allMatch(i -> Long.parseLong(cells.get(i)) > Long.parseLong(cells.get(i - 1)));
  }

  boolean isCounter(int column) {
    return of(Kind.COUNTER).contains(column);
  }

  private List<Integer> of(Kind kind) {
    return byKind.getOrDefault(kind, List.of());
  }

  private String labels(List<Integer> columns) {
    return columns.stream().limit(30).map(layout::label).collect(Collectors.joining(", "));
  }

  private List<String> cells(int column) {
    return layout.sample().stream()
        .limit(300)
        .map(row -> row.cell(column))
        .filter(cell -> !Cells.isMissing(cell))
        .toList();
  }

  private Kind kindOf(int column) {
    List<String> all = cells(column);
    List<String> values = all.stream().filter(Cells::isValue).toList();
    // A column of "68 Sek" in an unknown spelling must not be passed over for another.
    boolean spelt =
        2 * all.stream().filter(cell -> cell.matches("[~<>]?\\d[\\d.,:]* ?\\D{0,12}")).count()
            > all.size();
    if (values.isEmpty() || 5 * values.size() < all.size()) {
      return spelt && DURATION.matcher(layout.nameOf(column)).matches()
          ? Kind.DURATIONS
          : Kind.TEXT;
    }
    if (values.stream().allMatch(cell -> cell.matches("\\d+"))
        && IDENTIFIER.matcher(layout.nameOf(column)).matches()) {
      return Kind.COUNTER;
    }
    if (2
            * values.stream()
                .filter(cell -> !Cells.isSpan(cell) && Stamp.of(cell).isPresent())
                .count()
        > values.size()) {
      return Kind.INSTANTS;
    }
    boolean clocks =
        values.stream().allMatch(cell -> cell.contains(":") && Stamp.of(cell).isPresent());
    double[] numbers =
        values.stream()
            .filter(cell -> clocks || Cells.PLAIN.matcher(cell).matches())
            .mapToDouble(
                cell ->
                    clocks
                        ? Stamp.of(cell).orElseThrow().seconds()
                        : Double.parseDouble(cell.replace(',', '.')))
            .toArray();
    return Disguises.areInstants(layout.nameOf(column), numbers, clocks)
        ? Kind.INSTANTS
        : counts(values) ? Kind.COUNTER : Kind.DURATIONS;
  }

  /** Whether whole numbers mostly go up, or mostly down, by one and the same step. */
  static boolean counts(List<String> cells) {
    if (cells.size() < 3 || !cells.stream().allMatch(cell -> cell.matches("\\d{1,18}(\\.0*)?"))) {
      return false;
    }
    double[] numbers = cells.stream().mapToDouble(Double::parseDouble).toArray();
    double[] sorted = Arrays.stream(numbers).sorted().toArray();
    boolean distinct = Arrays.stream(numbers).distinct().count() == numbers.length;
    Map<Double, Long> steps =
        IntStream.range(1, numbers.length)
            .mapToObj(i -> numbers[i] - numbers[i - 1])
            .filter(step -> step != 0)
            .collect(Collectors.groupingBy(step -> step, Collectors.counting()));
    return steps.values().stream()
            .anyMatch(
                count ->
                    count >= (distinct && numbers.length >= 10 ? 0.4 : 0.9) * (numbers.length - 1))
        || (distinct
            && numbers.length >= 10
            && sorted[sorted.length - 1] - sorted[0] < numbers.length);
  }
}
