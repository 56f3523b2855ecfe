package org.queuecheck.simulation.internal.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Sampler;

/**
 * Another distribution for the services that start while a hysteresis is on. The hysteresis looks
 * at the number present only when a service starts.
 */
final class OverloadService implements Feature.ServiceChooser {
  private final HysteresisSwitch overloaded;
  private final Sampler service;
  private final int offAt;

  private OverloadService(Features.Context context, Station.Overload overload) {
    overloaded = new HysteresisSwitch(overload.control(), context.node());
    offAt = overload.control().offAt();
    service = Sampler.of(overload.service(), context.streams().child("overload"));
  }

  static Optional<Feature> of(Features.Context context) {
    return context.station().overload().map(overload -> new OverloadService(context, overload));
  }

  @Override
  public @Nullable Sampler choose(Customer customer, CustomerClass type) {
    if (type.node.number() <= offAt) {
      type.node.meter.startedLow();
    }
    overloaded.update();
    return overloaded.isOn() ? service : null;
  }

  @Override
  public void sync(Snapshot state) {
    overloaded.sync(state);
  }
}
