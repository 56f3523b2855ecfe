package org.queuecheck.reports.internal.html;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.Verdict;

/** How a verdict is shown, gravest first. Each has a sign, so that colour is never needed. */
public enum Badge {
  DISAGREES("✕", "Disagrees", "apart beyond all allowed error"),
  ERRATUM("≠", "Erratum", "declared wrong, and found wrong"),
  INCONCLUSIVE("?", "Inconclusive", "the run cannot tell"),
  AGREES("✓", "Agrees", "a real error would have shown");
  private final String sign;
  private final String word;
  private final String meaning;

  Badge(String sign, String word, String meaning) {
    this.sign = sign;
    this.word = word;
    this.meaning = meaning;
  }

  public static Badge of(Verdict verdict) {
    return valueOf(verdict.name());
  }

  /** Those that at least one of the rows has. */
  public static List<Badge> among(List<Row> rows) {
    return Stream.of(values()).filter(badge -> badge.count(rows) > 0).toList();
  }

  /** The keys of those that the rows have, for the filter. */
  public static String keys(List<Row> rows) {
    return among(rows).stream().map(Badge::key).collect(Collectors.joining(" ", "any ", ""));
  }

  public Verdict verdict() {
    return Verdict.valueOf(name());
  }

  /** Its name in style sheets and scripts. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String sign() {
    return sign;
  }

  public String meaning() {
    return meaning;
  }

  public String text() {
    return sign + " " + word;
  }

  /** Its text with the number of rows that have it. */
  public String tally(List<Row> rows) {
    return text() + " " + count(rows);
  }

  private long count(List<Row> rows) {
    return rows.stream().filter(row -> row.verdict().equals(Optional.of(verdict()))).count();
  }
}
