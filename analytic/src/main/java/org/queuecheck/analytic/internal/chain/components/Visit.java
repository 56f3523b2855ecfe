package org.queuecheck.analytic.internal.chain.components;

import java.util.function.ObjDoubleConsumer;

/**
 * A customer who is about to enter a station, or all the stations of a fork.
 *
 * @param kind its place among its flow's kinds
 * @param member how many of its batch came before it, or NONE if it comes from a station
 */
record Visit(Parts parts, Destination place, int flow, int kind, int mark, int member) {
  boolean fits(State state) {
    for (int station : place.stations()) {
      if (!parts.at(station).hasRoomFor(state.at(station), kindAt(station))) {
        return false;
      }
    }
    return true;
  }

  boolean passesCut(State state) {
    for (int station : place.stations()) {
      if (parts.cuts().stops(state, station, kindAt(station).priority())) {
        return true;
      }
    }
    return false;
  }

  void offered(State state, double rate, Events events) {
    earn(Reward.OFFERED, Reward.OFFERED_VOLUME, member != State.NONE, rate, events);
    for (int station : place.stations()) {
      events.finds(station, flow, state.at(station).number(), rate);
    }
  }

  void refused(double rate, Events events) {
    earn(Reward.LOST, Reward.LOST_VOLUME, true, rate, events);
  }

  void admitted(double rate, Events events) {
    for (int station : place.stations()) {
      events.earned(Reward.ADMITTED, station, flow, rate);
    }
    if (member != State.NONE) {
      events.earned(Reward.ADMITTED, Rewards.ALL, flow, rate);
    }
  }

  /** Enters. The copies that a fork makes share a label of their own. */
  void enter(State state, double rate, Events events, ObjDoubleConsumer<State> next) {
    int carried = place.fork() == State.NONE ? mark : parts.freshLabel(state) + (mark & Marks.TAG);
    enterFrom(0, state, carried, rate, events, next);
  }

  private void enterFrom(
      int branch,
      State state,
      int carried,
      double rate,
      Events events,
      ObjDoubleConsumer<State> next) {
    if (branch == place.stations().size()) {
      next.accept(state, rate);
      return;
    }
    int station = place.stations().get(branch);
    parts
        .at(station)
        .admit(
            state.at(station),
            kindAt(station),
            carried | (events.tags(station, flow, member) ? Marks.TAG : 0),
            place.fork(),
            rate,
            (admitted, share) ->
                enterFrom(branch + 1, state.with(station, admitted), carried, share, events, next));
  }

  Kind kindAt(int station) {
    return parts.at(station).kinds.of(flow).get(kind);
  }

  private void earn(Reward count, Reward volume, boolean endToEnd, double rate, Events events) {
    double size = kindAt(place.first()).volume();
    for (int station : place.stations()) {
      events.earned(count, station, flow, rate);
      events.earned(volume, station, flow, rate * size);
    }
    if (endToEnd) {
      events.earned(count, Rewards.ALL, flow, rate);
      events.earned(volume, Rewards.ALL, flow, rate * size);
    }
  }
}
