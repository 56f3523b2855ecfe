package org.queuecheck.analytic.internal.chain.components;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.space.Rule;

/** Finds the general time that runs in a state of a model. */
final class Timers {
  private static final String SEVERAL = "it needs at most one time without phases to run at once";

  private Timers() {}

  /**
   * The timer, named by its place and its stage.
   *
   * @throws DeclinedException if several run, or one is interrupted
   */
  static Optional<Rule.Timer> onlyOneIn(State state, Parts parts) {
    var found = new ArrayList<Rule.Timer>();
    add(
        found,
        state.sources(),
        code -> parts.sources().timer(code).map(law -> new Rule.Timer(code, law)));
    for (int station = 0; station < parts.stations().size(); station++) {
      int place = station;
      StationRule rule = parts.at(station);
      IntFunction<Optional<Rule.Timer>> timer =
          code -> {
            Customers.Stage stage = rule.customers.stage(code);
            return stage
                .timing()
                .timer(stage.phase())
                .map(law -> new Rule.Timer(List.of(place, rule.customers.withMark(code, 0)), law));
          };
      int before = found.size();
      add(found, state.at(station).serving(), timer);
      Decline.unless(
          found.size() == before || rule.speed(state.at(station)) == 1,
          "it needs a time without phases to run at full speed");
      add(
          found,
          state.at(station).line(),
          code -> {
            Optional<Rule.Timer> patience = timer.apply(code);
            Decline.unless(
                patience.isEmpty() || !rule.customers.stage(code).started(),
                "it cannot preempt a service without phases");
            // One who returns could take over the timer's name in the instant that another's wait
            // ends.
            Decline.unless(
                patience.isEmpty() || !parts.model().isNetwork(),
                "in a network it needs patience with phases");
            return patience;
          });
    }
    return found.stream().findFirst();
  }

  private static void add(
      List<Rule.Timer> found, Runs runs, IntFunction<Optional<Rule.Timer>> timer) {
    for (int run = 0; run < runs.runs(); run++) {
      int count = runs.count(run);
      timer
          .apply(runs.code(run))
          .ifPresent(
              running -> {
                Decline.unless(found.isEmpty() && count == 1, SEVERAL);
                found.add(running);
              });
    }
  }
}
