package org.queuecheck.analytic.internal.chain;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.analytic.internal.chain.Customers.Kind;
import org.queuecheck.core.Flow;

/** What becomes of one flow's batches, member by member. A single customer is a batch of one. */
final class Arrivals {
  private static final double FIT = 1 + 1e-12;

  private final Layout layout;
  private final int index;
  private final Flow flow;
  private final BatchSizes sizes;
  private final int label;

  /**
   * Whether the rest of a batch is left to a state that takes no time. That keeps the chain narrow
   * for geometric sizes, but leaves no way to take back the members who are already in.
   */
  private final boolean stepwise;

  Arrivals(Layout layout, int index) {
    this.layout = layout;
    this.index = index;
    flow = layout.model().flows().get(index);
    sizes = BatchSizes.of(flow.batchSize());
    label = flow.isClosed() && flow.hasBatches() ? Customers.ARRIVING : Customers.ALONE;
    stepwise =
        sizes instanceof BatchSizes.Memoryless
            && !(flow.admitsWholeBatches() && layout.hasLimitedRoom());
  }

  /** Offers a batch, or the rest of one, and returns the number of steps through later members. */
  int offer(State state, double rate, Events events) {
    return new Batch(state, events).offer(rate);
  }

  /** One batch on its way in. The rates here are conditional on its being large enough. */
  private final class Batch {
    private final State origin;
    private final Events events;
    private Map<State, Double> awaitingMore = new LinkedHashMap<>();

    /** How many members came before the present one. */
    private int earlier;

    Batch(State origin, Events events) {
      this.origin = origin;
      this.events = events;
    }

    int offer(double rate) {
      offerMember(origin, rate);
      int steps = 0;
      while (!awaitingMore.isEmpty()) {
        Map<State, Double> states = awaitingMore;
        steps += states.size();
        Budget.BATCH_OUTCOMES.check(states.size());
        Budget.BATCH_STEPS.check(steps);
        awaitingMore = new LinkedHashMap<>();
        earlier++;
        states.forEach(this::offerMember);
      }
      return steps;
    }

    private void offerMember(State state, double rate) {
      boolean asksGate = !flow.admitsWholeBatches() || (earlier == 0 && origin.takesTime());
      if ((asksGate && layout.switches().blocks(state, index))
          || state.number() >= layout.station().capacity()) {
        refuseRest(state, rate);
      } else if (state.number() >= layout.cut()) {
        finish(state, rate * sizes.above(earlier));
      } else {
        double occupied = layout.customers().volume(state);
        for (Kind kind : layout.customers().kindsOf(index)) {
          if (!isSecondTag(state, kind)) {
            offerKind(state, kind, occupied, rate * kind.chance());
          }
        }
      }
    }

    private boolean isSecondTag(State state, Kind kind) {
      return kind.family() == layout.families().ofTagged()
          && state.countWhere(code -> layout.customers().kind(code).family() == kind.family()) > 0;
    }

    private void offerKind(State state, Kind kind, double occupied, double rate) {
      if (occupied + kind.volume() <= layout.station().memory() * FIT) {
        layout.servers().admit(state, kind, label, rate, this::afterMember);
      } else if (flow.admitsWholeBatches()) {
        refuseRest(state, rate);
      } else {
        events.refused(index, rate * sizes.above(earlier));
        afterMember(state, rate);
      }
    }

    private void afterMember(State state, double rate) {
      finish(state, rate * sizes.exactly(earlier + 1));
      double more = sizes.above(earlier + 1);
      if (more > 0 && stepwise) {
        report(state.withArriving(index), rate * more);
      } else if (more > 0) {
        awaitingMore.merge(layout.servers().arrange(state), rate, Double::sum);
      }
    }

    /** Refuses this member and all later ones, and in a whole batch the earlier ones too. */
    private void refuseRest(State state, double rate) {
      boolean whole = flow.admitsWholeBatches();
      events.refused(
          index,
          rate * (sizes.membersAfter(earlier) + (whole ? earlier * sizes.above(earlier) : 0)));
      finish(whole ? origin : state, rate * sizes.above(earlier));
    }

    private void finish(State state, double rate) {
      if (rate == 0) {
        return;
      }
      ObjDoubleConsumer<State> next = (done, share) -> report(done.withArriving(State.NONE), share);
      if (flow.isClosed() && hasMembersInside(state)) {
        next.accept(state, rate);
      } else {
        layout.sources().restart(state, index, rate, next);
      }
    }

    private boolean hasMembersInside(State state) {
      return state.number() > origin.number()
          || state.countWhere(code -> layout.customers().label(code) == Customers.ARRIVING) > 0;
    }

    private void report(State state, double rate) {
      events.admitted(index, state.number() - origin.number(), rate);
      events.moved(state, rate);
    }
  }
}
