package org.queuecheck.core;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.internal.ByNumber;
import org.queuecheck.core.internal.Copies;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Schedules;
import org.queuecheck.core.internal.Text;

/** A stream of customers of one kind. Immutable: each setting returns a changed copy. */
public final class Flow implements Serializable, Cloneable {
  private static final Distribution ONE = Deterministic.of(1);
  private static final double MAX_BATCH = 1e6;

  private final int sources;

  // Assigned only on a fresh copy, before anyone else sees it.
  private Distribution gaps;
  private @Nullable Schedule schedule;
  private String name = "";
  private Distribution batchSize = ONE;
  private boolean whole;
  private int priority;
  private @Nullable Hysteresis gate;
  private @Nullable Distribution volume;
  private @Nullable Distribution patience;
  private @Nullable Route route;
  private @Nullable ArrivalProcess process;
  private Policy joining = Policy.NEUTRAL;
  private @Nullable Retrial retrial;
  private int serversNeeded = 1;

  private Flow(int sources, Distribution gaps) {
    this.sources = sources;
    this.gaps = gaps;
  }

  /** Poisson arrivals at this rate; with batches it is the rate of batches. */
  public static Flow poisson(double rate) {
    return open(Exponential.withRate(Require.positive("Flow.poisson", "rate", rate)));
  }

  /** Poisson arrivals whose rate follows a schedule. The rate may be 0. */
  public static Flow poisson(Schedule rates) {
    double peak = Require.present("Flow.poisson", "schedule", rates).most();
    return peak > 0 && rates.isConstant()
        ? poisson(peak)
        : poisson(peak > 0 ? peak : 1).with(copy -> copy.schedule = rates);
  }

  /** Arrivals with independent gaps of this law, the first one gap after the start. */
  public static Flow open(Distribution gaps) {
    return new Flow(0, Laws.positive("Flow.open", "gaps", gaps));
  }

  /**
   * A Markovian arrival process, which starts in its stationary phase.
   *
   * @param d0 the rates of the changes of phase without an arrival, with each phase's total rate
   *     negated on the diagonal
   * @param d1 the rates of the transitions that are arrivals
   */
  public static Flow markovian(double[][] d0, double[][] d1) {
    return of(ArrivalProcess.markovian(d0, d1));
  }

  /**
   * Poisson arrivals whose rate follows the phase of a Markov chain, from its stationary phase on.
   */
  public static Flow modulated(double[] rates, double[][] generator) {
    return of(ArrivalProcess.modulated(rates, generator));
  }

  private static Flow of(ArrivalProcess process) {
    return new Flow(0, process.gaps()).with(copy -> copy.process = process);
  }

  /**
   * Sources that each think, send a customer, and think again once it has left, was refused or gave
   * up. A source that sends a batch waits for all its members. All start out thinking.
   */
  public static Flow closed(int sources, Distribution thinkTime) {
    return new Flow(
        Require.atLeast("Flow.closed", "sources", sources, 1),
        Laws.checked("Flow.closed", "thinkTime", thinkTime));
  }

  /** Sets the name. A model calls its unnamed flows "flow1", "flow2" and so on, by position. */
  public Flow named(String name) {
    return with(copy -> copy.name = Require.name("Flow", name));
  }

  /** Customers come in batches of 1, 2, 3, ... with these probabilities. */
  public Flow batches(double... probabilities) {
    Require.probabilities("Flow.batches", "probabilities", probabilities);
    var bySize = new HashMap<Integer, Double>();
    for (int i = 0; i < probabilities.length; i++) {
      bySize.put(i + 1, probabilities[i]);
    }
    return batches(Discrete.of(bySize));
  }

  /** Customers come in batches whose size has this law on the whole numbers from 1 to a million. */
  public Flow batches(Distribution size) {
    Laws.checked("Flow.batches", "size", size);
    DoubleStream sizes =
        size instanceof Discrete discrete
            ? IntStream.range(0, discrete.size()).mapToDouble(discrete::value)
            : DoubleStream.of(1e-9, 0.1, 0.37, 0.5, 0.73, 0.9, 1 - 1e-9).map(size::quantile);
    sizes.forEach(
        value ->
            Require.that(
                value >= 1 && value <= MAX_BATCH && value == Math.rint(value),
                "Flow.batches: size (%s) can be %s. Give a law on the whole numbers from 1 to"
                    + " 1,000,000.",
                size,
                Text.rounded(value, 6)));
    return with(copy -> copy.batchSize = size);
  }

  /**
   * Admits a batch whole or not at all: the gate is asked once, and places and memory must hold
   * every member. Otherwise members are admitted or refused one by one.
   */
  public Flow wholeBatches() {
    return with(copy -> copy.whole = true);
  }

  /**
   * Refuses new customers while a switch is on. It follows the number at the flow's first station,
   * at every change.
   */
  public Flow blockedBy(Hysteresis gate) {
    return with(copy -> copy.gate = Require.present("Flow.blockedBy", "hysteresis", gate));
  }

  /**
   * Sets the probability of entering the first station, given the number that an arrival finds
   * there. The others are refused. The members of a batch are asked one by one.
   */
  public Flow joining(NumberFunction chance) {
    return with(
        copy -> copy.joining = joining.usually(Require.present("Flow.joining", "chance", chance)));
  }

  /**
   * Sets that probability for as long as a switch is on. The switch follows every change of the
   * number.
   */
  public Flow joining(Hysteresis control, NumberFunction chance) {
    return with(
        copy ->
            copy.joining =
                joining.switched(
                    Require.present("Flow.joining", "hysteresis", control),
                    Require.present("Flow.joining", "chance", chance)));
  }

  /** The probability of entering, unless it is always 1. */
  public Optional<Policy> joining() {
    return Optional.of(joining).filter(policy -> !policy.equals(Policy.NEUTRAL));
  }

  /** Lets a customer whom the first station refuses wait in an orbit, and try again. */
  public Flow retrying(Retrial retrial) {
    return with(copy -> copy.retrial = Require.present("Flow.retrying", "retrial", retrial));
  }

  public Optional<Retrial> retrial() {
    return Optional.ofNullable(retrial);
  }

  /**
   * Each customer holds so many servers at once. Nobody overtakes a head of the queue that does not
   * fit.
   */
  public Flow serversNeeded(int count) {
    return with(copy -> copy.serversNeeded = Require.atLeast("Flow", "serversNeeded", count, 1));
  }

  public int serversNeeded() {
    return serversNeeded;
  }

  /** The arrival rate, if it changes with time. */
  public Optional<Schedule> schedule() {
    return Optional.ofNullable(schedule);
  }

  /** The process of a {@link #markovian} or {@link #modulated} flow. */
  public Optional<ArrivalProcess> process() {
    return Optional.ofNullable(process);
  }

  /**
   * Gives each customer a volume, drawn once, which it holds of a station's memory until it leaves.
   */
  public Flow volume(Distribution law) {
    return with(copy -> copy.volume = Laws.checked("Flow", "volume", law));
  }

  /** The law of a customer's volume; without one it is 0. */
  public Optional<Distribution> volume() {
    return Optional.ofNullable(volume);
  }

  /** Sets the priority: higher goes first, and the default is 0. */
  public Flow priority(int level) {
    return with(copy -> copy.priority = level);
  }

  public int priority() {
    return priority;
  }

  /**
   * Sets the longest wait before service starts, drawn anew at each station. A customer who gives
   * up leaves the system; one whose turn comes at that very instant is served.
   */
  public Flow patience(Distribution law) {
    return with(copy -> copy.patience = Laws.checked("Flow", "patience", law));
  }

  public Optional<Distribution> patience() {
    return Optional.ofNullable(patience);
  }

  /** Sets the way through the stations, which a model of several stations needs. */
  public Flow route(Route route) {
    return with(copy -> copy.route = Require.present("Flow", "route", route));
  }

  public Optional<Route> route() {
    return Optional.ofNullable(route);
  }

  /** The name, which is empty for an unnamed flow outside a model. */
  public String name() {
    return name;
  }

  public boolean isClosed() {
    return sources > 0;
  }

  /** The number of sources, 0 for an open flow. */
  public int sources() {
    return sources;
  }

  /**
   * The law of the gaps between arrivals, or of a closed source's think time. With a {@link
   * #process}, the gaps are not independent. With a {@link #schedule}, they are those at its
   * highest rate.
   */
  public Distribution gaps() {
    return gaps;
  }

  /** The law of the batch size, the constant 1 for single arrivals. */
  public Distribution batchSize() {
    return batchSize;
  }

  /** Whether more than one customer can arrive at once. */
  public boolean hasBatches() {
    return batchSize.survival(1) > 0;
  }

  public boolean admitsWholeBatches() {
    return whole;
  }

  /** The switch given to {@link #blockedBy}. */
  public Optional<Hysteresis> gate() {
    return Optional.ofNullable(gate);
  }

  Flow longRun() {
    if (schedule == null) {
      return this;
    }
    double rate = Schedules.longRunMean(schedule);
    if (rate == 0) {
      throw new UnstableModelException(
          "Flow "
              + Text.quoted(name)
              + " stops arriving for good, so it has no steady state to measure. Ask for figures in"
              + " time with atTime or between, or let its schedule repeat.");
    }
    return schedule.cycle().isPresent()
        ? this
        : with(copy -> copy.gaps = Exponential.withRate(rate)).with(copy -> copy.schedule = null);
  }

  private Flow with(Consumer<Flow> change) {
    return Copies.changed(() -> (Flow) clone(), change);
  }

  private List<Object> settings() {
    return List.of(
        sources,
        gaps,
        name,
        batchSize,
        whole,
        priority,
        gate(),
        volume(),
        patience(),
        route(),
        process(),
        joining,
        retrial(),
        serversNeeded,
        schedule());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Flow flow && settings().equals(flow.settings());
  }

  @Override
  public int hashCode() {
    return settings().hashCode();
  }

  /** The Java expression that builds this flow. */
  @Override
  public String toString() {
    String open =
        schedule != null
            ? "Flow.poisson(" + schedule + ")"
            : process != null
                ? process.toString()
                : gaps instanceof Exponential law
                    ? Text.call("Flow.poisson", law.rate())
                    : "Flow.open(" + gaps + ")";
    return (isClosed() ? "Flow.closed(" + sources + ", " + gaps + ")" : open)
        + (name.isEmpty() ? "" : ".named(" + Text.quoted(name) + ")")
        + (batchSize.equals(ONE) ? "" : ".batches(" + batchSize + ")")
        + (whole ? ".wholeBatches()" : "")
        + (gate == null ? "" : ".blockedBy(" + gate + ")")
        + joining.calls("joining", ByNumber.text(joining.whileOn()))
        + (retrial == null ? "" : ".retrying(" + retrial + ")")
        + (serversNeeded == 1 ? "" : ".serversNeeded(" + serversNeeded + ")")
        + (volume == null ? "" : ".volume(" + volume + ")")
        + (priority == 0 ? "" : ".priority(" + priority + ")")
        + (patience == null ? "" : ".patience(" + patience + ")")
        + (route == null ? "" : ".route(" + route + ")");
  }
}
