package org.queuecheck.benchmarks;

import java.util.Map;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.PhaseType;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.simevents.eventlist.EventList;

/** A model to be timed: one FIFO station fed by exponential sources. To add one, add a constant. */
public enum Workload {
  /** Exact values: the chain on (customers, servers in phase 2), solved with numpy.linalg.solve. */
  B("50 sources at rate 1, 20 servers, Exp(1) + Exp(2)", 13.3333308) {
    @Override
    Model model() {
      return Model.of(
          Station.servers(20).service(PhaseType.series(1, 2)),
          Flow.closed(50, Exponential.withRate(1)));
    }

    @Override
    double ssjService(RandomStream stream) {
      return ExponentialGen.nextDouble(stream, 1) + ExponentialGen.nextDouble(stream, 2);
    }

    @Override
    Map<Measure, Double> exact() {
      return Map.of(
          Measure.meanWait(),
          1.25000072,
          Measure.p(33),
          0.0612982256,
          Measure.p(37),
          0.119693519,
          Measure.p(40),
          0.0783043923);
    }
  };

  /** The mean number of customers in one timed run. */
  static final int CUSTOMERS = 2_000_000;

  private final String description;
  private final double throughput;

  Workload(String description, double throughput) {
    this.description = description;
    this.throughput = throughput;
  }

  abstract Model model();

  /** A service time, drawn in the quickest way that SSJ offers. */
  abstract double ssjService(RandomStream stream);

  /** The figures that every contender must reproduce. */
  abstract Map<Measure, Double> exact();

  /** The quickest of SSJ's event lists for this model. */
  EventList ssjEventList() {
    return new DoublyLinked();
  }

  /** The time in which {@link #CUSTOMERS} customers are served. */
  double horizon() {
    return CUSTOMERS / throughput;
  }

  String description() {
    return description;
  }
}
