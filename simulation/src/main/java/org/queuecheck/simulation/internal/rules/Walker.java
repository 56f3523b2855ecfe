package org.queuecheck.simulation.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.core.internal.states.States;
import org.queuecheck.simulation.internal.random.Residuals;
import org.queuecheck.simulation.internal.random.Sampler;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * Runs a state model from its start. Each timer counts down by itself, so there is no clock that
 * could grow too large for short times.
 */
final class Walker<S> {
  private static final int MOST_AT_ONE_INSTANT = 2_000_000;
  private static final int STRETCH = 1024;
  private static final Distribution UNIT = Exponential.withRate(1);
  private static final Distribution SHARE = Uniform.between(0, 1);

  /** A state with its running timers. */
  record Moment<S>(S state, List<Clock.Reading> timers) {}

  private final S start;
  private final Diagram<S> diagram;
  private final Sampler stays;
  private final Sampler choices;
  private final Residuals residuals;
  private Vertex<S> vertex;
  private Vertex.@Nullable Edge<S> lastEdge;
  private long visit;
  private long events;
  private int atThisInstant;
  private long lastExpiry;

  /** With a passage, it stops in that passage's targets. */
  Walker(Specification<S> model, Optional<Quantity.Passage<S>> passage, Streams streams) {
    this(
        model,
        new Diagram<>(model, passage, passage.isPresent(), streams.child("timers")),
        streams);
  }

  private Walker(Specification<S> model, Diagram<S> diagram, Streams streams) {
    start = model.start();
    this.diagram = diagram;
    stays = Sampler.of(UNIT, streams.child("stays"));
    choices = Sampler.of(SHARE, streams.child("choices"));
    residuals = new Residuals(streams.child("residuals"));
    vertex = diagram.vertexOf(start, null);
    restart();
  }

  /** A walk that may come to a dead end, and then stays there. */
  static <S> Walker<S> inTime(Specification<S> model, Streams streams) {
    return new Walker<>(
        model, new Diagram<>(model, Optional.empty(), true, streams.child("timers")), streams);
  }

  Vertex<S> vertex() {
    return vertex;
  }

  /** The event that ended the last step, unless its limit did. */
  Optional<String> lastEvent() {
    return Optional.ofNullable(lastEdge).map(edge -> edge.event);
  }

  long events() {
    return events;
  }

  /** How many states were new to the run, or had been forgotten. */
  long statesListed() {
    return diagram.listed();
  }

  /** What was recorded since the start or the last call. */
  Tally take() {
    Tally taken = diagram.take();
    diagram.enter(vertex);
    return taken;
  }

  /** Goes back to the start, with fresh timers. */
  void restart() {
    visit += 2;
    enter(diagram.vertexOf(start, null));
  }

  /** Runs for a length of time, or for so many events, and returns the time that passed. */
  double run(double duration, long mostEvents) {
    long before = events;
    double passed = 0;
    while (passed < duration && events - before < mostEvents) {
      requireNoInterrupt();
      // Short stretches let the JIT compiler swap in better code as the run goes on.
      passed =
          runStretch(passed, duration, (int) Math.min(STRETCH, mostEvents - (events - before)));
    }
    return passed;
  }

  static void requireNoInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The simulation was interrupted.");
    }
  }

  private double runStretch(double from, double end, int count) {
    double passed = from;
    for (int i = 0; i < count; i++) {
      long before = events;
      passed += advance(end - passed, false);
      if (events == before) {
        return end;
      }
    }
    return passed;
  }

  /**
   * Handles the next event unless it is more than a limit away, and returns the time that passed.
   */
  double step(double limit) {
    lastEdge = null;
    return advance(limit, true);
  }

  private double advance(double limit, boolean remember) {
    Vertex<S> here = vertex;
    double time = here.rate > 0 ? here.meanStay * stays.next() : Double.POSITIVE_INFINITY;
    Vertex.Timer<S> due = here.timers.length == 0 ? null : firstDue(here.timers, time);
    if (due != null) {
      time = due.clock().remaining;
    }
    if (!(time < limit)) {
      pass(limit);
      return limit;
    }
    pass(time);
    Vertex.Edge<S> edge = due == null ? choose(here.edges, here.rate) : expire(due, time);
    if (remember) {
      lastEdge = edge;
    }
    edge.taken++;
    events++;
    if (edge.target == null) {
      edge.target = diagram.vertexOf(edge.next, here);
    }
    enter(edge.target);
    return time;
  }

  /** The first listed of the timers that expire soonest, if that is within a time. */
  private static <S> Vertex.@Nullable Timer<S> firstDue(Vertex.Timer<S>[] timers, double time) {
    Vertex.Timer<S> first = timers[0];
    for (int i = 1; i < timers.length; i++) {
      Clock clock = timers[i].clock();
      if (clock.remaining
          < first.clock().remaining - Math.max(clock.tolerance(), first.clock().tolerance())) {
        first = timers[i];
      }
    }
    return first.clock().remaining <= time ? first : null;
  }

  private void pass(double time) {
    vertex.time += time;
    for (int i = 0; i < vertex.timers.length; i++) {
      Clock clock = vertex.timers[i].clock();
      clock.remaining = clock.remaining - time > clock.tolerance() ? clock.remaining - time : 0;
    }
  }

  private Vertex.Edge<S> expire(Vertex.Timer<S> timer, double time) {
    atThisInstant = time > 0 || events > lastExpiry + 1 ? 0 : atThisInstant + 1;
    lastExpiry = events;
    if (atThisInstant > MOST_AT_ONE_INSTANT) {
      throw States.mistake(
          vertex.state,
          "the event \""
              + timer.clock().name
              + "\" is one of an endless series that takes no time. Give one of them a time above"
              + " 0.");
    }
    timer.clock().expire();
    return choose(timer.edges(), 1);
  }

  private Vertex.Edge<S> choose(Vertex.Edge<S>[] edges, double total) {
    int low = 0;
    int count = edges.length;
    double point = count > 1 ? total * choices.next() : 0;
    // A binary search without branches, since no choice can be predicted.
    while (count > 1) {
      int half = count / 2;
      low +=
          half & (int) (Double.doubleToRawLongBits(edges[low + half - 1].cumulative - point) >> 63);
      count -= half;
    }
    return edges[low];
  }

  private void enter(Vertex<S> next) {
    vertex = next;
    if (!next.entered) {
      diagram.enter(next);
    }
    visit++;
    for (int i = 0; i < next.timers.length; i++) {
      Vertex.Timer<S> timer = next.timers[i];
      if (timer.clock().visit != visit - 1) {
        timer.clock().start(timer.source());
      }
      timer.clock().visit = visit;
    }
  }

  Moment<S> save() {
    var readings = new ArrayList<Clock.Reading>(vertex.timers.length);
    for (Vertex.Timer<S> timer : vertex.timers) {
      readings.add(timer.clock().read());
    }
    return new Moment<>(vertex.state, readings);
  }

  void restore(Moment<S> moment) {
    vertex = diagram.vertexOf(moment.state(), null);
    visit += 2;
    for (int i = 0; i < vertex.timers.length; i++) {
      vertex.timers[i].clock().resume(moment.timers().get(i), visit);
    }
  }

  /** Draws what remains of each timer afresh, given its age. */
  void redraw() {
    Stream.of(vertex.timers).forEach(timer -> timer.clock().redraw(residuals));
  }
}
