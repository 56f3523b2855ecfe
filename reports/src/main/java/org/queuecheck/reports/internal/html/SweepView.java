package org.queuecheck.reports.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.queuecheck.validation.SweepPoint;

/** One sweep as the page shows it: curves over one parameter, or heat maps over two. */
public record SweepView(
    String scenario, String name, List<String> parameters, List<CaseView> cases) {
  private record Key(String scenario, String name, List<String> parameters, int measures) {}

  static List<SweepView> among(List<CaseView> cases) {
    var groups = new LinkedHashMap<Key, List<CaseView>>();
    for (CaseView view : cases) {
      SweepPoint point = view.result().point();
      if (point != null) {
        var key =
            new Key(
                view.result().scenario(),
                point.sweep(),
                List.copyOf(point.parameters().keySet()),
                point.measures().size());
        groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(view);
      }
    }
    var sweeps = new ArrayList<SweepView>();
    groups.forEach(
        (key, views) ->
            sweeps.add(
                new SweepView(key.scenario(), key.name(), key.parameters(), List.copyOf(views))));
    return sweeps;
  }

  public List<Chart> curves() {
    return parameters.size() == 1
        ? plots().stream().map(this::curve).filter(chart -> !chart.series().isEmpty()).toList()
        : List.of();
  }

  public List<HeatMap> heatMaps() {
    return parameters.size() == 2
        ? plots().stream().map(points -> HeatMap.of(title(points), parameters, points)).toList()
        : List.of();
  }

  /** The cases whose points are unstable or invalid. */
  public List<CaseView> marked() {
    return cases.stream().filter(view -> view.mark().isPresent()).toList();
  }

  /** For each plotted measure, its figures at every point. */
  private List<List<Plotted>> plots() {
    int count = Objects.requireNonNull(cases.get(0).result().point()).measures().size();
    return IntStream.range(0, count)
        .mapToObj(index -> cases.stream().map(view -> Plotted.of(view, index)).toList())
        .toList();
  }

  private static String title(List<Plotted> points) {
    return points.stream()
        .filter(point -> point.best().isPresent())
        .findFirst()
        .orElse(points.get(0))
        .measure();
  }

  private Chart curve(List<Plotted> points) {
    var exact = new ArrayList<Chart.Point>();
    var approximate = new ArrayList<Chart.Point>();
    var simulated = new ArrayList<Chart.Point>();
    for (Plotted point :
        points.stream().sorted(Comparator.comparingDouble((Plotted each) -> each.at(0))).toList()) {
      point
          .analytic()
          .ifPresent(
              row ->
                  (row.approximate() ? approximate : exact)
                      .add(Chart.Point.of(point.at(0), row.value(), MeasureRow.value(row))));
      point
          .simulated()
          .ifPresent(
              row ->
                  simulated.add(
                      new Chart.Point(
                          point.at(0), row.value(), row.low(), row.high(), MeasureRow.value(row))));
    }
    return new Chart(
        title(points) + " against " + parameters.get(0),
        "Lines join the solved points. Bars are the simulation's 95% intervals.",
        new Chart.Axis(parameters.get(0), List.of()),
        true,
        List.of(
            new Chart.Series("analytic", Chart.Style.LINE, exact),
            new Chart.Series("analytic, approximate", Chart.Style.LINE, approximate),
            new Chart.Series("simulation", Chart.Style.ESTIMATE, simulated)));
  }
}
