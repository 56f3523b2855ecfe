package org.queuecheck.reports.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.SweepPoint;

/** A point of a sweep that has no figures, as every format tells of it. */
public record Mark(CaseResult owner, SweepPoint point) {
  /** The mark of a case, if it has one. */
  public static Optional<Mark> of(CaseResult result) {
    return Optional.ofNullable(result.point())
        .filter(SweepPoint::isMarked)
        .map(point -> new Mark(result, point));
  }

  public static List<Mark> in(Results results) {
    return results.cases().stream().flatMap(result -> of(result).stream()).toList();
  }

  /** "unstable" or "invalid". */
  public String word() {
    return point.status().name().toLowerCase(Locale.ROOT);
  }

  /** The status with its reason. */
  public String sentence() {
    return point.status() + ": " + point.reason();
  }
}
