package org.queuecheck.analytic.internal.chain.components;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;

/** What the components of a station are built from. It hands out their bits and their slots. */
final class StationParts {
  private static final int MOST_SWITCHES = 30;

  final Model model;
  final Station station;
  final Function<Distribution, Timing> timings;
  final Kinds kinds;
  final Customers customers = new Customers();
  final ServerClasses servers;
  private int switches;
  private int slots;

  StationParts(
      Model model, Station station, Families families, Function<Distribution, Timing> timings) {
    this.model = model;
    this.station = station;
    this.timings = timings;
    kinds = new Kinds(model, station, families, timings);
    servers = ServerClasses.of(station, families.numbersServers());
    Decline.unless(
        servers.size() == 1 || kinds.all().allMatch(kind -> kind.need() == 1),
        "it needs servers that are all alike for customers who hold several");
  }

  int newSwitch() {
    Decline.above(MOST_SWITCHES, switches + 1, "switches at a station");
    return 1 << switches++;
  }

  int newSlot() {
    return slots++;
  }

  int slots() {
    return slots;
  }

  /** The flows that enter here from outside, by their numbers. */
  IntStream entering() {
    return IntStream.range(0, model.flows().size())
        .filter(flow -> model.startsAt(model.flows().get(flow), station));
  }
}
