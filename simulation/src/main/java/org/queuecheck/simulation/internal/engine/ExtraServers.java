package org.queuecheck.simulation.internal.engine;

import java.util.Optional;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;

/** More servers are on duty while a hysteresis is on. */
final class ExtraServers implements Feature.PresenceListener, Feature.Staffing {
  private final HysteresisSwitch control;
  private final int count;

  private ExtraServers(Node node, Station.ExtraServers extra) {
    control = new HysteresisSwitch(extra.control(), node);
    count = extra.count();
  }

  static Optional<Feature> of(Features.Context context) {
    return context.station().extraServers().map(extra -> new ExtraServers(context.node(), extra));
  }

  @Override
  public int moreOnDuty() {
    return control.isOn() ? count : 0;
  }

  @Override
  public void admitted(Customer customer, CustomerClass type) {
    control.update();
  }

  @Override
  public void left(Customer customer, CustomerClass type) {
    control.update();
  }

  @Override
  public void sync(Snapshot state) {
    control.sync(state);
  }
}
