package org.queuecheck.core;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/**
 * A figure of a model: of its steady state, unless it is given a time. Its text form is {@code
 * name(arguments){time}[flow]@station}, where all but the name may be missing: {@code meanWait},
 * {@code p(3)}, {@code loss[second]}, {@code meanNumber@cpu}, {@code meanQueue{4.5}}, {@code
 * waitTail(0.1){3..6}}.
 *
 * <p>Without a flow it covers all flows. In a network, a measure at a station counts each visit,
 * and one without a station is end to end.
 */
public final class Measure implements Serializable {
  /** What is measured. Later releases may add kinds. */
  public enum Kind {
    /** The time-average number present. */
    MEAN_NUMBER("meanNumber"),
    /** The standard deviation of the number present. */
    SD_NUMBER("sdNumber"),
    /** The time-average number waiting, preempted customers included. */
    MEAN_QUEUE("meanQueue"),
    /** The time spent waiting, per admitted customer; giving up ends a wait. */
    MEAN_WAIT("meanWait"),
    /** The time from admission to leaving, per admitted customer. */
    MEAN_RESPONSE("meanResponse"),
    /** Customers who leave served, per unit of time. */
    THROUGHPUT("throughput"),
    /** The share of the servers that are busy; under a schedule, of those who are there. */
    UTILIZATION("utilization"),
    /** The share of offered customers who are refused for good, or are lost in a breakdown. */
    LOSS("loss"),
    /** The share of offered customers who give up waiting. */
    ABANDONMENT("abandonment"),
    /** The mean time from an arrival at an empty station until it is empty again. */
    MEAN_BUSY_PERIOD("meanBusyPeriod"),
    /** The share of busy periods that last longer than a time. */
    BUSY_PERIOD_TAIL("busyPeriodTail"),
    /** The share of admitted customers who wait longer than a time. */
    WAIT_TAIL("waitTail"),
    /** The wait that a given share of admitted customers do not exceed. */
    WAIT_QUANTILE("waitQuantile"),
    /** The response time that a given share of admitted customers do not exceed. */
    RESPONSE_QUANTILE("responseQuantile"),
    /** The share of time that any hysteresis of the station is on; for a flow, that its gate is. */
    OVERLOAD_SHARE("overloadShare"),
    /** How often such a period of overload begins, per unit of time. */
    SWITCH_RATE("switchRate"),
    /** The time-average volume present. */
    MEAN_VOLUME("meanVolume"),
    /**
     * The share of time with k customers present, or with i, j, ... of the flows in their order.
     */
    PROBABILITY("p"),
    /** A measure of a {@link StateModel}, or one that a scenario or a solver defines for itself. */
    CUSTOM(""),
    /** The time-average number in orbit, who are not among those present. */
    MEAN_ORBIT("meanOrbit"),
    /** The share of the servers' time that they are not broken. */
    AVAILABILITY("availability"),
    /** The share of time that the servers are on vacation. */
    VACATION_SHARE("vacationShare"),
    /** The share of the servers' time that they hold a blocked customer. */
    BLOCKED_SHARE("blockedShare"),
    /** The share of time that one server, numbered from 1, is busy. */
    SERVER_UTILIZATION("serverUtilization"),
    /** The share of arrivals who find k customers present. */
    PROBABILITY_AT_ARRIVAL("pAtArrival"),
    /** The share of time with more than some volume present. */
    VOLUME_TAIL("volumeTail"),
    /** The share of the offered volume that is lost. */
    VOLUME_LOSS("volumeLoss"),
    /** The mean time from the start until k or more customers are present. */
    MEAN_TIME_UNTIL("meanTimeUntil");

    private final String text;

    Kind(String text) {
      this.text = text;
    }

    String text() {
      return text;
    }
  }

  private static final Set<Kind> SHARES =
      EnumSet.of(
          Kind.PROBABILITY,
          Kind.LOSS,
          Kind.ABANDONMENT,
          Kind.UTILIZATION,
          Kind.OVERLOAD_SHARE,
          Kind.WAIT_TAIL,
          Kind.BUSY_PERIOD_TAIL,
          Kind.AVAILABILITY,
          Kind.VACATION_SHARE,
          Kind.BLOCKED_SHARE,
          Kind.SERVER_UTILIZATION,
          Kind.PROBABILITY_AT_ARRIVAL,
          Kind.VOLUME_TAIL,
          Kind.VOLUME_LOSS);

  private final Kind kind;
  private final String name;
  private final double[] arguments;
  private final @Nullable String flow;
  private final @Nullable String station;
  private final @Nullable TimeSpan span;
  private final boolean share;

  private Measure(
      Kind kind,
      String name,
      double[] arguments,
      @Nullable String flow,
      @Nullable String station,
      @Nullable TimeSpan span,
      boolean share) {
    this.span = span;
    this.share = share;
    this.kind = kind;
    this.name = name;
    this.arguments = arguments;
    this.flow = flow;
    this.station = station;
  }

  static Measure of(Kind kind, double... arguments) {
    return new Measure(
        kind,
        kind.text(),
        MeasureSyntax.checkedArguments(kind, arguments),
        null,
        null,
        null,
        SHARES.contains(kind));
  }

  /** Reads the text form of any measure but a {@link #custom} one. */
  public static Measure parse(String text) {
    return MeasureSyntax.parse(text);
  }

  /** A measure that a {@link StateModel} declares, or a figure of your own. */
  public static Measure custom(String name) {
    return new Measure(
        Kind.CUSTOM, Require.name("Measure.custom", name), new double[0], null, null, null, false);
  }

  /** It equals the custom measure of the same name. */
  static Measure customShare(String name) {
    return new Measure(Kind.CUSTOM, custom(name).name, new double[0], null, null, null, true);
  }

  public static Measure meanNumber() {
    return of(Kind.MEAN_NUMBER);
  }

  public static Measure sdNumber() {
    return of(Kind.SD_NUMBER);
  }

  public static Measure meanQueue() {
    return of(Kind.MEAN_QUEUE);
  }

  public static Measure meanWait() {
    return of(Kind.MEAN_WAIT);
  }

  public static Measure meanResponse() {
    return of(Kind.MEAN_RESPONSE);
  }

  public static Measure throughput() {
    return of(Kind.THROUGHPUT);
  }

  public static Measure utilization() {
    return of(Kind.UTILIZATION);
  }

  public static Measure loss() {
    return of(Kind.LOSS);
  }

  public static Measure abandonment() {
    return of(Kind.ABANDONMENT);
  }

  public static Measure meanBusyPeriod() {
    return of(Kind.MEAN_BUSY_PERIOD);
  }

  public static Measure busyPeriodTail(double time) {
    return of(Kind.BUSY_PERIOD_TAIL, time);
  }

  public static Measure waitTail(double time) {
    return of(Kind.WAIT_TAIL, time);
  }

  public static Measure waitQuantile(double share) {
    return of(Kind.WAIT_QUANTILE, share);
  }

  public static Measure responseQuantile(double share) {
    return of(Kind.RESPONSE_QUANTILE, share);
  }

  public static Measure overloadShare() {
    return of(Kind.OVERLOAD_SHARE);
  }

  public static Measure switchRate() {
    return of(Kind.SWITCH_RATE);
  }

  public static Measure meanVolume() {
    return of(Kind.MEAN_VOLUME);
  }

  public static Measure meanOrbit() {
    return of(Kind.MEAN_ORBIT);
  }

  public static Measure availability() {
    return of(Kind.AVAILABILITY);
  }

  public static Measure vacationShare() {
    return of(Kind.VACATION_SHARE);
  }

  public static Measure blockedShare() {
    return of(Kind.BLOCKED_SHARE);
  }

  public static Measure serverUtilization(int server) {
    return of(Kind.SERVER_UTILIZATION, server);
  }

  public static Measure pAtArrival(int number) {
    return of(Kind.PROBABILITY_AT_ARRIVAL, number);
  }

  public static Measure volumeTail(double volume) {
    return of(Kind.VOLUME_TAIL, volume);
  }

  public static Measure volumeLoss() {
    return of(Kind.VOLUME_LOSS);
  }

  public static Measure meanTimeUntil(int number) {
    return of(Kind.MEAN_TIME_UNTIL, number);
  }

  /** {@code p(k)} for the total number, or {@code p(i, j, ...)} with one number for each flow. */
  public static Measure p(int... numbers) {
    return of(Kind.PROBABILITY, Arrays.stream(numbers).asDoubleStream().toArray());
  }

  /** This measure for one flow's customers. */
  public Measure forFlow(String flow) {
    return new Measure(
        kind, name, arguments, Require.name("Measure.forFlow", flow), station, span, share);
  }

  /** This measure at one station. */
  public Measure at(String station) {
    return new Measure(
        kind, name, arguments, flow, Require.stationName("Measure.at", station), span, share);
  }

  /** This measure at an instant. A wait or a loss is that of one more customer who arrives then. */
  public Measure atTime(double time) {
    return during(new TimeSpan(time, time));
  }

  /**
   * The average of this measure over a time, or over the customers who arrive in that time and are
   * followed to their end.
   */
  public Measure between(double from, double to) {
    return during(MeasureTimes.window(from, to));
  }

  /** A curve: this measure at so many evenly spaced times, both ends included. */
  public Measure[] over(double from, double to, int points) {
    return MeasureTimes.grid(from, to, points).mapToObj(this::atTime).toArray(Measure[]::new);
  }

  /** This measure without a time. */
  public Measure longRun() {
    return new Measure(kind, name, arguments, flow, station, null, share);
  }

  private Measure during(TimeSpan time) {
    MeasureTimes.requireMeaningInTime(this);
    return new Measure(kind, name, arguments, flow, station, time, share);
  }

  /** This measure without a flow. */
  public Measure allFlows() {
    return new Measure(kind, name, arguments, null, station, span, share);
  }

  /** This measure without a station. */
  public Measure overall() {
    return new Measure(kind, name, arguments, flow, null, span, share);
  }

  public Kind kind() {
    return kind;
  }

  /**
   * Whether it lies between 0 and 1. Of custom measures, only a model's own probabilities say so.
   */
  public boolean isShare() {
    return share;
  }

  /** The time, share or numbers in brackets. */
  public double[] arguments() {
    return arguments.clone();
  }

  public Optional<String> flow() {
    return Optional.ofNullable(flow);
  }

  public Optional<String> station() {
    return Optional.ofNullable(station);
  }

  public Optional<TimeSpan> time() {
    return Optional.ofNullable(span);
  }

  /** Whether it depends on the start: it has a time, or is {@link #meanTimeUntil}. */
  public boolean isInTime() {
    return span != null || kind == Kind.MEAN_TIME_UNTIL;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Measure measure
        && kind == measure.kind
        && toString().equals(measure.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The text form. */
  @Override
  public String toString() {
    return (arguments.length == 0 ? name : Text.call(name, arguments).replace(" ", ""))
        + (span == null ? "" : span)
        + (flow == null ? "" : "[" + flow + "]")
        + (station == null ? "" : "@" + station);
  }
}
