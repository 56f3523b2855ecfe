package org.queuecheck.analytic.internal.chain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.chain.Customers.Kind;
import org.queuecheck.analytic.internal.chain.Customers.Stage;

/** The time averages and the frequencies of events in a station's stationary chain. */
final class Tally {
  /** What some customers hold on average, and how often they leave. */
  static final class Presence {
    double waiting;
    double serving;
    double busyServers;
    double volume;
    double served;
    double abandoned;

    Presence add(Presence other, double factor) {
      waiting += factor * other.waiting;
      serving += factor * other.serving;
      busyServers += factor * other.busyServers;
      volume += factor * other.volume;
      served += factor * other.served;
      abandoned += factor * other.abandoned;
      return this;
    }
  }

  /** What happens to some customers at the door. */
  static final class Door {
    double admitted;
    double refused;

    /** The admitted rate, weighted by the place that each customer takes at the end of the line. */
    double placesInLine;

    double switchedOn;
    double onsets;
  }

  final double[] p;
  final Map<List<Integer>, Double> jointP = new HashMap<>();

  /** Each flow's own p(k), if it is alone in its family. */
  final Map<Integer, double[]> flowP = new HashMap<>();

  final List<Presence> families;
  final List<Door> doors;
  final Door anyDoor = new Door();
  final double relativeError;
  final double work;
  double busyPeriods;

  private final Layout layout;

  /** Solves the chain and adds up. */
  Tally(Layout layout) {
    this.layout = layout;
    var chain = new Stationary<>(new StationRule(layout));
    int flows = layout.model().flows().size();
    relativeError = chain.relativeError();
    work = chain.work();
    p = new double[chain.topLevel() + 1];
    families = Stream.generate(Presence::new).limit(flows + 1L).toList();
    doors = Stream.generate(Door::new).limit(flows).toList();
    for (int flow = 0; flows > 1 && flow < flows; flow++) {
      if (layout.families().relatives(flow).length == 1) {
        flowP.put(flow, new double[p.length]);
      }
    }
    var rule = new StationRule(layout);
    chain.forEach(
        (state, weight) -> {
          if (state.takesTime()) {
            addTime(state, weight);
          }
          rule.report(state, new Counter(state, weight));
        });
  }

  private void addTime(State state, double share) {
    p[state.number()] += share;
    int[] numbers = new int[families.size()];
    addCustomers(state.serving(), share, layout.servers().speed(state), numbers);
    addCustomers(state.line(), share, 0, numbers);
    flowP.forEach((flow, own) -> own[numbers[flow]] += share);
    if (flowP.size() == doors.size()) {
      jointP.merge(Arrays.stream(numbers, 0, doors.size()).boxed().toList(), share, Double::sum);
    }
    anyDoor.switchedOn += state.switches() == 0 ? 0 : share;
    for (int flow = 0; flow < doors.size(); flow++) {
      doors.get(flow).switchedOn += layout.switches().blocks(state, flow) ? share : 0;
    }
  }

  private void addCustomers(Runs runs, double share, double speed, int[] numbers) {
    for (int run = 0; run < runs.runs(); run++) {
      Kind kind = layout.customers().kind(runs.code(run));
      Presence family = families.get(kind.family());
      double mean = share * runs.count(run);
      numbers[kind.family()] += runs.count(run);
      family.waiting += speed == 0 ? mean : 0;
      family.serving += speed == 0 ? 0 : mean;
      family.busyServers += mean * speed;
      family.volume += mean * kind.volume();
    }
  }

  private final class Counter implements Events {
    private final State state;
    private final double weight;

    Counter(State state, double weight) {
      this.state = state;
      this.weight = weight;
    }

    @Override
    public void moved(State next, double rate) {
      double frequency = weight * rate;
      busyPeriods += state.number() == 0 && next.number() > 0 ? frequency : 0;
      anyDoor.onsets += frequency * next.onsets();
      for (int flow = 0; flow < doors.size(); flow++) {
        if (layout.switches().blocks(next, flow) && !layout.switches().blocks(state, flow)) {
          doors.get(flow).onsets += frequency;
        }
      }
    }

    @Override
    public void admitted(int flow, int count, double rate) {
      double before = Math.max(0, state.number() - layout.station().serverCount());
      double after = Math.max(0, state.number() + count - layout.station().serverCount());
      doors.get(flow).placesInLine += weight * rate * (after - before) * (before + 1 + after) / 2;
      doors.get(flow).admitted += weight * rate * count;
      anyDoor.admitted += weight * rate * count;
    }

    @Override
    public void refused(int flow, double rate) {
      doors.get(flow).refused += weight * rate;
      anyDoor.refused += weight * rate;
    }

    @Override
    public void left(Stage stage, double rate) {
      Presence family = families.get(stage.kind().family());
      if (stage.started()) {
        family.served += weight * rate;
      } else {
        family.abandoned += weight * rate;
      }
    }
  }
}
