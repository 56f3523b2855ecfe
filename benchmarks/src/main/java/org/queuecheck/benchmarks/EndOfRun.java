package org.queuecheck.benchmarks;

import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** Stops an SSJ simulation. */
final class EndOfRun extends Event {
  EndOfRun(Simulator simulator) {
    super(simulator);
  }

  @Override
  public void actions() {
    simulator().stop();
  }
}
