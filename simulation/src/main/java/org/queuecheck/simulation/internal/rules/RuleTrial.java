package org.queuecheck.simulation.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.core.internal.states.States;
import org.queuecheck.simulation.internal.random.Streams;
import org.queuecheck.simulation.internal.rare.Trial;

/** A trial of a state model, whose level is its importance, and whose sums are its rewards. */
final class RuleTrial<S> implements Trial {
  private static final double LARGEST_LEVEL = 1e9;

  private final StateModel.Value<S> importance;
  private final List<Quantity.Reward<S>> rewards;
  private final Walker<S> walker;
  private final List<Walker.Moment<S>> saved = new ArrayList<>();
  private Vertex<S> left;
  private double stay;
  private int level;
  private long restores;

  RuleTrial(Specification<S> model, Streams streams, double warmUp) {
    importance = model.importance().orElseThrow();
    rewards = model.rewards();
    walker = new Walker<>(model, Optional.empty(), streams);
    walker.run(warmUp, Long.MAX_VALUE);
    left = walker.vertex();
    findLevel();
  }

  @Override
  public int level() {
    return level;
  }

  @Override
  public double step(double limit) {
    left = walker.vertex();
    stay = walker.step(limit);
    findLevel();
    return stay;
  }

  @Override
  public int sums() {
    return rewards.size();
  }

  @Override
  public double gain(int sum) {
    return left.values[sum] * stay + walker.lastEvent().map(rewards.get(sum)::on).orElse(0.0);
  }

  @Override
  public void save(int place) {
    saved.subList(place, saved.size()).clear();
    saved.add(walker.save());
  }

  @Override
  public void restore(int place) {
    walker.restore(saved.get(place));
    restores++;
    findLevel();
  }

  @Override
  public void redraw() {
    walker.redraw();
  }

  @Override
  public long cost() {
    return walker.events() + restores;
  }

  private void findLevel() {
    double value = States.evaluate("importance", importance, walker.vertex().state);
    level = (int) Math.max(-LARGEST_LEVEL, Math.min(LARGEST_LEVEL, Math.floor(value)));
  }
}
