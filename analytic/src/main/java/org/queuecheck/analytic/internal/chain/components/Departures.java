package org.queuecheck.analytic.internal.chain.components;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.chain.components.Customers.Kind;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;

/** Where the customers who leave one station go: to another, or out, when a source thinks again. */
final class Departures {
  /** The chance of a next station, which is NONE for the exit. */
  private record Link(int target, double chance) {}

  private final Parts parts;
  private final int station;
  private final Customers customers;

  /** The links of each family. */
  private final List<List<Link>> links = new ArrayList<>();

  Departures(Parts parts, int station) {
    this.parts = parts;
    this.station = station;
    customers = parts.at(station).customers;
    Model model = parts.model();
    String name = model.stations().get(station).name();
    for (Flow flow : model.flows()) {
      Route route = model.routeOf(flow);
      links.add(
          Stream.concat(
                  route.linksFrom(name).stream()
                      .map(link -> new Link(model.stationIndex(link.to()), link.probability())),
                  Stream.of(new Link(State.NONE, route.exitProbability(name))))
              .filter(link -> link.chance() > 0)
              .toList());
    }
    // The family of rare customers exists only outside networks.
    links.add(List.of(new Link(State.NONE, 1)));
  }

  /** Turns what happens at the station into transitions of the whole model. */
  Component.Moves from(State state, Trigger trigger, Events events) {
    return new Component.Moves() {
      @Override
      public Trigger trigger() {
        return trigger;
      }

      @Override
      public void changed(StationState next, double rate) {
        events.moved(state.with(station, next), rate);
      }

      @Override
      public void served(StationState rest, int code, double rate) {
        int family = customers.kind(code).family();
        events.earned(Reward.SERVED, station, family, rate);
        State without = state.with(station, rest);
        for (Link link : links.get(family)) {
          if (link.target() == State.NONE) {
            events.earned(Reward.COMPLETED, station, family, rate * link.chance());
            exit(without, code, rate * link.chance(), events);
          } else {
            forward(without, code, link.target(), rate * link.chance(), events);
          }
        }
      }

      @Override
      public void abandoned(StationState rest, int code, double rate) {
        events.earned(Reward.ABANDONED, station, customers.kind(code).family(), rate);
        exit(
            state.with(station, parts.at(station).numberChanges(rest, rest.number())),
            code,
            rate,
            events);
      }
    };
  }

  private void forward(State state, int code, int target, double rate, Events events) {
    StationRule rule = parts.at(target);
    int flow = customers.kind(code).family();
    Kind kind = rule.customers.kindsOf(flow).get(customers.kind(code).index());
    if (rule.isFull(state.at(target)) || !rule.hasRoomFor(state.at(target), kind)) {
      events.earned(Reward.REFUSED, target, flow, rate);
      exit(state, code, rate, events);
    } else if (parts.cuts().stops(state, target, kind.priority())) {
      exit(state, code, rate, events);
    } else {
      int carried = events.followsTag() ? customers.mark(code) : Marks.label(customers.mark(code));
      int mark = carried + (events.tags(target, flow, State.NONE) ? Marks.TAG : 0);
      events.earned(Reward.ADMITTED, target, flow, rate);
      rule.admit(
          rule.arrange(state.at(target)),
          kind,
          mark,
          rate,
          (next, share) -> events.moved(state.with(target, next), share));
    }
  }

  /** A closed source thinks again if it waits for no one else. */
  private void exit(State state, int code, double rate, Events events) {
    int family = customers.kind(code).family();
    int label = Marks.label(customers.mark(code));
    boolean closed =
        family != parts.families().ofTagged() && parts.model().flows().get(family).isClosed();
    if (closed
        && (label == Marks.ALONE
            || parts.countMarked(state, mark -> Marks.label(mark) == label) == 0)) {
      parts.sources().restart(state, family, rate, events::moved);
    } else {
      events.moved(state, rate);
    }
  }
}
