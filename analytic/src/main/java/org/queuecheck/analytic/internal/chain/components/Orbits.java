package org.queuecheck.analytic.internal.chain.components;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.analytic.internal.chain.space.Rule;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;

/**
 * The customers who will try again. A code holds a flow, a phase of its delay, a kind and a mark.
 * One phase beyond the last stands for those who wait behind the head of an orbit.
 */
final class Orbits {
  private static final int KINDS = 1000;

  private final List<Flow> flows;
  private final List<Timing> delays;
  private final int behind;
  private final int kinds;

  Orbits(List<Flow> flows, Function<Distribution, Timing> timings) {
    this.flows = flows;
    delays =
        flows.stream()
            .map(flow -> flow.retrial().map(Retrial::delay).map(timings).orElse(Timing.ENDLESS))
            .toList();
    behind = delays.stream().mapToInt(Timing::size).max().orElseThrow();
    kinds =
        flows.stream()
            .flatMap(flow -> flow.volume().stream())
            .mapToInt(law -> law instanceof Discrete atoms ? Math.min(KINDS, atoms.size()) : 1)
            .max()
            .orElse(1);
  }

  int flow(int code) {
    return code % flows.size();
  }

  int mark(int code) {
    return code / marks();
  }

  int withMark(int code, int mark) {
    return Math.addExact(Math.multiplyExact(mark, marks()), code % marks());
  }

  boolean hasTimers() {
    return delays.stream().flatMap(Timing::timers).findAny().isPresent();
  }

  Optional<Rule.Timer> timer(int code) {
    return phase(code) == behind
        ? Optional.empty()
        : delays
            .get(flow(code))
            .timer(phase(code))
            .map(law -> new Rule.Timer(List.of(this, flow(code)), law));
  }

  /** Sorts by flow, and by code unless the flow's orbit is a queue. */
  Runs arrange(Runs orbit) {
    return orbit.sorted(code -> ((long) flow(code) << 32) + (isQueue(flow(code)) ? 0 : code));
  }

  /** Takes in a customer who was refused for the first time. */
  void join(State state, Visit visit, double rate, ObjDoubleConsumer<State> next) {
    int code =
        withMark(
            (visit.kind() * (behind + 1) + behind) * flows.size() + visit.flow(), visit.mark());
    startDelay(state.withOrbit(state.orbit().append(code)), visit.flow(), rate, next);
  }

  /** Reports the progress of each delay, and each new attempt. */
  void report(Parts parts, State state, Trigger trigger, Events events) {
    Runs orbit = state.orbit();
    for (int each = 0; each < orbit.runs(); each++) {
      int run = each;
      int code = orbit.code(run);
      if (phase(code) != behind) {
        Timing delay = delays.get(flow(code));
        delay.forEachMove(
            phase(code),
            trigger,
            (phase, rate) ->
                events.moved(
                    state.withOrbit(orbit.replace(run, 0, inPhase(code, phase))),
                    orbit.count(run) * rate));
        double tries = orbit.count(run) * delay.exit(phase(code), trigger);
        if (tries != 0) {
          State without = state.withOrbit(orbit.remove(run));
          parts
              .entryOf(flow(code))
              .resolve(
                  without,
                  tries,
                  (place, rate) ->
                      retry(
                          without,
                          code,
                          new Visit(
                              parts,
                              place,
                              flow(code),
                              code % marks() / flows.size() / (behind + 1),
                              mark(code),
                              0),
                          rate,
                          events));
        }
      }
    }
  }

  private void retry(State state, int code, Visit visit, double rate, Events events) {
    int flow = visit.flow();
    Parts parts = visit.parts();
    int first = visit.place().first();
    ObjDoubleConsumer<State> next =
        (changed, share) -> startDelay(changed, flow, share, events::moved);
    double enters = visit.fits(state) ? parts.at(first).joinChance(state.at(first), flow) : 0;
    if (enters != 0 && visit.passesCut(state)) {
      parts.release(state, flow, visit.mark(), rate * enters, next);
    } else if (enters != 0) {
      visit.admitted(rate * enters, events);
      visit.enter(state, rate * enters, events, next);
    }
    double stays = flows.get(flow).retrial().orElseThrow().laterPersistence();
    if (enters != 1 && stays != 0) {
      next.accept(
          state.withOrbit(state.orbit().prepend(inPhase(code, behind))),
          rate * (1 - enters) * stays);
    }
    if (enters != 1 && stays != 1) {
      visit.refused(rate * (1 - enters) * (1 - stays), events);
      parts.release(state, flow, visit.mark(), rate * (1 - enters) * (1 - stays), next);
    }
  }

  /** Starts the delay of the head of a flow's queue, or of its newcomer, if that has none yet. */
  private void startDelay(State state, int flow, double rate, ObjDoubleConsumer<State> next) {
    Runs orbit = state.orbit();
    int run = orbit.find(code -> flow(code) == flow && (isQueue(flow) || phase(code) == behind));
    if (run < 0 || phase(orbit.code(run)) != behind) {
      next.accept(state, rate);
    } else {
      delays
          .get(flow)
          .forEachStart(
              rate,
              (phase, share) ->
                  next.accept(
                      state.withOrbit(orbit.replace(run, 0, inPhase(orbit.code(run), phase))),
                      share));
    }
  }

  private boolean isQueue(int flow) {
    return flows.get(flow).retrial().filter(Retrial::isOneAtATime).isPresent();
  }

  private int phase(int code) {
    return code / flows.size() % (behind + 1);
  }

  private int inPhase(int code, int phase) {
    return code + (phase - phase(code)) * flows.size();
  }

  private int marks() {
    return flows.size() * (behind + 1) * kinds;
  }
}
