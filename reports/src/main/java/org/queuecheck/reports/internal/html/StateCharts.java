package org.queuecheck.reports.internal.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.queuecheck.reports.internal.Timed;
import org.queuecheck.validation.Row;

/** The state probabilities of a case: one chart for each station and flow that has several. */
final class StateCharts {
  private static final Pattern STATE =
      Pattern.compile("p\\((\\d+)((?:,\\d+)*)\\)(.*)", Pattern.DOTALL);

  private record State(MeasureRow line, String first, String others, String scope) {
    boolean isJoint() {
      return !others.isEmpty();
    }

    String family() {
      return (isJoint() ? "by flow" : "p(k)") + scope;
    }
  }

  private StateCharts() {}

  static List<Chart> of(List<MeasureRow> lines) {
    return lines.stream()
        .flatMap(line -> state(line).stream())
        .collect(Collectors.groupingBy(State::family, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(states -> states.size() > 1)
        .map(StateCharts::chart)
        .toList();
  }

  private static Optional<State> state(MeasureRow line) {
    Matcher parts = STATE.matcher(line.measure());
    return parts.matches() && Timed.of(line.measure()).isEmpty()
        ? Optional.of(new State(line, parts.group(1), parts.group(2), parts.group(3)))
        : Optional.empty();
  }

  private static Chart chart(List<State> states) {
    boolean joint = states.get(0).isJoint();
    var sources = new Sources();
    for (int index = 0; index < states.size(); index++) {
      double x = joint ? index : Double.parseDouble(states.get(index).first());
      for (Row row : states.get(index).line().rows()) {
        sources.add(
            row,
            row.kind() == Row.Kind.SIMULATION
                ? new Chart.Point(x, row.value(), row.low(), row.high(), MeasureRow.value(row))
                : Chart.Point.of(x, row.value(), MeasureRow.value(row)));
      }
    }
    return new Chart(
        "State probabilities " + states.get(0).family(),
        "The share of time in each state. Bars are the simulation's 95% intervals.",
        joint
            ? new Chart.Axis(
                "number of each flow",
                states.stream().map(state -> state.first() + state.others()).toList())
            : new Chart.Axis("k", List.of()),
        true,
        sources.series(
            kind ->
                switch (kind) {
                  case SIMULATION -> Chart.Style.ESTIMATE;
                  case SOLVER -> joint ? Chart.Style.MARKS : Chart.Style.LINE;
                  case CLAIM -> Chart.Style.MARKS;
                }));
  }
}
