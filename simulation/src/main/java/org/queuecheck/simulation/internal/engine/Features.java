package org.queuecheck.simulation.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Sampler;
import org.queuecheck.simulation.internal.random.Streams;

/** The list of optional features, and the calls to the hooks of those that one station uses. */
final class Features {
  /** Each returns its features if the station uses any. Hooks are called in this order. */
  private static final List<Function<Context, Stream<Feature>>> ALL =
      List.of(
          one(Memory::of),
          one(Gates::of),
          Joining::of,
          one(NumberService::of),
          one(OverloadService::of),
          one(Patience::of),
          one(Speed::of),
          one(ExtraServers::of),
          one(Shifts::of),
          one(Failures::of),
          one(Vacation::of),
          one(Setup::of));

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
  private final Feature.SpeedFactor[] speedFactors;
  private final Feature.Staffing[] staffings;
  private final Feature.StartGuard[] startGuards;
  private final Feature.ServerListener[] serverListeners;

  private Features(Feature[] used) {
    this.used = used;
    arrivalFilters = select(Feature.ArrivalFilter.class, Feature.ArrivalFilter[]::new);
    roomLimits = select(Feature.RoomLimit.class, Feature.RoomLimit[]::new);
    presenceListeners = select(Feature.PresenceListener.class, Feature.PresenceListener[]::new);
    queueListeners = select(Feature.QueueListener.class, Feature.QueueListener[]::new);
    serviceChoosers = select(Feature.ServiceChooser.class, Feature.ServiceChooser[]::new);
    speedFactors = select(Feature.SpeedFactor.class, Feature.SpeedFactor[]::new);
    staffings = select(Feature.Staffing.class, Feature.Staffing[]::new);
    startGuards = select(Feature.StartGuard.class, Feature.StartGuard[]::new);
    serverListeners = select(Feature.ServerListener.class, Feature.ServerListener[]::new);
  }

  private static Function<Context, Stream<Feature>> one(
      Function<Context, Optional<Feature>> factory) {
    return factory.andThen(Optional::stream);
  }

  /** The features of a station, or null for a plain station, which then calls no hook. */
  static @Nullable Features of(Context context) {
    Feature[] used =
        ALL.stream().flatMap(factory -> factory.apply(context)).toArray(Feature[]::new);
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

  boolean canAcceptArrival(CustomerClass type) {
    return Arrays.stream(arrivalFilters).allMatch(filter -> filter.canAccept(type));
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

  double speed() {
    double speed = 1;
    for (Feature.SpeedFactor factor : speedFactors) {
      speed *= factor.speed();
    }
    return speed;
  }

  int moreOnDuty() {
    int more = 0;
    for (Feature.Staffing staffing : staffings) {
      more += staffing.moreOnDuty();
    }
    return more;
  }

  boolean allowStart() {
    for (Feature.StartGuard guard : startGuards) {
      if (!guard.allowsStart()) {
        return false;
      }
    }
    return true;
  }

  boolean awaitArrivals() {
    return Arrays.stream(startGuards).anyMatch(Feature.StartGuard::awaitsArrivals);
  }

  void idle() {
    for (Feature.StartGuard guard : startGuards) {
      guard.idle();
    }
  }

  void serverChanged(Server server) {
    for (Feature.ServerListener listener : serverListeners) {
      listener.changed(server);
    }
  }

  void redraw() {
    for (Feature feature : used) {
      feature.redraw();
    }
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
