package org.queuecheck.analytic.internal.chain.components;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;

/** Turns what happens at one station, in one state, into transitions of the whole model. */
record Departures(
    Parts parts,
    Routes routes,
    Blocking blocking,
    State state,
    int station,
    Trigger trigger,
    Events events)
    implements Component.Moves {
  /** What becomes of one customer who has left. */
  private interface Fate {
    void of(State state, Customer customer, double rate, ObjDoubleConsumer<State> next);
  }

  @Override
  public void changed(StationState next, double rate) {
    events.moved(state.with(station, next), rate);
  }

  @Override
  public void released(StationState next, double rate) {
    parts.at(station).dispatch(next, rate, this::changed);
  }

  @Override
  public void served(StationState rest, int code, double rate) {
    if (blocking.canHappenAt(station)
        && parts.at(station).customers.get(code).fork() == State.NONE) {
      blocking.afterService(state.with(station, rest), station, code, rate, events, this::finish);
    } else {
      group(code)
          .forEach(
              customer -> events.earned(Reward.SERVED, station, customer.kind().family(), rate));
      leave(
          rest,
          code,
          rate,
          (now, customer, share, next) ->
              routes.sendOn(now, station, customer, share, events, next));
    }
  }

  @Override
  public void abandoned(StationState rest, int code, double rate) {
    events.earned(Reward.ABANDONED, station, parts.at(station).customers.kind(code).family(), rate);
    leave(rest, code, rate, this::vanish);
  }

  @Override
  public void lost(StationState rest, int code, double rate) {
    for (Customer customer : group(code)) {
      for (int place : new int[] {station, Rewards.ALL}) {
        events.earned(Reward.LOST, place, customer.kind().family(), rate);
        events.earned(
            Reward.LOST_VOLUME, place, customer.kind().family(), rate * customer.kind().volume());
      }
    }
    leave(rest, code, rate, this::vanish);
  }

  private void vanish(State now, Customer customer, double rate, ObjDoubleConsumer<State> next) {
    parts.release(now, customer.kind().family(), customer.mark(), rate, next);
  }

  private void leave(StationState rest, int code, double rate, Fate fate) {
    parts
        .at(station)
        .depart(
            rest,
            code,
            rate,
            (after, share) -> inTurn(state.with(station, after), group(code), share, fate));
  }

  /** Deals with the members of a group one by one, and merges the outcomes that are equal. */
  private void inTurn(State start, List<Customer> customers, double rate, Fate fate) {
    Map<State, Double> states = Map.of(start, rate);
    for (Customer customer : customers.subList(0, customers.size() - 1)) {
      var later = new LinkedHashMap<State, Double>();
      states.forEach(
          (now, share) ->
              fate.of(
                  now,
                  customer,
                  share,
                  (next, part) -> later.merge(parts.arranged(next), part, Double::sum)));
      states = later;
    }
    states.forEach(
        (now, share) -> fate.of(now, customers.get(customers.size() - 1), share, this::finish));
  }

  private void finish(State next, double rate) {
    blocking.release(next, rate, events);
  }

  private List<Customer> group(int code) {
    Customers customers = parts.at(station).customers;
    Customer leader = customers.get(code);
    return leader.members().isEmpty()
        ? List.of(leader)
        : Stream.concat(Stream.of(leader), leader.members().stream().map(customers::get)).toList();
  }
}
