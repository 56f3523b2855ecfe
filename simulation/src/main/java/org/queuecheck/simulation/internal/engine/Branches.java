package org.queuecheck.simulation.internal.engine;

import java.util.List;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * Runs a model from its start again and again, and branches off to see how one more customer would
 * fare. Both restore a saved state, which is far cheaper than building an engine.
 */
public final class Branches {
  private final Model model;
  private final SimulatedSystem system;
  private final Engine engine;
  private final ClassNumbering numbering;
  private final Snapshot start = new Snapshot();
  private final Snapshot fork = new Snapshot();
  private long copies;

  public Branches(Model model, Streams streams, List<Measure> measures, Journal journal) {
    this.model = model;
    numbering = new ClassNumbering(model);
    system =
        new SimulatedSystem(
            model,
            streams,
            measures.stream()
                .filter(measure -> measure.kind() == Measure.Kind.SERVER_UTILIZATION)
                .map(Measure::longRun)
                .toList(),
            true);
    system.time.journal = journal;
    engine = new Engine(model, system);
    sync(start.saving());
  }

  public Engine engine() {
    return engine;
  }

  public Gauges gauges() {
    return new Gauges(model, system);
  }

  /** The events so far, and the equivalent of the states that were copied. */
  public long cost() {
    return engine.events() + copies;
  }

  /** Goes back to time 0, with every time drawn afresh and the starting customers in place. */
  public void restart() {
    sync(start.restoring());
    engine.planRewind();
    system.time.isStarting = true;
    system.redraw();
    system.time.isStarting = false;
    for (int station = 0; station < system.nodes.length; station++) {
      for (int i = 0; i < model.stations().get(station).presentAtStart(); i++) {
        system.entrances[0].bring(
            system.classes[numbering.indexOf(station, 0)], Journal.BEFORE_START, system.router);
      }
    }
  }

  /** Adds a customer at a station or from outside, lets the caller follow it, and undoes it all. */
  public void withNewcomer(int place, int flow, Runnable follow) {
    sync(fork.saving());
    Route route = model.routeOf(model.flows().get(flow));
    if (place == Journal.END_TO_END || route.start().equals(model.stations().get(place).name())) {
      system.entrances[flow].offerNewcomer();
    } else {
      system.entrances[flow].bring(
          system.classes[numbering.indexOf(place, flow)], Journal.NEWCOMER, system.router);
    }
    follow.run();
    sync(fork.restoring());
    engine.planRewind();
  }

  private void sync(Snapshot state) {
    system.sync(state);
    system.time.customers.syncTimes(state);
    system.meters.syncLevels(state);
    copies += 1 + system.time.customers.size() / 2;
  }
}
