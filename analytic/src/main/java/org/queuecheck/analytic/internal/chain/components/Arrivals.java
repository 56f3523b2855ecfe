package org.queuecheck.analytic.internal.chain.components;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.analytic.internal.chain.components.Customers.Kind;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Flow;

/** What becomes of one flow's batches, member by member. A single customer is a batch of one. */
final class Arrivals {
  private static final double MOST_OUTCOMES = 20_000;

  private final Parts parts;
  private final int index;
  private final Flow flow;
  private final int entry;
  private final StationRule rule;
  private final BatchSizes sizes;
  private final int label;

  /**
   * Whether the rest of a batch is left to a state that takes no time. That keeps the chain narrow
   * for geometric sizes, but leaves no way to take back the members who are already in.
   */
  private final boolean stepwise;

  Arrivals(Parts parts, int index) {
    this.parts = parts;
    this.index = index;
    flow = parts.model().flows().get(index);
    entry = parts.model().stationIndex(parts.model().routeOf(flow).start());
    rule = parts.at(entry);
    sizes = BatchSizes.of(flow.batchSize());
    label = flow.isClosed() && flow.hasBatches() ? Marks.ARRIVING : Marks.ALONE;
    stepwise =
        parts.stepwise()
            && sizes instanceof BatchSizes.Memoryless
            && !(flow.admitsWholeBatches() && parts.hasLimitedRoom());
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
        Budget.check(states.size(), MOST_OUTCOMES, "outcomes of one batch");
        awaitingMore = new LinkedHashMap<>();
        earlier++;
        states.forEach(this::offerMember);
      }
      return steps;
    }

    private void offerMember(State state, double rate) {
      boolean asksGate = !flow.admitsWholeBatches() || (earlier == 0 && origin.takesTime());
      List<Kind> kinds = rule.customers.kindsOf(index);
      if ((asksGate && state.at(entry).isOn(rule.gateBit(index))) || rule.isFull(state.at(entry))) {
        refuseRest(state, rate);
      } else if (parts.cuts().stops(state, entry, kinds.get(0).priority())) {
        finish(state, rate * sizes.above(earlier));
      } else {
        for (Kind kind : kinds) {
          if (!isSecondRarity(state, kind)) {
            offerKind(state, kind, rate * kind.chance());
          }
        }
      }
    }

    private boolean isSecondRarity(State state, Kind kind) {
      return kind.family() == parts.families().ofTagged()
          && state.at(entry).countWhere(code -> rule.customers.kind(code).family() == kind.family())
              > 0;
    }

    private void offerKind(State state, Kind kind, double rate) {
      if (rule.hasRoomFor(state.at(entry), kind)) {
        int mark = label + (events.tags(entry, index, earlier) ? Marks.TAG : 0);
        rule.admit(
            state.at(entry),
            kind,
            mark,
            rate,
            (next, share) -> afterMember(state.with(entry, next), share));
      } else if (flow.admitsWholeBatches()) {
        refuseRest(state, rate);
      } else {
        refused(rate * sizes.above(earlier));
        afterMember(state, rate);
      }
    }

    private void afterMember(State state, double rate) {
      finish(state, rate * sizes.exactly(earlier + 1));
      double more = sizes.above(earlier + 1);
      if (more > 0 && stepwise) {
        report(state.withArriving(index), rate * more);
      } else if (more > 0) {
        awaitingMore.merge(state.with(entry, rule.arrange(state.at(entry))), rate, Double::sum);
      }
    }

    /** Refuses this member and all later ones, and in a whole batch the earlier ones too. */
    private void refuseRest(State state, double rate) {
      boolean whole = flow.admitsWholeBatches();
      refused(rate * (sizes.membersAfter(earlier) + (whole ? earlier * sizes.above(earlier) : 0)));
      finish(whole ? origin : state, rate * sizes.above(earlier));
    }

    private void refused(double rate) {
      events.earned(Reward.REFUSED, entry, index, rate);
      events.earned(Reward.REFUSED_FROM_OUTSIDE, entry, index, rate);
    }

    private void finish(State state, double rate) {
      if (rate == 0) {
        return;
      }
      ObjDoubleConsumer<State> next = (done, share) -> report(done.withArriving(State.NONE), share);
      if (flow.isClosed() && hasMembersInside(state)) {
        next.accept(state, rate);
      } else {
        parts.sources().restart(state, index, rate, next);
      }
    }

    private boolean hasMembersInside(State state) {
      return state.number() > origin.number()
          || parts.countMarked(state, mark -> Marks.label(mark) == Marks.ARRIVING) > 0;
    }

    private void report(State state, double rate) {
      int admitted = state.at(entry).number() - origin.at(entry).number();
      double before = origin.at(entry).line().size();
      double after = state.at(entry).line().size();
      events.earned(Reward.ADMITTED, entry, index, admitted * rate);
      events.earned(Reward.ADMITTED_FROM_OUTSIDE, entry, index, admitted * rate);
      events.earned(
          Reward.PLACE_IN_LINE, entry, index, rate * (after - before) * (before + 1 + after) / 2);
      events.moved(state, rate);
    }
  }
}
