package org.queuecheck.analytic.internal.chain.components;

import java.util.stream.Stream;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;

/** Waiting customers who abandon the queue. */
record Patience(Customers customers, boolean keepsOrder) implements Component {
  static Stream<Component> of(Model model, Station station, Customers customers) {
    boolean impatient =
        Customers.mayWait(station)
            && model.flows().stream()
                .anyMatch(flow -> flow.patience().isPresent() && model.visits(flow, station));
    return impatient
        ? Stream.of(new Patience(customers, station.discipline() != Discipline.RANDOM))
        : Stream.empty();
  }

  @Override
  public void report(StationState state, Moves moves) {
    Runs line = state.line();
    for (int run = 0; run < line.runs(); run++) {
      if (!customers.stage(line.code(run)).started()) {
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
  public boolean looksBehind() {
    return false;
  }
}
