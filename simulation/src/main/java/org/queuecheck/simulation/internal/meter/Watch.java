package org.queuecheck.simulation.internal.meter;

import org.queuecheck.core.Measure;

/** Gathers what only some measures need, so that a run without them does not pay for it. */
public abstract class Watch {
  /** Whether a measure needs more than the totals that every run keeps. */
  static boolean isNeededFor(Measure measure) {
    return switch (measure.kind()) {
      case WAIT_TAIL, BUSY_PERIOD_TAIL, WAIT_QUANTILE, RESPONSE_QUANTILE -> true;
      case SERVER_UTILIZATION, PROBABILITY_AT_ARRIVAL, VOLUME_TAIL -> true;
      case PROBABILITY -> measure.arguments().length > 1;
      default -> false;
    };
  }

  /** One measure that stands for all that share its watch. */
  static Measure keyOf(Measure measure) {
    Measure key =
        switch (measure.kind()) {
          case WAIT_QUANTILE -> Measure.waitQuantile(0.5);
          case RESPONSE_QUANTILE -> Measure.responseQuantile(0.5);
          case PROBABILITY -> Measure.p(0, 0);
          case SERVER_UTILIZATION -> Measure.serverUtilization(1);
          case PROBABILITY_AT_ARRIVAL -> Measure.pAtArrival(0);
          default -> measure;
        };
    Measure placed = measure.station().map(key::at).orElse(key);
    return measure.flow().map(placed::forFlow).orElse(placed);
  }

  static Watch of(Measure key, double instant) {
    return switch (key.kind()) {
      case PROBABILITY -> new StateWatch();
      case WAIT_QUANTILE, RESPONSE_QUANTILE -> new QuantileWatch(key.kind(), instant);
      case SERVER_UTILIZATION -> new ServerWatch();
      case PROBABILITY_AT_ARRIVAL -> new ArrivalWatch();
      case VOLUME_TAIL -> new VolumeWatch(key.arguments()[0]);
      default -> new TailWatch(key.arguments()[0] * (1 + 0x1p-46) + instant);
    };
  }

  /** Whether a measure's watch sees customers when they leave, and not the passing of time. */
  static boolean timesCustomers(Measure key) {
    return switch (key.kind()) {
      case WAIT_TAIL, WAIT_QUANTILE, RESPONSE_QUANTILE -> true;
      default -> false;
    };
  }

  /**
   * Whether a measure's watch is told by the meter of the station, and not by those of its flows.
   */
  static boolean isOfStation(Measure key) {
    return key.kind() == Measure.Kind.BUSY_PERIOD_TAIL
        || key.kind() == Measure.Kind.SERVER_UTILIZATION;
  }

  /** Notes a measure that will be asked of this watch. */
  void expect(Measure measure) {}

  /** Notes that a flow's number changes by a step, as a customer of some volume comes or goes. */
  void changed(double now, int flow, int step, double volume) {}

  void offered(int found) {}

  void serving(double now, int server, boolean starts) {}

  void stationChanged(double now, int before, int after) {}

  void timed(double wait, double response) {}

  void rewind(double now) {}

  /** Returns what was gathered and starts afresh. */
  abstract Recording take(double now);
}
