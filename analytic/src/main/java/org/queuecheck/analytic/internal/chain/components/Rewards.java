package org.queuecheck.analytic.internal.chain.components;

import java.util.Arrays;
import java.util.stream.IntStream;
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
  private final boolean hasForks;

  /** By station and flow, the bits of the flow's own switches. */
  private final int[][] switches;

  Rewards(Parts parts, SteadyState<State> steady) {
    this.parts = parts;
    scopes = parts.model().flows().size() + 1;
    sums = new RewardSums((1 + parts.stations().size()) * scopes * KINDS, steady.accuracy());
    atCuts = new double[parts.cuts().size()];
    hasForks = parts.hasForks();
    switches =
        parts.stations().stream()
            .map(station -> IntStream.range(0, scopes - 1).map(station::switchesOf).toArray())
            .toArray(int[][]::new);
    var rule = new ModelRule(parts);

    steady.forEach(
        (state, share, expiries) -> {
          var counter = new Counter(state);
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
    return (station == ALL && !reward.hasOwnTotal()
            ? IntStream.range(0, parts.stations().size())
            : IntStream.of(station))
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
    return ((1 + station) * scopes + flow) * KINDS + reward.ordinal();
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
    state
        .orbit()
        .forEach((code, count) -> add(Reward.IN_ORBIT, ALL, parts.orbits().flow(code), count));
    for (int flow = 0; hasForks && flow < scopes - 1; flow++) {
      add(Reward.COPIES, ALL, flow, parts.spareCopies(state, flow));
    }
    for (int station = 0; station < parts.stations().size(); station++) {
      hold(station, state.at(station));
    }
  }

  private void hold(int station, StationState here) {
    StationRule rule = parts.at(station);
    here.line().forEach((code, count) -> hold(station, code, Reward.WAITING, count));
    here.serving()
        .forEach(
            (code, count) -> {
              Kind kind = rule.customers.kind(code);
              hold(station, code, Reward.IN_SERVICE, count);
              add(
                  Reward.BUSY_SERVERS,
                  station,
                  kind.family(),
                  count * rule.share(here) * kind.need());
            });
    here.held()
        .forEach(
            (code, count) -> {
              if (rule.customers.get(code).isBlocked()) {
                hold(station, code, Reward.IN_SERVICE, count);
                add(
                    Reward.BLOCKED_SERVERS,
                    station,
                    0,
                    (double) count * rule.customers.kind(code).need());
              }
            });
    rule.components.forEach(
        component -> component.hold(here, (reward, amount) -> add(reward, station, 0, amount)));
    add(Reward.OCCUPIED, station, 0, here.number() > 0 ? 1 : 0);
    add(Reward.OVERLOADED, station, 0, here.switches() != 0 ? 1 : 0);
    for (int flow = 0; flow < scopes - 1; flow++) {
      add(Reward.GATE_SHUT, station, flow, here.isOn(switches[station][flow]) ? 1 : 0);
    }
  }

  /** Counts so many customers with one code, and the members of their groups. */
  private void hold(int station, int code, Reward place, int count) {
    Customer customer = parts.at(station).customers.get(code);
    add(place, station, customer.kind().family(), count);
    add(Reward.VOLUME, station, customer.kind().family(), count * customer.kind().volume());
    customer.members().forEach(member -> hold(station, member, place, count));
  }

  private final class Counter implements Events {
    private final State origin;

    Counter(State origin) {
      this.origin = origin;
    }

    @Override
    public void moved(State next, double rate) {
      for (int station = 0; station < parts.stations().size(); station++) {
        StationState.Begun begun = next.at(station).begun();
        add(Reward.BUSY_PERIODS, station, 0, rate * begun.busyPeriods());
        add(Reward.OVERLOADS, station, 0, rate * begun.overloads());
        for (int flow = 0; begun.switches() != 0 && flow < scopes - 1; flow++) {
          // A flow's period of overload begins only if none of its other switches was on.
          int own = switches[station][flow];
          boolean wasOn =
              origin.at(station).isOn(own & next.at(station).switches() & ~begun.switches());
          add(
              Reward.GATE_SHUTTINGS,
              station,
              flow,
              (begun.switches() & own) != 0 && !wasOn ? rate : 0);
        }
      }
    }

    @Override
    public void earned(Reward reward, int station, int flow, double rate) {
      add(reward, station, flow, rate);
    }
  }
}
