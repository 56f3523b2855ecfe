package org.queuecheck.analytic.internal.chain.components;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.distribution.Distribution;

/**
 * The interarrival and think times under way. An open flow is one source that starts again at once.
 */
final class Sources {
  private final List<Flow> flows;
  private final List<Timing> gaps;

  Sources(List<Flow> flows, Function<Distribution, Timing> timings) {
    this.flows = flows;
    gaps = flows.stream().map(Flow::gaps).map(timings).toList();
  }

  /** Every source in the first phase that it can start in. */
  Runs atStart() {
    return Runs.of(
        IntStream.range(0, flows.size())
            .flatMap(
                flow -> {
                  Timing law = gaps.get(flow);
                  int phase =
                      IntStream.range(0, law.size())
                          .filter(i -> law.start(i) != 0)
                          .findFirst()
                          .orElseThrow();
                  return IntStream.of(code(flow, phase), Math.max(1, flows.get(flow).sources()));
                })
            .toArray());
  }

  int flow(int code) {
    return code % flows.size();
  }

  boolean hasTimers() {
    return gaps.stream().anyMatch(law -> law.timer(0).isPresent());
  }

  Optional<Distribution> timer(int code) {
    return gaps.get(flow(code)).timer(phase(code));
  }

  /** The rate at which one source with this code sends a batch. */
  double sendingRate(int code, Trigger trigger) {
    return gaps.get(flow(code)).exit(phase(code), trigger);
  }

  /** The changes of phase in one run of sources. */
  void advance(State state, int run, Trigger trigger, ObjDoubleConsumer<State> next) {
    Runs sources = state.sources();
    int flow = flow(sources.code(run));
    Timing law = gaps.get(flow);
    for (int phase = 0; phase < law.size(); phase++) {
      double rate = sources.count(run) * law.move(phase(sources.code(run)), phase, trigger);
      if (rate != 0) {
        next.accept(state.withSources(sources.replace(run, 0, code(flow, phase))), rate);
      }
    }
  }

  /** Starts an interarrival time or a think time. */
  void restart(State state, int flow, double rate, ObjDoubleConsumer<State> next) {
    Timing law = gaps.get(flow);
    for (int phase = 0; phase < law.size(); phase++) {
      if (law.start(phase) != 0) {
        next.accept(
            state.withSources(state.sources().append(code(flow, phase))), rate * law.start(phase));
      }
    }
  }

  private int phase(int code) {
    return code / flows.size();
  }

  private int code(int flow, int phase) {
    return phase * flows.size() + flow;
  }
}
