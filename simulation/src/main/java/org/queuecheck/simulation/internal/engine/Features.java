package org.queuecheck.simulation.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Sampler;
import org.queuecheck.simulation.internal.random.Streams;

/** The list of optional features, and the calls to the hooks of those that one station uses. */
final class Features {
  /** Each returns its feature if the station uses it. Hooks are called in this order. */
  private static final List<Function<Context, Optional<Feature>>> ALL =
      List.of(Memory::of, Gates::of, OverloadService::of, Patience::of);

  /**
   * What a feature is built from.
   *
   * @param classes the customer classes that visit the station
   * @param streams the station's own random streams
   */
  record Context(
      Model model,
      Station station,
      Node node,
      List<CustomerClass> classes,
      Router router,
      Streams streams) {}

  private final Feature[] used;
  private final Feature.ArrivalFilter[] arrivalFilters;
  private final Feature.RoomLimit[] roomLimits;
  private final Feature.PresenceListener[] presenceListeners;
  private final Feature.QueueListener[] queueListeners;
  private final Feature.ServiceChooser[] serviceChoosers;

  private Features(Feature[] used) {
    this.used = used;
    arrivalFilters = select(Feature.ArrivalFilter.class, Feature.ArrivalFilter[]::new);
    roomLimits = select(Feature.RoomLimit.class, Feature.RoomLimit[]::new);
    presenceListeners = select(Feature.PresenceListener.class, Feature.PresenceListener[]::new);
    queueListeners = select(Feature.QueueListener.class, Feature.QueueListener[]::new);
    serviceChoosers = select(Feature.ServiceChooser.class, Feature.ServiceChooser[]::new);
  }

  /** The features of a station, or null for a plain station, which then calls no hook. */
  static @Nullable Features of(Context context) {
    Feature[] used =
        ALL.stream().flatMap(factory -> factory.apply(context).stream()).toArray(Feature[]::new);
    return used.length == 0 ? null : new Features(used);
  }

  boolean acceptsArrival(CustomerClass type) {
    for (Feature.ArrivalFilter filter : arrivalFilters) {
      if (!filter.accepts(type)) {
        return false;
      }
    }
    return true;
  }

  boolean hasRoom(double[] volumes, int count) {
    for (Feature.RoomLimit limit : roomLimits) {
      if (!limit.hasRoom(volumes, count)) {
        return false;
      }
    }
    return true;
  }

  void admitted(Customer customer, CustomerClass type) {
    for (Feature.PresenceListener listener : presenceListeners) {
      listener.admitted(customer, type);
    }
  }

  void left(Customer customer, CustomerClass type) {
    for (Feature.PresenceListener listener : presenceListeners) {
      listener.left(customer, type);
    }
  }

  void queued(Customer customer, CustomerClass type) {
    for (Feature.QueueListener listener : queueListeners) {
      listener.queued(customer, type);
    }
  }

  void dequeued(Customer customer, CustomerClass type) {
    for (Feature.QueueListener listener : queueListeners) {
      listener.dequeued(customer, type);
    }
  }

  /** Every chooser is asked, and the last one that names a distribution decides. */
  @Nullable Sampler chooseService(Customer customer, CustomerClass type) {
    Sampler chosen = null;
    for (Feature.ServiceChooser chooser : serviceChoosers) {
      Sampler proposed = chooser.choose(customer, type);
      chosen = proposed == null ? chosen : proposed;
    }
    return chosen;
  }

  void sync(Snapshot state) {
    for (Feature feature : used) {
      feature.sync(state);
    }
  }

  private <T> T[] select(Class<T> hook, IntFunction<T[]> newArray) {
    return Arrays.stream(used).filter(hook::isInstance).map(hook::cast).toArray(newArray);
  }
}
