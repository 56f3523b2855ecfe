package org.queuecheck.analytic.internal.chain.components;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Retrial;

/** What becomes of one flow's batches, member by member. A single customer is a batch of one. */
final class Arrivals {
  private static final double MOST_OUTCOMES = 20_000;

  private final Parts parts;
  private final int index;
  private final Flow flow;
  private final Destination entry;
  private final List<Kind> kinds;
  private final BatchSizes sizes;
  private final int label;
  private final boolean whole;

  /**
   * Whether the rest of a batch is left to a state that takes no time. That keeps the chain narrow
   * for geometric sizes, but leaves no way to take back the members who are already in.
   */
  private final boolean stepwise;

  Arrivals(Parts parts, int index) {
    this.parts = parts;
    this.index = index;
    flow = parts.model().flows().get(index);
    entry = parts.entryOf(index);
    kinds = parts.at(entry.first()).kinds.of(index);
    sizes = BatchSizes.of(flow.batchSize());
    label = flow.isClosed() && flow.hasBatches() ? Marks.ARRIVING : Marks.ALONE;
    whole =
        flow.admitsWholeBatches()
            && flow.hasBatches()
            && (parts.hasLimitedRoom() || flow.gate().isPresent());
    stepwise =
        parts.stepwise()
            && sizes instanceof BatchSizes.Memoryless
            && (!whole || !parts.hasLimitedRoom());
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
      entry.resolve(
          state,
          rate,
          (place, share) -> {
            StationRule rule = parts.at(place.first());
            StationState there = state.at(place.first());
            boolean asked = whole && (earlier > 0 || !origin.takesTime());
            double joins = rule.isFull(there) ? 0 : asked ? 1 : rule.joinChance(there, index);
            // All later members would meet the same, unless they choose anew or go into the orbit.
            if (joins == 0 && !entry.isChoice() && flow.retrial().isEmpty()) {
              refuseRest(state, share);
              return;
            }
            for (int kind = 0; kind < kinds.size(); kind++) {
              if (!isSecondRarity(state, kinds.get(kind))) {
                offerKind(state, visit(place, kind), joins, share * kinds.get(kind).chance());
              }
            }
          });
    }

    private Visit visit(Destination place, int kind) {
      return new Visit(parts, place, index, kind, label, earlier);
    }

    private boolean isSecondRarity(State state, Kind kind) {
      return kind.family() == parts.families().ofTagged()
          && state
                  .at(0)
                  .countWhere(code -> parts.at(0).customers.kind(code).family() == kind.family())
              > 0;
    }

    private void offerKind(State state, Visit visit, double joins, double rate) {
      double enters = visit.fits(state) ? joins : 0;
      if (enters == 0 && whole) {
        refuseRest(state, rate);
        return;
      }
      double reached = sizes.above(earlier);
      if (!whole) {
        visit.offered(state, rate * reached, events);
      }
      if (enters != 0 && visit.passesCut(state)) {
        finish(state, rate * enters * reached, earlier);
      } else if (enters != 0) {
        if (!whole) {
          visit.admitted(rate * enters * reached, events);
        }
        visit.enter(state, rate * enters, events, this::afterMember);
      }
      if (enters != 1) {
        turnAway(state, visit, rate * (1 - enters));
      }
    }

    private void turnAway(State state, Visit visit, double rate) {
      double stays = flow.retrial().map(Retrial::firstPersistence).orElse(0.0);
      if (stays != 0 && parts.cuts().stopsOrbit(state, index)) {
        finish(state, rate * stays * sizes.above(earlier), earlier);
      } else if (stays != 0) {
        parts.orbits().join(state, visit, rate * stays, this::afterMember);
      }
      if (stays != 1) {
        visit.refused(rate * (1 - stays) * sizes.above(earlier), events);
        afterMember(state, rate * (1 - stays));
      }
    }

    private void afterMember(State state, double rate) {
      finish(state, rate * sizes.exactly(earlier + 1), earlier + 1);
      double more = sizes.above(earlier + 1);
      if (more > 0 && stepwise) {
        countWhole(rate * more, 1);
        report(state.withArriving(index), rate * more);
      } else if (more > 0) {
        awaitingMore.merge(parts.arranged(state), rate, Double::sum);
      }
    }

    /** Refuses this member and all later ones, and in a whole batch the earlier ones too. */
    private void refuseRest(State state, double rate) {
      State left = whole ? origin : state;
      double members =
          rate * (sizes.membersAfter(earlier) + (whole ? earlier * sizes.above(earlier) : 0));
      for (int kind = 0; kind < kinds.size(); kind++) {
        visit(entry, kind).offered(left, members * kinds.get(kind).chance(), events);
        visit(entry, kind).refused(members * kinds.get(kind).chance(), events);
      }
      finish(left, rate * sizes.above(earlier), 0);
    }

    /** Ends a batch after so many members, if it is a whole one, got in. */
    private void finish(State state, double rate, int entered) {
      if (rate == 0) {
        return;
      }
      countWhole(rate, entered);
      ObjDoubleConsumer<State> next = (done, share) -> report(done.withArriving(State.NONE), share);
      if (flow.isClosed() && hasMembersInside(state)) {
        next.accept(state, rate);
      } else {
        parts.sources().restart(state, index, rate, next);
      }
    }

    /** A whole batch is counted only when it is known to have got in. */
    private void countWhole(double rate, int entered) {
      if (whole) {
        for (int place : new int[] {entry.first(), Rewards.ALL}) {
          events.earned(Reward.OFFERED, place, index, entered * rate);
          events.earned(
              Reward.OFFERED_VOLUME, place, index, entered * rate * kinds.get(0).volume());
          events.earned(Reward.ADMITTED, place, index, entered * rate);
        }
        for (int member = 0; member < entered; member++) {
          events.finds(entry.first(), index, origin.at(entry.first()).number() + member, rate);
        }
      }
    }

    private boolean hasMembersInside(State state) {
      return state.number() > origin.number()
          || parts.countMarked(state, mark -> Marks.label(mark) == Marks.ARRIVING) > 0;
    }

    private void report(State state, double rate) {
      double before = origin.at(entry.first()).line().size();
      double after = state.at(entry.first()).line().size();
      events.earned(
          Reward.PLACE_IN_LINE,
          entry.first(),
          index,
          rate * (after - before) * (before + 1 + after) / 2);
      events.moved(state, rate);
    }
  }
}
