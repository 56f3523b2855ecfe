package org.queuecheck.analytic.internal.chain.components;

import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.chain.space.Rule;

/**
 * What vacations and setups share: a time for the whole station, which is running in some phase,
 * pending, or over.
 */
abstract class Interlude implements Component {
  private static final Runs PENDING = Runs.of(0, 1);

  private final int slot;
  private final Timing timing;

  Interlude(StationParts parts, Timing timing) {
    slot = parts.newSlot();
    this.timing = timing;
  }

  final boolean isOver(StationState state) {
    return state.slots().get(slot).runs() == 0;
  }

  final boolean isPending(StationState state) {
    return state.slots().get(slot).equals(PENDING);
  }

  final boolean isRunning(StationState state) {
    return !isOver(state) && !isPending(state);
  }

  final StationState over(StationState state) {
    return state.withSlot(slot, Runs.EMPTY);
  }

  final StationState pending(StationState state) {
    return state.withSlot(slot, PENDING);
  }

  final StationState begun(StationState state) {
    return inPhase(state, timing.firstStart());
  }

  final void begin(StationState state, double rate, ObjDoubleConsumer<StationState> next) {
    timing.forEachStart(rate, (phase, share) -> next.accept(inPhase(state, phase), share));
  }

  /** The state when its time has run out. */
  StationState ended(StationState state) {
    return over(state);
  }

  @Override
  public final void report(StationRule rule, StationState state, Moves moves) {
    if (isRunning(state)) {
      timing.forEachMove(
          phase(state),
          moves.trigger(),
          (phase, rate) -> moves.changed(inPhase(state, phase), rate));
      double rate = timing.exit(phase(state), moves.trigger());
      if (rate != 0) {
        moves.released(ended(state), rate);
      }
    }
  }

  @Override
  public final Stream<Timing> timings() {
    return Stream.of(timing);
  }

  @Override
  public final void timers(StationRule rule, StationState state, Consumer<Rule.Timer> found) {
    if (isRunning(state)) {
      timing.timer(phase(state)).ifPresent(law -> found.accept(new Rule.Timer(this, law)));
    }
  }

  @Override
  public final boolean repeats() {
    return true;
  }

  private int phase(StationState state) {
    return state.slots().get(slot).code(0) - 1;
  }

  private StationState inPhase(StationState state, int phase) {
    return state.withSlot(slot, Runs.of(1 + phase, 1));
  }
}
