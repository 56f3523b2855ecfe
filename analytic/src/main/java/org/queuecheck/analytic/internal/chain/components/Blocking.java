package org.queuecheck.analytic.internal.chain.components;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.internal.Traffic;

/** Blocking after service: customers who hold their servers until the next station has room. */
final class Blocking {
  private final Parts parts;
  private final Routes routes;
  private final boolean[] canBeBlocked;
  private final boolean isUsed;
  private final boolean needsSteadyState;

  Blocking(Parts parts, Routes routes) {
    needsSteadyState = !parts.inTime();
    this.parts = parts;
    this.routes = routes;
    var traffic = new Traffic(parts.model());
    canBeBlocked = new boolean[parts.stations().size()];
    boolean any = false;
    for (int station = 0; station < canBeBlocked.length; station++) {
      canBeBlocked[station] = traffic.canBeBlocked(parts.at(station).station);
      Decline.unless(
          !canBeBlocked[station] || parts.at(station).station.groups().isEmpty(),
          "it does not support groups that can be blocked");
      any |= canBeBlocked[station];
    }
    isUsed = any;
  }

  boolean canHappenAt(int station) {
    return canBeBlocked[station];
  }

  /** Decides where a served customer goes, and blocks it or moves it. The state is without it. */
  void afterService(
      State state,
      int station,
      int code,
      double rate,
      Events events,
      ObjDoubleConsumer<State> next) {
    StationRule rule = parts.at(station);
    Customer customer = rule.customers.get(code);
    for (Routes.Link link : routes.from(station, customer)) {
      if (link.target().isEmpty()) {
        events.earned(Reward.SERVED, station, customer.kind().family(), rate * link.chance());
        rule.depart(
            state.at(station),
            code,
            rate * link.chance(),
            (rest, share) -> routes.exit(state.with(station, rest), customer, share, events, next));
        continue;
      }
      link.target()
          .get()
          .resolve(
              state,
              rate * link.chance(),
              (place, share) -> {
                int target = place.first();
                int before = blockedBy(state, target);
                if (target != station
                    && parts.at(target).station.isBlocking()
                    && (before > 0 || !routes.visit(customer, place, events).fits(state))) {
                  int blocked =
                      rule.customers.code(
                          customer
                              .timedBy(rule.kinds.clocks(customer.kind()).idle(), 0)
                              .blockedBy(target, before));
                  next.accept(
                      state.with(
                          station,
                          state.at(station).withHeld(state.at(station).held().append(blocked))),
                      share);
                } else {
                  move(state, station, code, place, share, events, next);
                }
              });
    }
  }

  /** Moves every blocked customer for whom there is room. */
  void release(State state, double rate, Events events) {
    for (int each = 0; isUsed && each < canBeBlocked.length * canBeBlocked.length; each++) {
      int target = each / canBeBlocked.length;
      int origin = each % canBeBlocked.length;
      Customers customers = parts.at(origin).customers;
      Runs held = state.at(origin).held();
      int run =
          held.find(
              code -> customers.get(code).target() == target && customers.get(code).rank() == 0);
      if (run >= 0) {
        var place = new Destination(List.of(target), State.NONE);
        if (routes.visit(customers.get(held.code(run)), place, events).fits(state)) {
          State rest =
              movedUp(state.with(origin, state.at(origin).withHeld(held.remove(run))), target);
          move(
              rest,
              origin,
              held.code(run),
              place,
              rate,
              events,
              (moved, share) -> release(moved, share, events));
          return;
        }
      }
    }
    if (isUsed && rate != 0 && needsSteadyState) {
      requireNoDeadlock(state);
    }
    events.moved(state, rate);
  }

  private void move(
      State state,
      int station,
      int code,
      Destination place,
      double rate,
      Events events,
      ObjDoubleConsumer<State> next) {
    StationRule rule = parts.at(station);
    events.earned(Reward.SERVED, station, rule.customers.kind(code).family(), rate);
    rule.depart(
        state.at(station),
        code,
        rate,
        (rest, share) ->
            routes.enter(
                state.with(station, rest),
                routes.visit(rule.customers.get(code), place, events),
                share,
                events,
                next));
  }

  private int blockedBy(State state, int target) {
    return IntStream.range(0, canBeBlocked.length)
        .map(
            origin ->
                state
                    .at(origin)
                    .held()
                    .countWhere(code -> parts.at(origin).customers.get(code).target() == target))
        .sum();
  }

  private State movedUp(State state, int target) {
    State result = state;
    for (int origin = 0; origin < canBeBlocked.length; origin++) {
      Customers customers = parts.at(origin).customers;
      result =
          result.with(
              origin,
              state
                  .at(origin)
                  .withHeld(
                      state
                          .at(origin)
                          .held()
                          .map(
                              code -> {
                                Customer customer = customers.get(code);
                                return customer.target() == target
                                    ? customers.code(
                                        customer.blockedBy(target, customer.rank() - 1))
                                    : code;
                              })));
    }
    return result;
  }

  /**
   * Stations are deadlocked if each blocks someone, and can free no room but through another of
   * them.
   */
  private void requireNoDeadlock(State state) {
    List<Integer> stuck =
        IntStream.range(0, canBeBlocked.length)
            .filter(station -> isFrozen(state, station) && blockedBy(state, station) > 0)
            .boxed()
            .toList();
    for (int size = Integer.MAX_VALUE; stuck.size() < size; ) {
      size = stuck.size();
      List<Integer> others = stuck;
      stuck =
          stuck.stream()
              .filter(
                  station ->
                      state
                              .at(station)
                              .held()
                              .countWhere(
                                  code ->
                                      !others.contains(
                                          parts.at(station).customers.get(code).target()))
                          == 0)
              .toList();
    }
    if (!stuck.isEmpty()) {
      throw new UnstableModelException(
          "The model has no steady state: it can reach a deadlock, in which the stations "
              + stuck.stream().map(station -> parts.at(station).station.name()).toList()
              + " have no room for blocked customers, and nobody can leave them. Add places, or let"
              + " one of them refuse customers instead of blocking().");
    }
  }

  /** Whether nobody is served, and nobody who waits can abandon or get a server. */
  private boolean isFrozen(State state, int station) {
    StationState here = state.at(station);
    StationRule rule = parts.at(station);
    if (here.serving().runs() > 0 || here.line().runs() == 0) {
      return here.serving().runs() == 0;
    }
    double held = here.held().sum(code -> rule.customers.kind(code).need());
    return held + rule.customers.kind(here.line().code(0)).need()
            > (rule.isFull(here) ? rule.onDuty(here) : rule.station.mostServers())
        && here.line().countWhere(code -> isImpatient(rule, rule.customers.get(code))) == 0;
  }

  private boolean isImpatient(StationRule rule, Customer customer) {
    return parts.model().flows().get(customer.kind().family()).patience().isPresent()
        && customer.clock().equals(rule.kinds.clocks(customer.kind()).waiting());
  }
}
