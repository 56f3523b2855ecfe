package org.queuecheck.simulation.internal.engine;

import java.util.Arrays;
import java.util.Optional;
import org.queuecheck.simulation.internal.meter.Snapshot;

/** Refuses a flow's arrivals from outside while its hysteresis is on. */
final class Gates implements Feature.ArrivalFilter, Feature.PresenceListener {
  private final Timeline time;
  private final CustomerClass[] gated;
  private final HysteresisSwitch[] switches;
  private final boolean[] closedToFlow;

  private Gates(Features.Context context, CustomerClass[] gated) {
    this.gated = gated;
    time = context.node().time;
    switches =
        Arrays.stream(gated)
            .map(type -> new HysteresisSwitch(type.description.gate().orElseThrow(), type.node))
            .toArray(HysteresisSwitch[]::new);
    closedToFlow = new boolean[context.model().flows().size()];
  }

  static Optional<Feature> of(Features.Context context) {
    CustomerClass[] gated =
        context.classes().stream()
            .filter(type -> type.description.gate().isPresent())
            .filter(type -> context.model().startsAt(type.description, context.station()))
            .toArray(CustomerClass[]::new);
    return gated.length > 0 ? Optional.of(new Gates(context, gated)) : Optional.empty();
  }

  @Override
  public boolean accepts(CustomerClass type) {
    return !closedToFlow[type.flow];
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
    for (int i = 0; i < switches.length; i++) {
      switches[i].sync(state);
      closedToFlow[gated[i].flow] = switches[i].isOn();
    }
  }

  private void update() {
    for (int i = 0; i < switches.length; i++) {
      if (switches[i].update()) {
        closedToFlow[gated[i].flow] = switches[i].isOn();
        gated[i].meter.switched(time.now, switches[i].isOn());
      }
    }
  }
}
