package org.queuecheck.simulation.internal.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Policy;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.ByNumber;
import org.queuecheck.simulation.internal.meter.Snapshot;

/** A speed that follows the number present, and perhaps a hysteresis. */
final class Speed implements Feature.PresenceListener, Feature.SpeedFactor {
  private final Station station;
  private final Node node;
  private final @Nullable HysteresisSwitch control;

  private Speed(Features.Context context, Policy policy) {
    station = context.station();
    node = context.node();
    Hysteresis hysteresis = policy.control();
    control = hysteresis == null ? null : new HysteresisSwitch(hysteresis, node);
  }

  static Optional<Feature> of(Features.Context context) {
    return context.station().speed().map(policy -> new Speed(context, policy));
  }

  @Override
  public double speed() {
    // Adding 0 turns a user's -0.0 into 0, whose inverse is the right infinity.
    return ByNumber.speed(station, control != null && control.isOn(), node.number()) + 0.0;
  }

  @Override
  public void admitted(Customer customer, CustomerClass type) {
    update();
  }

  @Override
  public void left(Customer customer, CustomerClass type) {
    update();
  }

  @Override
  public void sync(Snapshot state) {
    if (control != null) {
      control.sync(state);
    }
  }

  private void update() {
    if (control != null) {
      control.update();
    }
  }
}
