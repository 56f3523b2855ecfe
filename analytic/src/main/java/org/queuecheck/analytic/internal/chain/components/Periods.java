package org.queuecheck.analytic.internal.chain.components;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.Changes;
import org.queuecheck.core.Model;

/**
 * The stretches of time in which no schedule of a model changes. A period's settings are the
 * servers of each station, and then the phase of each flow's rate.
 */
final class Periods {
  private final Model model;
  private final Changes changes;
  private final List<double[]> rates;

  Periods(Model model) {
    this.model = model;
    changes = new Changes(model);
    rates =
        model.flows().stream()
            .map(flow -> flow.schedule().map(Sources::ratesOf).orElse(new double[0]))
            .toList();
  }

  double nextChange(double time) {
    return changes.after(time);
  }

  /** They are read in the middle of the period, where rounding cannot pick its neighbour. */
  List<Integer> settingsFrom(double time) {
    double next = nextChange(time);
    double inside = Double.isFinite(next) ? (time + next) / 2 : 2 * time;
    return Stream.concat(
            model.stations().stream()
                .map(station -> station.schedule().map(staff -> (int) staff.at(inside)).orElse(0)),
            IntStream.range(0, rates.size())
                .mapToObj(
                    flow ->
                        model
                            .flows()
                            .get(flow)
                            .schedule()
                            .map(own -> Arrays.binarySearch(rates.get(flow), own.at(inside)))
                            .orElse(0)))
        .toList();
  }

  /** Puts settings in force, and starts the services that new servers allow. */
  void change(Parts parts, State state, List<Integer> settings, ObjDoubleConsumer<State> next) {
    int stations = parts.stations().size();
    restaff(
        parts,
        0,
        state.withSources(
            parts.sources().onSchedule(state.sources(), flow -> settings.get(stations + flow))),
        settings,
        1,
        next);
  }

  private void restaff(
      Parts parts,
      int station,
      State state,
      List<Integer> settings,
      double chance,
      ObjDoubleConsumer<State> next) {
    if (station == parts.stations().size()) {
      next.accept(state, chance);
    } else if (parts.at(station).station.schedule().isEmpty()) {
      restaff(parts, station + 1, state, settings, chance, next);
    } else {
      StationState here = state.at(station);
      for (Component component : parts.at(station).components) {
        here = component.staffed(here, settings.get(station));
      }
      parts
          .at(station)
          .dispatch(
              here,
              chance,
              (started, share) ->
                  restaff(parts, station + 1, state.with(station, started), settings, share, next));
    }
  }
}
