package org.queuecheck.analytic.internal.chain.components;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.space.Rule;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.distribution.Distribution;

/**
 * Breakdowns and repairs. Its slot holds a code for each server: its class, and its phase of uptime
 * or of repair. A class has several servers only if the uptime is exponential.
 */
final class Failures implements Component {
  private final Breakdowns how;
  private final StationParts parts;
  private final Timing uptime;
  private final Timing repair;
  private final int slot;
  private final int classes;

  private Failures(StationParts parts, Breakdowns how) {
    this.how = how;
    this.parts = parts;
    uptime = parts.timings.apply(how.uptime());
    repair = parts.timings.apply(how.repair());
    slot = parts.newSlot();
    classes = parts.servers.size();
    // A service that moves to another server in the instant of a failure would look as if it had
    // run on.
    Decline.unless(
        parts.station.mostServers() == 1
            || parts.kinds.timings().flatMap(Timing::timers).findAny().isEmpty(),
        "with breakdowns on several servers it needs service times with phases");
    Decline.unless(
        parts.station.groups().isEmpty()
            || how.interruption() == Breakdowns.Interruption.LOSE
            || keepsInterruptedAhead(),
        "it needs groups that are interrupted to stay at the head of the queue");
  }

  static Stream<Component> of(StationParts parts) {
    return parts.station.breakdowns().stream().map(how -> new Failures(parts, how));
  }

  @Override
  public StationState start(StationState state) {
    return state.withSlot(
        slot,
        Runs.of(
            IntStream.range(0, classes)
                .flatMap(
                    each ->
                        IntStream.of(
                            code(each, uptime.firstStart()), parts.servers.get(each).count()))
                .toArray()));
  }

  @Override
  public void drawStart(StationState state, double chance, ObjDoubleConsumer<StationState> next) {
    uptime
        .drawStarts(state.slots().get(slot), (code, phase) -> code(code % classes, phase))
        .forEach((servers, share) -> next.accept(state.withSlot(slot, servers), chance * share));
  }

  @Override
  public int broken(StationState state, int serverClass) {
    return state
        .slots()
        .get(slot)
        .countWhere(code -> code % classes == serverClass && isDown(code));
  }

  @Override
  public void report(StationRule rule, StationState state, Moves moves) {
    Runs servers = state.slots().get(slot);
    for (int run = 0; run < servers.runs(); run++) {
      if (isDown(servers.code(run))) {
        reportRepair(state, run, moves);
      } else {
        reportUptime(rule, state, run, moves);
      }
    }
  }

  private void reportRepair(StationState state, int run, Moves moves) {
    Runs servers = state.slots().get(slot);
    int phase = servers.code(run) / classes - uptime.size();
    repair.forEachMove(
        phase,
        moves.trigger(),
        (next, rate) ->
            moves.changed(moved(state, run, uptime.size() + next), servers.count(run) * rate));
    double ends = servers.count(run) * repair.exit(phase, moves.trigger());
    if (ends != 0) {
      uptime.forEachStart(ends, (next, rate) -> moves.released(moved(state, run, next), rate));
    }
  }

  private void reportUptime(StationRule rule, StationState state, int run, Moves moves) {
    int code = state.slots().get(slot).code(run);
    int serverClass = code % classes;
    int ageing = ageing(rule, state, run);
    if (ageing == 0) {
      return;
    }
    uptime.forEachMove(
        code / classes,
        moves.trigger(),
        (next, rate) -> moves.changed(moved(state, run, next), ageing * rate));
    double fails = uptime.exit(code / classes, moves.trigger());
    if (fails != 0) {
      repair.forEachStart(
          fails,
          (phase, rate) ->
              fail(
                  moved(state, run, uptime.size() + phase),
                  serverClass,
                  ageing - rule.holding(state.serving(), serverClass),
                  rate,
                  moves));
    }
  }

  /** The failure of a free server of a class, or of one that a customer holds. */
  private void fail(StationState state, int serverClass, int free, double rate, Moves moves) {
    if (free > 0) {
      moves.changed(state, free * rate);
    }
    Runs serving = state.serving();
    for (int run = 0; run < serving.runs(); run++) {
      Customer customer = parts.customers.get(serving.code(run));
      if (customer.server() != serverClass) {
        continue;
      }
      double hits = rate * serving.count(run) * customer.kind().need();
      StationState rest = state.withServing(serving.remove(run));
      if (how.interruption() == Breakdowns.Interruption.LOSE) {
        moves.lost(rest, serving.code(run), hits);
      } else {
        Kinds.Clocks clocks = parts.kinds.clocks(customer.kind());
        boolean afresh = how.interruption() == Breakdowns.Interruption.RESTART && !clocks.isPlain();
        moves.released(
            rest.withLine(
                rest.line()
                    .prepend(
                        parts.customers.code(
                            (afresh ? customer.timedBy(clocks.idle(), 0) : customer).on(0)))),
            hits);
      }
    }
  }

  /** How many of the working servers in a run are using up their uptime. */
  private int ageing(StationRule rule, StationState state, int run) {
    Runs servers = state.slots().get(slot);
    int serverClass = servers.code(run) % classes;
    return how.isWhileBusy()
        ? rule.holding(state.serving(), serverClass)
        : servers.count(run) - rule.blocking(state, serverClass);
  }

  @Override
  public void hold(StationState state, ObjDoubleConsumer<Reward> rewards) {
    rewards.accept(
        Reward.WORKING_SERVERS, state.slots().get(slot).countWhere(code -> !isDown(code)));
  }

  @Override
  public Stream<Timing> timings() {
    return Stream.of(uptime, repair);
  }

  @Override
  public void timers(StationRule rule, StationState state, Consumer<Rule.Timer> found) {
    Runs servers = state.slots().get(slot);
    for (int run = 0; run < servers.runs(); run++) {
      int code = servers.code(run);
      Optional<Distribution> law =
          isDown(code)
              ? repair.timer(code / classes - uptime.size())
              : uptime.timer(code / classes);
      Decline.unless(
          law.isEmpty() || isDown(code) || ageing(rule, state, run) > 0,
          "it cannot pause an uptime without phases");
      for (int server = 0; law.isPresent() && server < servers.count(run); server++) {
        found.accept(new Rule.Timer(List.of(this, code), law.get()));
      }
    }
  }

  @Override
  public boolean repeats() {
    return how.interruption() == Breakdowns.Interruption.LOSE
        || keepsInterruptedAhead()
        || parts.kinds.all().allMatch(kind -> parts.kinds.clocks(kind).isPlain());
  }

  private boolean keepsInterruptedAhead() {
    Discipline order = parts.station.discipline();
    return (order == Discipline.FIFO || order == Discipline.PREEMPTIVE_RESUME)
        && parts.kinds.all().mapToInt(Kind::priority).distinct().count() == 1;
  }

  private StationState moved(StationState state, int run, int stage) {
    Runs servers = state.slots().get(slot);
    return state.withSlot(
        slot,
        servers.replace(run, 0, code(servers.code(run) % classes, stage)).sorted(code -> code));
  }

  private int code(int serverClass, int stage) {
    return stage * classes + serverClass;
  }

  private boolean isDown(int code) {
    return code / classes >= uptime.size();
  }
}
