package org.queuecheck.core.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;

/** Solves the traffic equations of a flow, over its stations and junctions. */
final class Visits {
  /** How to count what only a run can tell: losses, and the choice of the shortest queue. */
  private enum Count {
    NOMINAL,
    LEAST,
    MOST
  }

  private record Question(String flow, Count count) {}

  private final Model model;
  private final Refusals refusals;
  private final Map<Question, double[]> known = new ConcurrentHashMap<>();

  Visits(Model model, Refusals refusals) {
    this.model = model;
    this.refusals = refusals;
  }

  /** The visits to each station if nobody is lost, and choices are split evenly. */
  double[] nominal(Flow flow) {
    return Arrays.copyOf(of(flow, Count.NOMINAL), model.stations().size());
  }

  /**
   * The visits to a place that an admitted customer is sure of, on average. Those that follow from
   * a choice count only for its junction.
   */
  double least(Flow flow, String place) {
    return of(flow, Count.LEAST)[index(flow, place)];
  }

  /** The visits to a station if nobody is lost, and each choice went to all of its stations. */
  double most(Flow flow, Station station) {
    return of(flow, Count.MOST)[index(flow, station.name())];
  }

  private double[] of(Flow flow, Count count) {
    return known.computeIfAbsent(new Question(flow.name(), count), key -> solve(flow, count));
  }

  private double[] solve(Flow flow, Count count) {
    Route route = model.routeOf(flow);
    int size = model.stations().size() + route.junctions().size();
    RealMatrix balance = MatrixUtils.createRealIdentityMatrix(size);
    for (Route.Link link : route.links()) {
      if (Traffic.stationsAt(model, flow, link.from()).allMatch(at -> model.visits(flow, at))
          && (count != Count.LEAST || isSafe(flow, link))) {
        balance.addToEntry(index(flow, link.to()), index(flow, link.from()), -link.probability());
      }
    }
    for (Route.Junction choice : route.junctions()) {
      if (!choice.isFork() && count != Count.LEAST) {
        double share = count == Count.MOST ? 1 : 1.0 / choice.stations().size();
        choice
            .stations()
            .forEach(to -> balance.addToEntry(index(flow, to), index(flow, choice.name()), -share));
      }
    }
    RealVector entry = new ArrayRealVector(size);
    entry.setEntry(index(flow, route.start()), 1);
    DecompositionSolver solver = new LUDecomposition(balance, 0).getSolver();
    double[] visits = solver.isNonSingular() ? solver.solve(entry).toArray() : new double[] {-1};
    // Counting a choice several times can make a loop gain customers.
    if (count == Count.MOST && Arrays.stream(visits).anyMatch(each -> each < -1e-9)) {
      return DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(size).toArray();
    }
    // The copies at a fork do not follow the links of their stations, so they are added last.
    for (Route.Junction fork : route.junctions()) {
      if (fork.isFork()) {
        fork.stations().forEach(to -> visits[index(flow, to)] += visits[index(flow, fork.name())]);
      }
    }
    return visits;
  }

  /** Whether nobody is lost at the start of a link, or refused at its end. */
  private boolean isSafe(Flow flow, Route.Link link) {
    return Traffic.stationsAt(model, flow, link.from())
            .noneMatch(at -> Refusals.canGiveUp(at, flow) || Refusals.losesInBreakdowns(at))
        && Traffic.stationsAt(model, flow, link.to())
            .allMatch(at -> Refusals.isHeld(link.from(), at) || !refusals.canBeFull(at, flow));
  }

  private int index(Flow flow, String place) {
    Route route = model.routeOf(flow);
    return route
        .junction(place)
        .map(junction -> model.stations().size() + route.junctions().indexOf(junction))
        .orElseGet(() -> model.stationIndex(place));
  }
}
