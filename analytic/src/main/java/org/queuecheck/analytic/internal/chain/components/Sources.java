package org.queuecheck.analytic.internal.chain.components;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.ArrivalProcess;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.distribution.Distribution;

/**
 * The interarrival and think times under way. An open flow is one source that starts again at once.
 */
final class Sources {
  private final List<Flow> flows;
  private final List<Timing> gaps;

  Sources(List<Flow> flows, Function<Distribution, Timing> timings) {
    this.flows = flows;
    gaps =
        flows.stream()
            .map(
                flow ->
                    flow.process()
                        .map(Sources::timingOf)
                        .or(() -> flow.schedule().map(Sources::timingOf))
                        .orElseGet(() -> timings.apply(flow.gaps())))
            .toList();
  }

  private static Timing timingOf(ArrivalProcess process) {
    int size = process.phases();
    double[][] moves = new double[size][];
    Arrays.setAll(
        moves,
        from -> IntStream.range(0, size).mapToDouble(to -> process.hiddenRate(from, to)).toArray());
    return Timing.of(
        new Phases(
            IntStream.range(0, size).mapToDouble(process::probability).toArray(),
            moves,
            new double[size]));
  }

  /**
   * A schedule has one phase for each of its distinct rates, and only a change of period moves it.
   */
  private static Timing timingOf(Schedule schedule) {
    return Timing.ofRates(ratesOf(schedule));
  }

  static double[] ratesOf(Schedule schedule) {
    return Arrays.stream(schedule.values()).distinct().sorted().toArray();
  }

  /**
   * The probability of each way to start, where so many of the first flow's sources are not
   * thinking.
   */
  Map<Runs, Double> drawStart(int placed) {
    Map<Runs, Double> drawn = Map.of(Runs.EMPTY, 1.0);
    for (int each = 0; each < flows.size(); each++) {
      int flow = each;
      int count =
          flows.get(flow).isClosed() ? flows.get(flow).sources() - (flow == 0 ? placed : 0) : 1;
      Map<Runs, Double> own =
          gaps.get(flow).drawStarts(Runs.of(0, count), (code, phase) -> code(flow, phase));
      Budget.check((double) drawn.size() * own.size(), Timing.MOST_STARTS, "ways to start");
      var both = new LinkedHashMap<Runs, Double>();
      drawn.forEach(
          (before, chance) ->
              own.forEach((more, share) -> both.put(before.followedBy(more), chance * share)));
      drawn = both;
    }
    return drawn;
  }

  /**
   * The sources, with that of each scheduled flow in the phase that a function gives for its flow.
   */
  Runs onSchedule(Runs sources, IntUnaryOperator phases) {
    return sources.map(
        code ->
            flows.get(flow(code)).schedule().isPresent()
                ? code(flow(code), phases.applyAsInt(flow(code)))
                : code);
  }

  /** Every source in the first phase that it can start in. */
  Runs atStart() {
    return Runs.of(
        IntStream.range(0, flows.size())
            .flatMap(
                flow -> {
                  return IntStream.of(
                      code(flow, gaps.get(flow).firstStart()),
                      Math.max(1, flows.get(flow).sources()));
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

  /**
   * Reports each way in which a source of one run sends a batch. A Markovian process moves on at
   * once.
   */
  void send(State state, int run, Trigger trigger, ObjDoubleConsumer<State> next) {
    Runs sources = state.sources();
    int flow = flow(sources.code(run));
    int phase = phase(sources.code(run));
    double rate = sources.count(run) * gaps.get(flow).exit(phase, trigger);
    if (rate != 0) {
      next.accept(
          flows.get(flow).schedule().isPresent() ? state : state.withSources(sources.remove(run)),
          rate);
    }
    flows
        .get(flow)
        .process()
        .filter(process -> trigger == Trigger.RATES)
        .ifPresent(
            process -> {
              for (int to = 0; to < process.phases(); to++) {
                if (process.arrivalRate(phase, to) != 0) {
                  next.accept(
                      state.withSources(sources.replace(run, 0, code(flow, to))),
                      process.arrivalRate(phase, to));
                }
              }
            });
  }

  /** The changes of phase in one run of sources. */
  void advance(State state, int run, Trigger trigger, ObjDoubleConsumer<State> next) {
    Runs sources = state.sources();
    int flow = flow(sources.code(run));
    gaps.get(flow)
        .forEachMove(
            phase(sources.code(run)),
            trigger,
            (phase, rate) ->
                next.accept(
                    state.withSources(sources.replace(run, 0, code(flow, phase))),
                    sources.count(run) * rate));
  }

  /** Starts an interarrival time or a think time. */
  void restart(State state, int flow, double rate, ObjDoubleConsumer<State> next) {
    if (flows.get(flow).process().isPresent() || flows.get(flow).schedule().isPresent()) {
      next.accept(state, rate);
    } else {
      gaps.get(flow)
          .forEachStart(
              rate,
              (phase, share) ->
                  next.accept(state.withSources(state.sources().append(code(flow, phase))), share));
    }
  }

  private int phase(int code) {
    return code / flows.size();
  }

  private int code(int flow, int phase) {
    return phase * flows.size() + flow;
  }
}
