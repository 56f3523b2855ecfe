package org.queuecheck.analytic.internal.chain.components;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.chain.components.Customers.Kind;
import org.queuecheck.analytic.internal.chain.methods.Amount;
import org.queuecheck.analytic.internal.chain.methods.RewardSums;
import org.queuecheck.analytic.internal.chain.methods.SteadyState;

/** The rewards of a model's steady state, by station and by flow or family. */
@SuppressWarnings("EnumOrdinal") // an array by ordinal, since a map would box every sum
final class Rewards {
  /** Stands for all stations, or all flows. */
  static final int ALL = -1;

  private static final int KINDS = Reward.values().length;

  private final Parts parts;
  private final int scopes;
  private final RewardSums sums;
  private final double[] atCuts;

  Rewards(Parts parts, SteadyState<State> steady) {
    this.parts = parts;
    scopes = parts.model().flows().size() + 1;
    sums = new RewardSums(parts.stations().size() * scopes * KINDS, steady.accuracy());
    atCuts = new double[parts.cuts().size()];
    var rule = new ModelRule(parts);
    var counter = new Counter();
    steady.forEach(
        (state, share, expiries) -> {
          sums.beginState(share);
          if (state.takesTime()) {
            hold(state, share);
          }
          rule.report(state, Trigger.RATES, counter);
          if (expiries != 0) {
            sums.beginExpiry(expiries, rule.timer(state).orElseThrow().law());
            rule.report(state, Trigger.EXPIRY, counter);
          }
        });
  }

  Amount get(Reward reward, int station, int flow) {
    return (station == ALL ? IntStream.range(0, parts.stations().size()) : IntStream.of(station))
        .flatMap(
            place ->
                (flow == ALL ? IntStream.range(0, scopes) : IntStream.of(flow))
                    .map(scope -> index(reward, place, scope)))
        .mapToObj(sums::get)
        .reduce(Amount.ZERO, Amount::plus);
  }

  /** False if no state at a cut has a probability within the range of a double. */
  boolean reachesCut() {
    return Arrays.stream(atCuts).anyMatch(share -> share != 0);
  }

  /** The share of time that a dimension is at its cut. */
  double atCut(int dimension) {
    return Math.abs(atCuts[dimension]);
  }

  private int index(Reward reward, int station, int flow) {
    return (station * scopes + flow) * KINDS + reward.ordinal();
  }

  private void add(Reward reward, int station, int flow, double amount) {
    if (amount != 0) {
      sums.add(index(reward, station, flow), amount);
    }
  }

  private void hold(State state, double share) {
    for (int dimension = 0; dimension < atCuts.length; dimension++) {
      atCuts[dimension] += parts.cuts().isAt(dimension, state) ? share : 0;
    }
    for (int station = 0; station < parts.stations().size(); station++) {
      StationState here = state.at(station);
      StationRule rule = parts.at(station);
      hold(station, here.line(), Reward.WAITING, 0);
      hold(station, here.serving(), Reward.IN_SERVICE, rule.speed(here));
      add(Reward.OCCUPIED, station, 0, here.number() > 0 ? 1 : 0);
      add(Reward.OVERLOADED, station, 0, here.switches() != 0 ? 1 : 0);
      for (int flow = 0; flow < scopes - 1; flow++) {
        add(Reward.GATE_SHUT, station, flow, here.isOn(rule.gateBit(flow)) ? 1 : 0);
      }
    }
  }

  private void hold(int station, Runs runs, Reward place, double speed) {
    for (int run = 0; run < runs.runs(); run++) {
      Kind kind = parts.at(station).customers.kind(runs.code(run));
      add(place, station, kind.family(), runs.count(run));
      add(Reward.BUSY_SERVERS, station, kind.family(), runs.count(run) * speed);
      add(Reward.VOLUME, station, kind.family(), runs.count(run) * kind.volume());
    }
  }

  private final class Counter implements Events {
    @Override
    public void moved(State next, double rate) {
      for (int station = 0; station < parts.stations().size(); station++) {
        StationState.Begun begun = next.at(station).begun();
        add(Reward.BUSY_PERIODS, station, 0, rate * begun.busyPeriods());
        add(Reward.OVERLOADS, station, 0, rate * begun.overloads());
        for (int flow = 0; begun.switches() != 0 && flow < scopes - 1; flow++) {
          add(
              Reward.GATE_SHUTTINGS,
              station,
              flow,
              (begun.switches() & parts.at(station).gateBit(flow)) != 0 ? rate : 0);
        }
      }
    }

    @Override
    public void earned(Reward reward, int station, int flow, double rate) {
      add(reward, station, flow, rate);
    }
  }
}
