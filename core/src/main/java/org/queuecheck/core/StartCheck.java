package org.queuecheck.core;

import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** Checks that the customers with whom a model starts can be where they are put. */
record StartCheck(Model model) {
  void run() {
    Flow flow = model.flows().get(0);
    long total = model.stations().stream().mapToLong(Station::presentAtStart).sum();
    Require.that(
        total == 0 || !flow.isClosed() || (total <= flow.sources() && !flow.hasBatches()),
        "Model: startingWith puts %d customers of flow \"%s\" in place, and each needs a source of"
            + " its own without batches. The flow has %d sources. Start with fewer, or list another"
            + " flow first.",
        total,
        flow.name(),
        flow.sources());
    model.stations().stream()
        .filter(station -> station.presentAtStart() > 0)
        .forEach(station -> check(station, flow));
  }

  private void check(Station station, Flow flow) {
    String setting =
        "Model: station "
            + Text.quoted(station.name())
            + " has startingWith ("
            + station.presentAtStart()
            + ")";
    Require.that(
        model.visits(flow, station),
        "%s, but the first flow, \"%s\", never comes there. List a flow first that does.",
        setting,
        flow.name());
    Require.that(
        station.presentAtStart() <= station.capacity(),
        "%s, but the capacity %d. Start with fewer, or raise the capacity.",
        setting,
        station.capacity());
    Require.that(
        Double.isInfinite(station.memory())
            || flow.volume().stream()
                .allMatch(
                    law ->
                        law.survival(station.memory() / station.presentAtStart() * (1 + 1e-12))
                            == 0),
        "%s, whose volumes may not fit its memory (%s). Start with fewer, or limit the volume with"
            + " truncated(...).",
        setting,
        Text.number(station.memory()));
    Require.that(
        model.routeOf(flow).junctions().stream()
            .noneMatch(
                junction -> junction.isFork() && junction.stations().contains(station.name())),
        "%s, but those at a branch of allOf would have no copies to join. Start them at another"
            + " station.",
        setting);
  }
}
