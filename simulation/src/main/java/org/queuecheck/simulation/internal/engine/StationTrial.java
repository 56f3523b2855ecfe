package org.queuecheck.simulation.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.queuecheck.core.Model;
import org.queuecheck.simulation.internal.meter.FlowMeter;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Streams;
import org.queuecheck.simulation.internal.rare.Trial;

/**
 * A trial of a single station, whose level is the number present. Each flow has two sums: the
 * customers who are offered, and those who are lost.
 */
public final class StationTrial implements Trial {
  /** A restore that is charged this much costs about as much as one event. */
  private static final int CHARGE_PER_EVENT = 15;

  /** The charge for the part of a state that has the same size in every model. */
  private static final int BASE_CHARGE = 9;

  private final SimulatedSystem system;
  private final Engine engine;
  private final List<Snapshot> snapshots = new ArrayList<>();
  private final long[] before;
  private long copied;

  /** Starts a model and runs it through its warm-up. */
  public StationTrial(Model model, Streams streams, double warmUp) {
    system = new SimulatedSystem(model, streams, List.of(), true);
    engine = new Engine(model, system);
    engine.run(warmUp);
    before = new long[2 * model.flows().size()];
  }

  public static int offered(int flow) {
    return 2 * flow;
  }

  public static int refused(int flow) {
    return 2 * flow + 1;
  }

  @Override
  public int level() {
    return system.nodes[0].number();
  }

  @Override
  public double step(double limit) {
    for (int sum = 0; sum < before.length; sum++) {
      before[sum] = count(sum);
    }
    return engine.step(limit);
  }

  @Override
  public int sums() {
    return before.length;
  }

  @Override
  public double gain(int sum) {
    return (double) (count(sum) - before[sum]);
  }

  @Override
  public void save(int place) {
    if (place == snapshots.size()) {
      snapshots.add(new Snapshot());
    }
    system.sync(snapshots.get(place).saving());
  }

  @Override
  public void restore(int place) {
    system.sync(snapshots.get(place).restoring());
    copied += BASE_CHARGE + snapshots.get(place).charged();
  }

  @Override
  public void redraw() {
    system.redraw();
  }

  /** The clock must not be set back between a save and its restore. */
  @Override
  public void tidy() {
    engine.rewindIfDue();
  }

  @Override
  public long cost() {
    return engine.events() + copied / CHARGE_PER_EVENT;
  }

  private long count(int sum) {
    FlowMeter meter = system.nodes[0].meter.flow(sum / 2);
    return sum % 2 == 0 ? meter.offeredSoFar() : meter.lostSoFar();
  }
}
