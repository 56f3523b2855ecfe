package org.queuecheck.analytic.internal.chain.components;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.space.Rule;

/** Finds the general time that runs in a state of a model. */
final class Timers {
  private final Parts parts;
  private final List<Rule.Timer> found = new ArrayList<>(1);

  private Timers(Parts parts) {
    this.parts = parts;
  }

  /**
   * The timer, named by its place and its stage.
   *
   * @throws DeclinedException if several run, or one is interrupted or slowed
   */
  static Optional<Rule.Timer> onlyOneIn(State state, Parts parts) {
    var timers = new Timers(parts);
    timers.add(
        state.sources(), code -> parts.sources().timer(code).map(law -> new Rule.Timer(code, law)));
    timers.add(state.orbit(), parts.orbits()::timer);
    for (int station = 0; station < parts.stations().size(); station++) {
      timers.addStation(state.at(station), parts.at(station));
    }
    return timers.found.stream().findFirst();
  }

  private void addStation(StationState state, StationRule rule) {
    add(
        state.serving(),
        code -> {
          Optional<Rule.Timer> service = timerOf(rule.customers.get(code));
          Decline.unless(
              service.isEmpty() || rule.speed(state, code) == 1,
              "it needs a time without phases to run at the speed 1");
          return service;
        });
    add(
        state.line(),
        code -> {
          Optional<Rule.Timer> patience = timerOf(rule.customers.get(code));
          Decline.unless(
              patience.isEmpty() || !rule.customers.get(code).clock().started,
              "it cannot interrupt and resume a service without phases");
          // One who returns could take over the timer's name in the instant that another's wait
          // ends.
          Decline.unless(
              patience.isEmpty() || (!parts.model().isNetwork() && rule.hasPlainServers()),
              "here it needs patience with phases");
          return patience;
        });
    rule.components.forEach(component -> component.timers(rule, state, this::add));
  }

  private static Optional<Rule.Timer> timerOf(Customer customer) {
    return customer
        .timer()
        .map(law -> new Rule.Timer(List.of(customer.clock(), customer.phase()), law));
  }

  private void add(Runs runs, IntFunction<Optional<Rule.Timer>> timer) {
    runs.forEach(
        (code, count) ->
            timer
                .apply(code)
                .ifPresent(running -> Collections.nCopies(count, running).forEach(this::add)));
  }

  private void add(Rule.Timer timer) {
    Decline.unless(found.isEmpty(), "it needs at most one time without phases to run at once");
    found.add(timer);
  }
}
