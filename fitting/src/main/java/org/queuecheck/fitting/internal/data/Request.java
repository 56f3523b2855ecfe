package org.queuecheck.fitting.internal.data;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What to take from a file. A column is given by its name, or by its number from 1.
 *
 * @param interval the columns of the instants at which each duration starts and ends, or none
 * @param where conditions of the form COLUMN=VALUE
 * @param asIs whether to take values as durations although they look like something else
 */
public record Request(
    Optional<String> column,
    boolean gaps,
    List<String> interval,
    List<String> where,
    Optional<String> sheet,
    Set<Spelling> spellings,
    boolean asIs) {
  /** What settles a spelling that can be read in two ways. */
  public enum Spelling {
    DECIMAL_POINT,
    DECIMAL_COMMA,
    DAY_FIRST,
    MONTH_FIRST,
    MINUTES_SECONDS,
    HOURS_MINUTES
  }

  public static Request of(Optional<String> column) {
    return new Request(column, false, List.of(), List.of(), Optional.empty(), Set.of(), false);
  }

  /** The columns whose values are read. */
  List<String> named() {
    return interval.isEmpty() ? column.stream().toList() : interval;
  }

  boolean needsSeveralColumns() {
    return !interval.isEmpty()
        || !where.isEmpty()
        || column.filter(name -> Layout.isPosition(name) && !name.strip().equals("1")).isPresent();
  }
}
