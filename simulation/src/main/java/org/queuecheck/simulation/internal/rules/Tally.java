package org.queuecheck.simulation.internal.rules;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.states.Quantity;

/** What a stretch of a run has earned and seen. Its size is bounded, whatever the rule does. */
final class Tally implements Serializable {
  private static final int MOST_ENTRIES = 500;

  /** An outcome of an event, by its place among them. */
  record Branch(String event, int outcome) implements Serializable {}

  /** For how long and in how many steps a branch was possible, and how often it was taken. */
  record Use(double time, long steps, long taken) implements Serializable {
    Use plus(Use other) {
      return new Use(time + other.time, steps + other.steps, taken + other.taken);
    }
  }

  /** A timer's name with one of its distributions. */
  record Timer(String name, Distribution law) implements Serializable {}

  /**
   * How often a timer was started, how often it ran out, and the longest time that it did so in.
   */
  record Draws(long starts, long expiries, double longest) implements Serializable {
    Draws plus(Draws other) {
      return new Draws(
          starts + other.starts, expiries + other.expiries, Math.max(longest, other.longest));
    }

    /** Whether it is cancelled so often that its long times may never run out. */
    boolean isOftenCancelled() {
      return (double) expiries < 0.999 * (double) starts - 1;
    }
  }

  final double[] rewards;

  /** The least value of each reward in any state, or 0. */
  final double[] least;

  final Map<Branch, Use> branches = new LinkedHashMap<>();
  final Map<Timer, Draws> timers = new LinkedHashMap<>();
  double time;
  private long steps;

  Tally(int count) {
    rewards = new double[count];
    least = new double[count];
  }

  static Tally sumOf(List<Tally> parts) {
    var sum = new Tally(parts.get(0).rewards.length);
    for (Tally part : parts) {
      sum.time += part.time;
      sum.steps += part.steps;
      for (int i = 0; i < sum.rewards.length; i++) {
        sum.rewards[i] += part.rewards[i];
        sum.least[i] = Math.min(sum.least[i], part.least[i]);
      }
      part.branches.forEach((branch, use) -> add(sum.branches, branch, use, Use::plus));
      part.timers.forEach((timer, draws) -> add(sum.timers, timer, draws, Draws::plus));
    }
    return sum;
  }

  /** Takes over what was recorded in a state, which starts afresh. */
  <S> void collect(Vertex<S> vertex, List<Quantity.Reward<S>> declared) {
    time += vertex.time;
    for (int i = 0; i < rewards.length; i++) {
      rewards[i] += vertex.time * vertex.values[i];
      least[i] = Math.min(least[i], vertex.values[i]);
    }
    long exits = takenOf(vertex.edges);
    for (Vertex.Timer<S> timer : vertex.timers) {
      long expiries = takenOf(timer.edges());
      exits += expiries;
      collect(timer.edges(), vertex.time, expiries, declared);
    }
    // Nothing happens at a rate in a state that is left at once.
    collect(vertex.edges, vertex.time, vertex.time > 0 ? exits : 0, declared);
    steps += exits;
    vertex.time = 0;
    vertex.entered = false;
  }

  private <S> void collect(
      Vertex.Edge<S>[] edges, double stay, long chances, List<Quantity.Reward<S>> declared) {
    for (Vertex.Edge<S> edge : edges) {
      for (int i = 0; edge.taken > 0 && i < rewards.length; i++) {
        rewards[i] += (double) edge.taken * declared.get(i).on(edge.event);
      }
      add(
          branches,
          new Branch(edge.event, edge.outcome),
          new Use(stay, chances, edge.taken),
          Use::plus);
      edge.taken = 0;
    }
  }

  /** Takes over what was recorded of a timer, which starts afresh. */
  void collect(Clock clock) {
    for (Clock.Source source : clock.sources()) {
      if (source.starts + source.expiries > 0) {
        add(
            timers,
            new Timer(clock.name, source.sampler.law()),
            new Draws(source.starts, source.expiries, source.longest),
            Draws::plus);
        source.starts = 0;
        source.expiries = 0;
      }
    }
  }

  /**
   * The branches that were possible for a good share of the time or of the steps. If the run has
   * hardly taken one, it cannot know where that leads. A timeout that is nearly always cancelled is
   * no such branch, nor is the far end of a long list of outcomes, such as a batch's sizes.
   */
  Stream<Branch> openBranches() {
    Set<String> timeouts =
        timers.entrySet().stream()
            .filter(entry -> entry.getValue().starts() > 100 * (1 + entry.getValue().expiries()))
            .map(entry -> entry.getKey().name())
            .collect(Collectors.toSet());
    return branches.entrySet().stream()
        .filter(
            entry ->
                (entry.getValue().time() > 0.05 * time
                        || (double) entry.getValue().steps() > 0.05 * (double) steps)
                    && entry.getKey().outcome() < 4
                    && !timeouts.contains(entry.getKey().event()))
        .map(Map.Entry::getKey);
  }

  long taken(Branch branch) {
    return branches.getOrDefault(branch, new Use(0, 0, 0)).taken();
  }

  private static <S> long takenOf(Vertex.Edge<S>[] edges) {
    long sum = 0;
    for (Vertex.Edge<S> edge : edges) {
      sum += edge.taken;
    }
    return sum;
  }

  private static <K, V> void add(Map<K, V> map, K key, V value, BinaryOperator<V> sum) {
    if (map.size() < MOST_ENTRIES || map.containsKey(key)) {
      map.merge(key, value, sum);
    }
  }
}
