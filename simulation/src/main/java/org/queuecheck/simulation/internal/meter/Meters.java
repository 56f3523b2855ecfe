package org.queuecheck.simulation.internal.meter;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;

/** All the meters of one run. */
public final class Meters {
  private final Model model;
  private final Map<Measure, Watch> watches = new LinkedHashMap<>();
  private final List<StationMeter> stations;
  private final @Nullable NetworkMeter network;
  private double since;

  /** Sets up the meters, and a watch for each of these measures that needs one. */
  public Meters(Model model, List<Measure> measures, double instant) {
    this.model = model;
    measures.stream()
        .filter(Watch::isNeededFor)
        .forEach(
            measure ->
                watches
                    .computeIfAbsent(Watch.keyOf(measure), key -> Watch.of(key, instant))
                    .expect(measure));
    stations =
        model.stations().stream()
            .map(
                station -> {
                  Optional<String> place =
                      model.isNetwork() ? Optional.of(station.name()) : Optional.empty();
                  return new StationMeter(
                      flowMeters(place),
                      watchesOf(key -> key.station().equals(place) && Watch.isOfStation(key)));
                })
            .toList();
    network = model.isNetwork() ? new NetworkMeter(flowMeters(Optional.empty())) : null;
  }

  public StationMeter station(int index) {
    return stations.get(index);
  }

  /** The meter from end to end, which only a network has. */
  public @Nullable NetworkMeter network() {
    return network;
  }

  /** Saves or restores the numbers present. The recorded sums mean nothing after a restore. */
  public void sync(Snapshot state) {
    for (int i = 0; i < stations.size(); i++) {
      stations.get(i).sync(state);
    }
    if (network != null) {
      network.sync(state);
    }
  }

  /** Saves or restores the rest of what {@link #levels} shows. */
  public void syncLevels(Snapshot state) {
    for (int i = 0; i < stations.size(); i++) {
      stations.get(i).syncLevels(state);
    }
    if (network != null) {
      network.syncLevels(state);
    }
  }

  /** The levels at a station, or from end to end for a negative index. */
  public Levels levels(int station) {
    if (station >= 0) {
      return stations.get(station)::level;
    }
    NetworkMeter whole = requireNonNull(network);
    return (sum, flow) -> whole.level(sum, flow, stations);
  }

  /** Follows the clock, which is about to be set back from now to 0. */
  public void rewind(double now) {
    since -= now;
    for (int i = 0; i < stations.size(); i++) {
      stations.get(i).rewind(now);
    }
    watches.values().forEach(watch -> watch.rewind(now));
    if (network != null) {
      network.rewind(now);
    }
  }

  /** Returns all that was recorded, and starts afresh. */
  public Observations take(double now) {
    double duration = now - since;
    since = now;
    List<Totals[]> places =
        new ArrayList<>(stations.stream().map(station -> station.take(now, duration)).toList());
    places.add(0, network == null ? places.get(0) : network.take(now, duration, places));
    var bins = new HashMap<Measure, Recording>();
    watches.forEach((key, watch) -> bins.put(key, watch.take(now)));
    return new Observations(places, bins);
  }

  private FlowMeter[] flowMeters(Optional<String> place) {
    return IntStream.range(0, model.flows().size())
        .mapToObj(
            index -> {
              Flow flow = model.flows().get(index);
              Watch[] own =
                  watchesOf(
                      key ->
                          key.station().equals(place)
                              && !Watch.isOfStation(key)
                              && key.flow().map(flow.name()::equals).orElse(true));
              return new FlowMeter(
                  index, model.flows().size() > 1 || flow.volume().isPresent(), own);
            })
        .toArray(FlowMeter[]::new);
  }

  private Watch[] watchesOf(Predicate<Measure> test) {
    return watches.entrySet().stream()
        .filter(entry -> test.test(entry.getKey()))
        .map(Map.Entry::getValue)
        .toArray(Watch[]::new);
  }
}
