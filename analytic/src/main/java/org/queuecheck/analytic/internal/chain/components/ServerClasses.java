package org.queuecheck.analytic.internal.chain.components;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Station;

/**
 * A station's servers in classes whose members are interchangeable, in the order in which they are
 * taken.
 */
record ServerClasses(List<ServerClass> classes) {
  private static final int MOST_CLASSES = 24;

  /**
   * Servers of one speed.
   *
   * @param first the lowest number among them, from 1
   * @param extra whether they start services only while the extra servers are on duty
   */
  record ServerClass(double speed, int count, int first, boolean extra) {}

  /** With {@code numbered}, every server is a class of its own. */
  static ServerClasses of(Station station, boolean numbered) {
    boolean ages =
        station
            .breakdowns()
            .filter(how -> Phases.exponentialRate(how.uptime()).isEmpty())
            .isPresent();
    boolean single = numbered || ages;
    if (!single
        && station.serverSpeeds().isEmpty()
        && (station.extraServers().isEmpty() || station.breakdowns().isEmpty())) {
      return new ServerClasses(List.of(new ServerClass(1, station.mostServers(), 1, false)));
    }
    Decline.above(
        single ? MOST_CLASSES : Budget.FULL.states(),
        station.mostServers(),
        "servers that must be told apart");
    var classes = new LinkedHashMap<List<Object>, ServerClass>();
    for (int server = 1; server <= station.mostServers(); server++) {
      double speed =
          server <= station.serverSpeeds().size() ? station.serverSpeeds().get(server - 1) : 1;
      boolean extra = server > station.serverCount();
      classes.merge(
          List.of(speed, extra, single ? server : 0),
          new ServerClass(speed, 1, server, extra),
          (old, one) -> new ServerClass(speed, old.count() + 1, old.first(), extra));
    }
    Decline.above(MOST_CLASSES, classes.size(), "different speeds");
    return new ServerClasses(
        classes.values().stream()
            .sorted(Comparator.comparingDouble(each -> -each.speed()))
            .toList());
  }

  int size() {
    return classes.size();
  }

  ServerClass get(int index) {
    return classes.get(index);
  }
}
