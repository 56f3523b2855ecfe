package org.queuecheck.benchmarks.solvers;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;

/** The models on which the solvers are timed. */
final class Systems {
  static final double THINK_RATE = 1;
  static final double FIRST_PHASE_RATE = 1;
  static final double SECOND_PHASE_RATE = 2;
  static final int PERIODS = 96;
  static final int BATCH_SERVERS = 3;
  static final double FREE_RATE = 0.5;
  static final double GATED_RATE = 4;
  static final double[] FREE_BATCHES = {0.5, 0.3, 0.2};
  static final double[] GATED_BATCHES = {0.2, 0.3, 0.5};

  private Systems() {}

  /** Closed M/G/1/m, which fills in the normal mode and drains in the overload mode. */
  static Model hysteresis(int sources) {
    return Model.of(
        Station.servers(1)
            .service(Uniform.between(0, 2))
            .overloadService(
                Hysteresis.onAt(sources / 4).offAt(sources / 8), Uniform.between(0, 1)),
        Flow.closed(sources, Exponential.withRate(2.0 / sources)));
  }

  /** Closed M/E2/n/m, with the rates of the paper's example. */
  static Model erlang(int servers, int sources) {
    return Model.of(
        Station.servers(servers).service(PhaseType.series(FIRST_PHASE_RATE, SECOND_PHASE_RATE)),
        Flow.closed(sources, Exponential.withRate(THINK_RATE)));
  }

  /** Two flows of batches, one behind a gate that opens again at half of {@code onAt}. */
  static Model batches(int onAt) {
    return Model.of(
        Station.servers(BATCH_SERVERS).service(Exponential.withRate(1)),
        Flow.poisson(FREE_RATE).named("free").batches(FREE_BATCHES),
        Flow.poisson(GATED_RATE)
            .named("gated")
            .batches(GATED_BATCHES)
            .blockedBy(Hysteresis.onAt(onAt).offAt(onAt / 2)));
  }

  /** M/E2/1/K at a load of 1, whose levels have two states each. */
  static Model narrowLevels(int states) {
    return Model.of(
        Station.servers(1).capacity(states / 2).service(PhaseType.series(2, 2)), Flow.poisson(1));
  }

  /** A day in minutes, of 96 periods, with up to 200 agents and impatient callers. */
  static Model callCentreDay() {
    IntToDoubleFunction load =
        period -> 110 - 85 * Math.cos(2 * Math.PI * (period + 0.5) / PERIODS);
    return Model.of(
        Station.servers(
                quarterly(
                    period ->
                        Math.rint(
                            load.applyAsDouble(period)
                                + 0.35 * Math.sqrt(load.applyAsDouble(period)))))
            .service(Exponential.withMean(5)),
        Flow.poisson(quarterly(period -> load.applyAsDouble(period) / 5))
            .patience(Exponential.withMean(3)));
  }

  private static Schedule quarterly(IntToDoubleFunction value) {
    Schedule schedule = Schedule.of(value.applyAsDouble(0));
    for (int period = 1; period < PERIODS; period++) {
      schedule = schedule.from(15.0 * period, value.applyAsDouble(period));
    }
    return schedule;
  }

  static double meanNumber(String solver, Model model) {
    return Analytic.solver(solver).solve(model).get(Measure.meanNumber()).value();
  }

  /** Two stations in line at a load of 1, whose chain is a square. */
  static Model square(int side) {
    Station station = Station.servers(1).capacity(side - 1).service(Exponential.withRate(1));
    return Model.of(
        List.of(station.named("a"), station.named("b")),
        Flow.poisson(1).route(Route.startAt("a").link("a", "b", 1)));
  }

  /** M/E2/n at a load of 0.999. */
  static Model heavyLoad(int servers) {
    return Model.of(
        Station.servers(servers).service(Erlang.withMean(2, 1)), Flow.poisson(0.999 * servers));
  }

  /** M/G/1/K, whose customers are so patient that the queue is nearly always close to full. */
  static Model impatient(int capacity) {
    return Model.of(
        Station.servers(1).capacity(capacity).service(Gamma.withMeanAndCv(1, 0.6)),
        Flow.poisson(1.3).patience(Exponential.withRate(0.2 / capacity)));
  }
}
