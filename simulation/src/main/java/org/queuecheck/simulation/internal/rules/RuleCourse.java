package org.queuecheck.simulation.internal.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.queuecheck.core.Measure;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.simulation.internal.meter.Reading;
import org.queuecheck.simulation.internal.random.Streams;
import org.queuecheck.simulation.internal.time.Course;

/** The replications of a state model in time. */
final class RuleCourse<S> implements Course {
  /** Timers that were shortened in many steps still expire at a round time within this share. */
  private static final double TIE = 1e-11;

  private final Specification<S> model;
  private final Walker<S> walker;
  private final List<Quantity.Reward<S>> rewards;

  /** For each reward, what its events have earned in this replication. */
  private final double[] counts;

  /** The rewards of an event that has been seen to happen at no rate. */
  private final BitSet withoutRate = new BitSet();

  private final boolean countsEvents;
  private double now;
  private long restarts;

  RuleCourse(Specification<S> model, Streams streams) {
    this.model = model;
    walker = Walker.inTime(model, streams);
    rewards = model.rewards();
    counts = new double[rewards.size()];
    countsEvents = rewards.stream().anyMatch(Quantity.Frequency.class::isInstance);
  }

  @Override
  public void restart() {
    walker.restart();
    Arrays.fill(counts, 0);
    now = 0;
    restarts++;
  }

  @Override
  public double now() {
    return now;
  }

  @Override
  public boolean runUntil(double end, long mostEvents) {
    for (long events = 0; events < mostEvents; events++) {
      Vertex<S> from = walker.vertex();
      now += walker.step(Math.max(Double.MIN_NORMAL, end * (1 + TIE) - now));
      Optional<String> event = walker.lastEvent();
      if (event.isEmpty()) {
        return true;
      }
      for (int i = 0; countsEvents && i < counts.length; i++) {
        if (rewards.get(i).on(event.get()) > 0) {
          counts[i]++;
          withoutRate.set(i, withoutRate.get(i) || Double.isNaN(rateIn(from, rewards.get(i))));
        }
      }
      if (walker.events() % 1024 == 0) {
        Walker.requireNoInterrupt();
      }
    }
    return false;
  }

  @Override
  public long cost() {
    return walker.events() + restarts + Passages.EVENTS_PER_LISTING * walker.statesListed();
  }

  @Override
  public List<Reading> readings(Measure measure) {
    Quantity<S> quantity = model.find(measure.longRun()).orElseThrow();
    return quantity instanceof Quantity.Quotient<S> quotient
        ? List.of(reading(quotient.numerator()), reading(quotient.denominator()))
        : List.of(reading(rewards.indexOf(quantity)), Reading.TIME);
  }

  private Reading reading(int index) {
    Quantity.Reward<S> reward = rewards.get(index);
    return reward instanceof Quantity.Frequency
        ? new Reading(
            () -> withoutRate.get(index) ? Double.NaN : rateIn(walker.vertex(), reward),
            () -> counts[index])
        : Reading.of(() -> walker.vertex().values[index]);
  }

  /**
   * The rate of a reward's events in a state. It is NaN if one is a timer that is not exponential.
   */
  private double rateIn(Vertex<S> vertex, Quantity.Reward<S> reward) {
    double rate = 0;
    double before = 0;
    for (Vertex.Edge<S> edge : vertex.edges) {
      rate += reward.on(edge.event) * (edge.cumulative - before);
      before = edge.cumulative;
    }
    for (Vertex.Timer<S> timer : vertex.timers) {
      if (reward.on(timer.clock().name) > 0) {
        rate +=
            timer.clock().read().source().sampler.law() instanceof Exponential law
                ? law.rate()
                : Double.NaN;
      }
    }
    return rate;
  }
}
