package org.queuecheck.simulation.internal.time;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Measure;
import org.queuecheck.core.TimeSpan;
import org.queuecheck.simulation.internal.engine.Journal;
import org.queuecheck.simulation.internal.meter.Histogram;
import org.queuecheck.simulation.internal.meter.Outcome;

/**
 * Records the measures of customers, each over those who arrived in its window, or over its
 * newcomer.
 */
final class Cohorts implements Journal {
  private static final Member[] NOBODY = {};

  /** A measure, with its place in the list. A negative flow stands for all. */
  record Member(
      int index,
      Measure.Kind kind,
      int place,
      int flow,
      double argument,
      @Nullable Histogram histogram) {
    boolean covers(int otherPlace, int otherFlow) {
      return place == otherPlace && (flow < 0 || flow == otherFlow);
    }
  }

  private final PathSums sums;
  private final double instant;

  /** The ends of the windows, and the measures that cover the time from each to the next. */
  private final double[] ends;

  private final Member[][] covering;
  private Member[] ofNewcomer = NOBODY;

  /**
   * The customers of the windows, and the newcomers, whose stay is not over. Each counts once for
   * each measure.
   */
  private long open;

  private long openNewcomers;

  Cohorts(Map<Member, TimeSpan> windows, PathSums sums, double instant) {
    this.sums = sums;
    this.instant = instant;
    ends =
        windows.values().stream()
            .flatMapToDouble(span -> DoubleStream.of(span.from(), span.to()))
            .distinct()
            .sorted()
            .toArray();
    covering =
        Arrays.stream(ends)
            .mapToObj(
                start ->
                    windows.entrySet().stream()
                        .filter(
                            window ->
                                window.getValue().from() <= start && start < window.getValue().to())
                        .map(Map.Entry::getKey)
                        .toArray(Member[]::new))
            .toArray(Member[][]::new);
  }

  void restart() {
    open = 0;
  }

  /**
   * From now on it hears only of a newcomer, for these measures. With none, it hears of the windows
   * again.
   */
  void follow(Member... measures) {
    ofNewcomer = measures;
    openNewcomers = 0;
  }

  /** Whether any customer whom it hears of has yet to leave. */
  boolean isWaiting() {
    return (ofNewcomer.length > 0 ? openNewcomers : open) > 0;
  }

  @Override
  public void offered(int place, int flow, double arrived, int found, double volume) {
    for (Member member : membersFor(arrived)) {
      if (member.covers(place, flow)) {
        count(1);
        switch (member.kind()) {
          case LOSS, ABANDONMENT -> record(member, 0, 1);
          case VOLUME_LOSS -> record(member, 0, volume);
          case PROBABILITY_AT_ARRIVAL -> record(member, found == member.argument() ? 1 : 0, 1);
          default -> {}
        }
      }
    }
  }

  @Override
  public void refused(int place, int flow, double arrived, double volume) {
    for (Member member : membersFor(arrived)) {
      count(member.covers(place, flow) ? -1 : 0);
    }
    failed(place, flow, arrived, Outcome.REFUSED, volume);
  }

  @Override
  public void timed(int place, int flow, double arrived, double wait, double response) {
    for (Member member : membersFor(arrived)) {
      if (member.covers(place, flow)) {
        count(-1);
        switch (member.kind()) {
          case MEAN_WAIT -> record(member, wait, 1);
          case MEAN_RESPONSE -> record(member, response, 1);
          case WAIT_TAIL ->
              record(member, wait > member.argument() * (1 + 0x1p-46) + instant ? 1 : 0, 1);
          case WAIT_QUANTILE -> requireNonNull(member.histogram()).add(wait);
          case RESPONSE_QUANTILE -> requireNonNull(member.histogram()).add(response);
          default -> {}
        }
      }
    }
  }

  @Override
  public void failed(int place, int flow, double arrived, Outcome outcome, double volume) {
    for (Member member : membersFor(arrived)) {
      if (member.covers(place, flow)) {
        switch (member.kind()) {
          case ABANDONMENT -> record(member, outcome == Outcome.ABANDONED ? 1 : 0, 0);
          case LOSS -> record(member, outcome == Outcome.REFUSED ? 1 : 0, 0);
          case VOLUME_LOSS -> record(member, outcome == Outcome.REFUSED ? volume : 0, 0);
          default -> {}
        }
      }
    }
  }

  private void count(int step) {
    if (ofNewcomer.length > 0) {
      openNewcomers += step;
    } else {
      open += step;
    }
  }

  private void record(Member member, double above, double below) {
    sums.add(member.index(), PathSums.ABOVE, above);
    sums.add(member.index(), PathSums.BELOW, below);
  }

  /**
   * A customer who comes at the very start of a window belongs to it, and one at its end does not.
   */
  private Member[] membersFor(double arrived) {
    if (ofNewcomer.length > 0) {
      return arrived == NEWCOMER ? ofNewcomer : NOBODY;
    }
    int place = Arrays.binarySearch(ends, arrived + instant);
    return place == -1 ? NOBODY : covering[place >= 0 ? place : -place - 2];
  }
}
