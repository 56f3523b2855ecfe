package org.queuecheck.analytic.internal.chain.components;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;

/** Where the customers who leave a station go: to another, or out, when a source thinks again. */
final class Routes {
  /** The chance of a next place, which is empty for the exit. */
  record Link(Optional<Destination> target, double chance) {}

  private static final List<Link> EXIT = List.of(new Link(Optional.empty(), 1));

  private final Parts parts;

  /** By flow, the links from each station and then from each junction. */
  private final List<List<List<Link>>> links;

  Routes(Parts parts) {
    this.parts = parts;
    Model model = parts.model();
    links =
        model.flows().stream()
            .map(model::routeOf)
            .map(
                route ->
                    Stream.concat(
                            model.stations().stream().map(Station::name),
                            route.junctions().stream().map(Route.Junction::name))
                        .map(
                            name ->
                                Stream.concat(
                                        route.linksFrom(name).stream()
                                            .map(
                                                link ->
                                                    new Link(
                                                        Optional.of(
                                                            Destination.of(
                                                                model, route, link.to())),
                                                        link.probability())),
                                        Stream.of(
                                            new Link(
                                                Optional.empty(), route.exitProbability(name))))
                                    .filter(link -> link.chance() > 0)
                                    .toList())
                        .toList())
            .toList();
  }

  /**
   * The links that a served customer follows: its station's, or those of the fork that it is a copy
   * of.
   */
  List<Link> from(int station, Customer customer) {
    int family = customer.kind().family();
    // The family of rare customers exists only outside networks.
    return family == links.size()
        ? EXIT
        : links
            .get(family)
            .get(
                customer.fork() == State.NONE
                    ? station
                    : parts.stations().size() + customer.fork());
  }

  /**
   * Sends on a customer who has left its station. A copy waits for the others, and is then no more.
   */
  void sendOn(
      State state,
      int station,
      Customer customer,
      double rate,
      Events events,
      ObjDoubleConsumer<State> next) {
    int label = Marks.label(customer.mark());
    boolean isCopy = customer.fork() != State.NONE;
    if (isCopy
        && label != Marks.ALONE
        && parts.countMarked(state, mark -> Marks.label(mark) == label) > 0) {
      next.accept(state, rate);
      return;
    }
    Customer joined = isCopy ? customer.marked(customer.mark() & Marks.TAG) : customer;
    for (Link link : from(station, customer)) {
      if (link.target().isEmpty()) {
        exit(state, joined, rate * link.chance(), events, next);
      } else {
        link.target()
            .get()
            .resolve(
                state,
                rate * link.chance(),
                (place, share) -> enter(state, visit(joined, place, events), share, events, next));
      }
    }
  }

  void exit(
      State state, Customer customer, double rate, Events events, ObjDoubleConsumer<State> next) {
    events.earned(Reward.SERVED, Rewards.ALL, customer.kind().family(), rate);
    parts.release(state, customer.kind().family(), customer.mark(), rate, next);
  }

  Visit visit(Customer customer, Destination place, Events events) {
    return new Visit(
        parts,
        place,
        customer.kind().family(),
        customer.kind().index(),
        events.followsTag() ? customer.mark() : Marks.label(customer.mark()),
        State.NONE);
  }

  void enter(State state, Visit visit, double rate, Events events, ObjDoubleConsumer<State> next) {
    visit.offered(state, rate, events);
    if (!visit.fits(state)) {
      visit.refused(rate, events);
      parts.release(state, visit.flow(), visit.mark(), rate, next);
    } else if (visit.passesCut(state)) {
      parts.release(state, visit.flow(), visit.mark(), rate, next);
    } else {
      visit.admitted(rate, events);
      visit.enter(state, rate, events, next);
    }
  }
}
