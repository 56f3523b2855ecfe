package org.queuecheck.analytic.internal.chain.components;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Station;

/** The states in which a model can be at time 0, with their probabilities. */
final class Start {
  private final Parts parts;
  private Map<State, Double> states = new LinkedHashMap<>();
  private double steps;

  /** One draw of chance. */
  private interface Step {
    void take(State state, double chance, ObjDoubleConsumer<State> next);
  }

  private Start(Parts parts) {
    this.parts = parts;
  }

  static Consumer<ObjDoubleConsumer<State>> of(Parts parts) {
    Map<State, Double> states = new Start(parts).draw();
    return next -> states.forEach(next::accept);
  }

  private Map<State, Double> draw() {
    State empty = new ModelRule(parts).start();
    parts
        .sources()
        .drawStart(parts.model().stations().stream().mapToInt(Station::presentAtStart).sum())
        .forEach((sources, chance) -> states.put(empty.withSources(sources), chance));
    for (int each = 0; each < parts.stations().size(); each++) {
      int station = each;
      for (Component component : parts.at(station).components) {
        take(
            (state, chance, next) ->
                component.drawStart(
                    state.at(station),
                    chance,
                    (drawn, share) -> next.accept(state.with(station, drawn), share)));
      }
    }
    var periods = new Periods(parts.model());
    take(
        (state, chance, next) ->
            periods.change(
                parts,
                state,
                periods.settingsFrom(0),
                (changed, share) -> next.accept(changed, chance * share)));
    for (int station = 0; station < parts.stations().size(); station++) {
      for (int i = 0; i < parts.at(station).station.presentAtStart(); i++) {
        admit(station);
      }
    }
    return states;
  }

  private void admit(int station) {
    var place = new Destination(List.of(station), State.NONE);
    List<Kind> kinds = parts.at(station).kinds.of(0);
    take(
        (state, chance, next) -> {
          for (int kind = 0; kind < kinds.size(); kind++) {
            new Visit(parts, place, 0, kind, Marks.ALONE, State.NONE)
                .enter(state, chance * kinds.get(kind).chance(), (target, rate) -> {}, next);
          }
        });
  }

  private void take(Step step) {
    var later = new LinkedHashMap<State, Double>();
    states.forEach(
        (state, chance) ->
            step.take(
                state,
                chance,
                (next, share) -> later.merge(parts.arranged(next), share, Double::sum)));
    states = later;
    steps += later.size();
    Budget.check(steps, Timing.MOST_STARTS, "ways to start");
  }
}
