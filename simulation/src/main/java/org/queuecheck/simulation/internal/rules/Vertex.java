package org.queuecheck.simulation.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.states.Event;

/** A state with all that the rule and the measures say of it, so that they are asked only once. */
final class Vertex<S> {
  /** One outcome of one event. */
  static final class Edge<S> {
    final String event;

    /** Its place among the outcomes of its event. */
    final int outcome;

    /** The sum of the rates or probabilities up to and including its own. */
    final double cumulative;

    final S next;
    @Nullable Vertex<S> target;
    long taken;

    Edge(String event, int outcome, double cumulative, S next) {
      this.event = event;
      this.outcome = outcome;
      this.cumulative = cumulative;
      this.next = next;
    }
  }

  /** A timer that the state lists. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and read at every event
  record Timer<S>(Clock clock, Clock.Source source, Edge<S>[] edges) {}

  final S state;
  final Edge<S>[] edges;
  final Timer<S>[] timers;
  final double rate;
  final double meanStay;

  /** What each reward earns here per unit of time. */
  final double[] values;

  /** Whether a passage ends here. */
  boolean isTarget;

  /** The time spent here, and whether it has been entered, since the totals were last taken. */
  double time;

  boolean entered;

  @SuppressWarnings("unchecked") // Java has no generic arrays, and lists would slow every event
  Vertex(S state, List<Event<S>> events, double[] values, Function<String, Clock> clocks) {
    this.state = state;
    this.values = values;
    double total = 0;
    var atRates = new ArrayList<Edge<S>>();
    var listed = new ArrayList<Timer<S>>();
    for (Event<S> event : events) {
      Distribution law = event.timer();
      if (law == null) {
        total = addEdges(event, total, event.rate(), atRates);
      } else {
        Clock clock = clocks.apply(event.name());
        var outcomes = new ArrayList<Edge<S>>();
        addEdges(event, 0, 1, outcomes);
        listed.add(
            new Timer<>(clock, clock.sourceOf(law), (Edge<S>[]) outcomes.toArray(new Edge<?>[0])));
      }
    }
    edges = (Edge<S>[]) atRates.toArray(new Edge<?>[0]);
    timers = (Timer<S>[]) listed.toArray(new Timer<?>[0]);
    rate = total;
    meanStay = 1 / total;
  }

  /** The edges at rates, and those of the timers. */
  void forEachEdge(Consumer<Edge<S>> action) {
    Arrays.asList(edges).forEach(action);
    for (Timer<S> timer : timers) {
      Arrays.asList(timer.edges()).forEach(action);
    }
  }

  int edgeCount() {
    int count = edges.length;
    for (Timer<S> timer : timers) {
      count += timer.edges().length;
    }
    return count;
  }

  private static <S> double addEdges(
      Event<S> event, double before, double weight, List<Edge<S>> edges) {
    double sum = before;
    for (int i = 0; i < event.outcomes().size(); i++) {
      sum += weight * event.outcomes().get(i).chance();
      edges.add(new Edge<>(event.name(), i, sum, event.outcomes().get(i).next()));
    }
    return sum;
  }
}
