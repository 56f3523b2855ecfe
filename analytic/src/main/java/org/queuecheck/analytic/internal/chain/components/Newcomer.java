package org.queuecheck.analytic.internal.chain.components;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.core.Model;

/**
 * One more customer of a flow, who comes to a station, or from outside if that is {@link
 * Rewards#ALL}.
 */
record Newcomer(Parts parts, int station, int flow) {
  private static final Events TAGGING =
      new Events() {
        @Override
        public void moved(State next, double rate) {}

        @Override
        public boolean tags(int station, int flow, int member) {
          return true;
        }
      };

  /** Reports each state in which it has entered, tagged, with its probability. */
  void enter(State state, ObjDoubleConsumer<State> next) {
    offer(
        state,
        (visit, chance) -> {
          double enters = chance * admission(state, visit);
          if (enters != 0) {
            visit.enter(state, enters, TAGGING, next);
          }
        });
  }

  /** The probability that it is refused. */
  double refusal(State state) {
    var refused = new DoubleSummaryStatistics();
    offer(state, (visit, chance) -> refused.accept(chance * (1 - admission(state, visit))));
    return refused.getSum();
  }

  private void offer(State state, ObjDoubleConsumer<Visit> next) {
    Destination entry =
        isFromOutside() ? parts.entryOf(flow) : new Destination(List.of(station), State.NONE);
    List<Kind> kinds = parts.at(entry.first()).kinds.of(flow);
    entry.resolve(
        state,
        1,
        (place, share) -> {
          for (int kind = 0; kind < kinds.size(); kind++) {
            next.accept(
                new Visit(parts, place, flow, kind, Marks.ALONE, 0),
                share * kinds.get(kind).chance());
          }
        });
  }

  private double admission(State state, Visit visit) {
    int first = visit.place().first();
    return !visit.fits(state)
        ? 0
        : isFromOutside() ? parts.at(first).joinChance(state.at(first), flow) : 1;
  }

  private boolean isFromOutside() {
    Model model = parts.model();
    return station == Rewards.ALL
        || model
            .routeOf(model.flows().get(flow))
            .start()
            .equals(model.stations().get(station).name());
  }
}
