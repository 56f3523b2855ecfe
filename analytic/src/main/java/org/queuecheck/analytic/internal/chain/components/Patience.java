package org.queuecheck.analytic.internal.chain.components;

import java.util.stream.Stream;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Station;

/** Waiting customers who abandon the queue. */
record Patience(Customers customers, boolean keepsOrder) implements Component {
  static Stream<Component> of(StationParts parts) {
    Station station = parts.station;
    boolean impatient =
        parts.kinds.mayWait()
            && parts.model.flows().stream()
                .anyMatch(flow -> flow.patience().isPresent() && parts.model.visits(flow, station));
    return impatient
        ? Stream.of(new Patience(parts.customers, station.discipline() != Discipline.RANDOM))
        : Stream.empty();
  }

  @Override
  public void report(StationRule rule, StationState state, Moves moves) {
    Runs line = state.line();
    for (int run = 0; run < line.runs(); run++) {
      if (!customers.get(line.code(run)).clock().started) {
        customers.changePhase(
            line,
            run,
            keepsOrder,
            moves.trigger(),
            (changed, rate) -> moves.changed(state.withLine(changed), rate));
        double rate = customers.exitRate(line, run, moves.trigger());
        if (rate != 0) {
          moves.abandoned(state.withLine(line.remove(run)), line.code(run), rate);
        }
      }
    }
  }

  @Override
  public boolean affectsService() {
    return false;
  }
}
