package org.queuecheck.simulation.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.internal.states.Event;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.core.internal.states.States;
import org.queuecheck.core.internal.states.Transitions;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * The part of a transition diagram that one run has met. When it grows too large it is forgotten,
 * so memory stays bounded even if states never repeat.
 */
final class Diagram<S> {
  private static final double MOST_BYTES = 2.5e7;
  private static final int BYTES_PER_VERTEX = 250;
  private static final int BYTES_PER_EDGE = 60;
  private static final int BYTES_PER_SAMPLER = 1300;
  private static final int MOST_CLOCKS = 2000;

  private final Transitions<S> transitions;
  private final List<Quantity.Reward<S>> rewards;
  private final Optional<Quantity.Passage<S>> passage;
  private final boolean mayEnd;
  private final Streams streams;
  private final Map<S, Vertex<S>> vertices = new HashMap<>();
  private final Map<String, Clock> clocks = new LinkedHashMap<>();
  private final List<Vertex<S>> entered = new ArrayList<>();
  private Tally tally;
  private double bytes;
  private long generation;
  private long listed;

  /** For a passage it has no rewards. */
  Diagram(
      Specification<S> model,
      Optional<Quantity.Passage<S>> passage,
      boolean mayEnd,
      Streams streams) {
    this.mayEnd = mayEnd;
    transitions = new Transitions<>(model);
    rewards = passage.isPresent() ? List.of() : model.rewards();
    this.passage = passage;
    this.streams = streams;
    tally = new Tally(rewards.size());
  }

  /** The vertex of a state that is entered from another, whose timers may run on. */
  Vertex<S> vertexOf(S state, @Nullable Vertex<S> from) {
    Vertex<S> known = vertices.get(state);
    if (known != null) {
      return known;
    }
    if (bytes > MOST_BYTES) {
      forget(from);
    }
    boolean isTarget = passage.isPresent() && passage.get().endsIn(state);
    List<Event<S>> events =
        isTarget ? List.of() : mayEnd ? transitions.from(state) : transitions.onwardFrom(state);
    if (transitions.statesAreHuge()) {
      throw driftsAway(state, "its states kept growing");
    }
    double[] values = new double[rewards.size()];
    Arrays.setAll(values, i -> rewards.get(i).in(state));
    var vertex = new Vertex<>(state, events, values, this::clockOf);
    vertex.isTarget = isTarget;
    vertices.put(state, vertex);
    listed++;
    bytes +=
        (double)
            (BYTES_PER_VERTEX
                + (1L + vertex.edgeCount()) * (BYTES_PER_EDGE + transitions.bytesPerState()));
    for (Vertex.Timer<S> timer : vertex.timers) {
      bytes += timer.source().starts == 0 ? BYTES_PER_SAMPLER : 0;
    }
    return vertex;
  }

  /** Notes that a vertex has something to record. */
  void enter(Vertex<S> vertex) {
    vertex.entered = true;
    entered.add(vertex);
  }

  /** How often the rule has been asked. */
  long listed() {
    return listed;
  }

  /** What was recorded since the start or the last call. */
  Tally take() {
    collect();
    Tally taken = tally;
    tally = new Tally(rewards.size());
    return taken;
  }

  static UnstableModelException driftsAway(Object state, String sign) {
    return new UnstableModelException(
        "The model seems to drift away for ever, and to have no steady state: "
            + sign
            + ", up to the state "
            + States.text(state)
            + ". Lower the load, or put a limit on what grows.");
  }

  private void collect() {
    entered.forEach(vertex -> tally.collect(vertex, rewards));
    entered.clear();
    clocks.values().forEach(tally::collect);
  }

  private void forget(@Nullable Vertex<S> from) {
    collect();
    // A saved state may still hold a vertex, which must not keep all the others alive.
    vertices.values().forEach(vertex -> vertex.forEachEdge(edge -> edge.target = null));
    vertices.clear();
    bytes = 0;
    if (clocks.size() > MOST_CLOCKS) {
      clocks.clear();
      generation++;
      Stream.ofNullable(from)
          .flatMap(vertex -> Stream.of(vertex.timers))
          .forEach(timer -> clocks.put(timer.clock().name, timer.clock()));
    }
  }

  private Clock clockOf(String name) {
    return clocks.computeIfAbsent(
        name, key -> new Clock(name, streams.child(generation).child(name)));
  }
}
