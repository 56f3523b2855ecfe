package org.queuecheck.simulation.internal.engine;

import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.internal.ByNumber;
import org.queuecheck.simulation.internal.meter.Snapshot;

/** An arrival from outside enters with a probability that follows the number present. */
final class Joining implements Feature.ArrivalFilter, Feature.PresenceListener {
  private final Node node;
  private final CustomerClass joiner;
  private final UniformRandomProvider bits;
  private final @Nullable HysteresisSwitch control;

  private Joining(CustomerClass joiner) {
    this.joiner = joiner;
    node = joiner.node;
    bits = joiner.streams.child("joining").bits();
    Hysteresis hysteresis = joiner.description.joining().orElseThrow().control();
    control = hysteresis == null ? null : new HysteresisSwitch(hysteresis, node);
  }

  /** One for each flow that can start at the station and has such a probability. */
  static Stream<Feature> of(Features.Context context) {
    return context.classes().stream()
        .filter(type -> type.description.joining().isPresent())
        .filter(type -> context.model().startsAt(type.description, context.station()))
        .map(Joining::new);
  }

  @Override
  public boolean accepts(CustomerClass type) {
    return type != joiner || bits.nextDouble() < chance();
  }

  @Override
  public boolean canAccept(CustomerClass type) {
    return type != joiner || chance() > 0;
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

  private double chance() {
    return ByNumber.joining(joiner.description, control != null && control.isOn(), node.number());
  }

  private void update() {
    if (control != null && control.update()) {
      joiner.meter.switched(node.time.now, control.isOn());
    }
  }
}
