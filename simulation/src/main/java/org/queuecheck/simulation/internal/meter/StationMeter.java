package org.queuecheck.simulation.internal.meter;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;

/** Follows the number at a station, and with it the station's hystereses. */
public final class StationMeter {
  private final Station station;
  private final Occupancy present = new Occupancy();
  private final Meter[] flows;
  private final Watch[] watches;
  private final Switch anyOverload = new Switch();
  private final @Nullable Switch serviceMode;
  private final Map<Integer, Switch> gateByFlow = new TreeMap<>();
  private final Switch[] gates;
  private final boolean observed;
  private long busyPeriods;

  StationMeter(Model model, Station station, Meter[] flows, Watch[] watches) {
    this.station = station;
    this.flows = flows;
    this.watches = watches;
    serviceMode =
        station.overload().isPresent()
            ? new Switch(station.overload().get().control(), anyOverload)
            : null;
    for (int i = 0; i < flows.length; i++) {
      Flow flow = model.flows().get(i);
      if (flow.gate().isPresent() && model.routeOf(flow).start().equals(station.name())) {
        gateByFlow.put(i, new Switch(flow.gate().get(), anyOverload));
      }
    }
    gates = gateByFlow.values().toArray(Switch[]::new);
    observed = gates.length + watches.length > 0;
  }

  public Meter flow(int flow) {
    return flows[flow];
  }

  /** The gate of a flow that enters here, if it has one. */
  public @Nullable Switch gate(int flow) {
    return gateByFlow.get(flow);
  }

  /** Notes a new number present. */
  public void changed(double now, int number) {
    if (observed) {
      tellObservers(now, number);
    }
    present.set(now, number);
    busyPeriods += (number - 1) >>> 31;
  }

  private void tellObservers(double now, int number) {
    for (Switch gate : gates) {
      gate.see(now, number);
    }
    for (Watch watch : watches) {
      watch.stationChanged(now, present.number(), number);
    }
  }

  /** Notes that a service starts, and says whether it does so in overload. */
  public boolean serviceStarts(double now, int number) {
    if (serviceMode == null) {
      return false;
    }
    serviceMode.see(now, number);
    return serviceMode.isOn();
  }

  /** Saves or restores the numbers and the hystereses. The sums mean nothing after a restore. */
  public void sync(Snapshot state) {
    present.sync(state);
    anyOverload.sync(state);
    if (serviceMode != null) {
      serviceMode.sync(state);
    }
    for (Switch gate : gates) {
      gate.sync(state);
    }
    for (Meter flow : flows) {
      flow.sync(state);
    }
  }

  void rewind(double now) {
    present.rewind(now);
    anyOverload.rewind(now);
    for (Switch gate : gates) {
      gate.rewind(now);
    }
    for (Meter flow : flows) {
      flow.rewind(now);
    }
  }

  /** Returns the totals of all flows and then of each, and starts afresh. */
  Totals[] take(double now, double duration) {
    int servers = station.serverCount();
    boolean sharing = station.discipline() == Discipline.PROCESSOR_SHARING;
    Totals all = present.take(now);
    all.set(Sum.TIME, duration)
        .set(Sum.NUMBER_AREA, all.area(k -> k))
        .set(Sum.QUEUE_AREA, sharing ? 0 : all.area(k -> Math.max(0, k - servers)))
        .set(Sum.BUSY_AREA, all.area(k -> Math.min(k, servers)))
        .set(Sum.BUSY_TIME, all.area(k -> Math.min(k, 1)))
        .set(Sum.BUSY_PERIODS, (double) busyPeriods);
    anyOverload.takeInto(all, now);
    busyPeriods = 0;
    Totals[] totals = new Totals[1 + flows.length];
    Arrays.setAll(totals, i -> i == 0 ? all : flows[i - 1].take(now, all, sharing));
    gateByFlow.forEach((flow, gate) -> gate.takeInto(totals[1 + flow], now));
    return totals;
  }
}
