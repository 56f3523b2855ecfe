package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Route;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.Generator;
import org.queuecheck.simulation.internal.engine.Engine;
import org.queuecheck.simulation.internal.meter.Sum;
import org.queuecheck.simulation.internal.meter.Totals;
import org.queuecheck.simulation.internal.random.Streams;

/** Draws a small model over all features from a seed. It may be one that QueueCheck refuses. */
final class RandomModel extends Dice {
  private static final double TRIAL_TIME = 1500;

  /** A mean number above this, orbits included, is too near to overload for a brief run. */
  private static final double MOST_PRESENT = 15;

  /** Some models have service times without phases, which the chain can seldom solve exactly. */
  private final boolean general;

  /** With few features an unlimited queue stays solvable. */
  private final boolean unlimited;

  private final boolean volumes;
  private final RandomFeatures features;

  /** The more features a model has, the fewer flows and places it gets. */
  private final boolean small;

  private RandomModel(SplittableRandom random, int featureCount) {
    super(random);
    small = featureCount > 0;
    general = chance(small ? 0.08 : 0.2);
    features = new RandomFeatures(random, featureCount, !general && chance(0.1));
    unlimited = chance(small ? 0.12 : 0.25) && !features.has(Feature.RETRIALS);
    volumes = chance(small ? 0.15 : 0.25);
  }

  /** The model with this number: the first in its series that seems to have a steady state. */
  static Model number(int number) {
    var random = new SplittableRandom(number);
    int featureCount = new Dice(random).pick(0, 0, 1, 1, 1, 2, 2, 2, 3);
    while (true) {
      Model model;
      try {
        model = new RandomModel(random, featureCount).draw();
      } catch (IllegalArgumentException refused) {
        assertThat(refused).hasMessageStartingWith("Model: ");
        continue;
      }
      var traffic = new Traffic(model);
      if (model.stations().stream().allMatch(station -> traffic.sureLoad(station) < 0.7)
          && runsFreely(model, traffic)) {
        return model;
      }
    }
  }

  /** Whether a trial run neither grows nor locks, and still serves every flow at its end. */
  private static boolean runsFreely(Model model, Traffic traffic) {
    try {
      traffic.requireNoOverload();
      var engine = new Engine(model, new Streams(Generator.XOSHIRO, 0), List.of());
      for (int part = 0; part < 4; part++) {
        engine.run(TRIAL_TIME);
        Totals[] scopes = engine.takeObservations().places().get(0);
        if (scopes[0].get(Sum.NUMBER_AREA) + scopes[0].get(Sum.ORBIT_AREA)
                > MOST_PRESENT * TRIAL_TIME
            || Stream.of(scopes).anyMatch(scope -> scope.get(Sum.SERVED) == 0)) {
          return false;
        }
      }
      return true;
    } catch (UnstableModelException unstable) {
      // Where stability is sure this is a fault, which the test of the model will report.
      return traffic.isSurelyStable();
    }
  }

  private Model draw() {
    if (chance(0.3)) {
      return small || chance(0.4) ? linkedStations() : network();
    }
    if (chance(0.06)) {
      return classical();
    }
    int count = small ? pick(1, 1, unlimited ? 1 : 2) : pick(1, 1, 2, 2, unlimited ? 1 : 3);
    Flow[] flows =
        IntStream.range(0, count)
            .mapToObj(index -> flow(count).named("f" + index))
            .toArray(Flow[]::new);
    return Model.of(station(flows), flows);
  }

  /** M/G/1 with one feature, or an order by service time, as the closed forms need it. */
  private Model classical() {
    Station station = Station.servers(1).service(generalTime(between(0.3, 1)));
    Flow flow = Flow.poisson(between(0.2, 0.7)).named("f0");
    Distribution time = generalTime(between(0.3, 2));
    Breakdowns failing = Breakdowns.of(Exponential.withMean(8), time);
    return chance(0.15)
        ? Model.of(
            station.capacity(1), flow.retrying(Retrial.after(Exponential.withMean(time.mean()))))
        : Model.of(
            pick(
                station.discipline(Discipline.SHORTEST_FIRST),
                station.discipline(Discipline.SHORTEST_REMAINING),
                station.breakdowns(chance(0.5) ? failing : failing.whileBusy()),
                station.vacations(pick(Vacations.multiple(time), Vacations.single(time))),
                station.vacations(Vacations.untilPresent(3)).setup(time),
                station.setup(time)),
            flow);
  }

  /** Two or three small stations with blocking, a choice or a fork, and the model's features. */
  private Model linkedStations() {
    List<String> names = List.of("a", "b", "c").subList(0, pick(2, 2, 2, 3));
    Route route = linkedRoute(names);
    boolean forks = route.junctions().stream().anyMatch(Route.Junction::isFork);
    int count = names.size() == 2 && chance(0.2) ? 2 : 1;
    Flow[] flows =
        IntStream.range(0, count)
            .mapToObj(
                index ->
                    (chance(0.3)
                            ? flow(count)
                            : features.addTo(
                                chance(0.3)
                                    ? Flow.closed(random.nextInt(2, 5), time(3, 0))
                                    : features.open(time(count * between(1, 3), 0))))
                        .named("f" + index)
                        .route(index == 0 || chance(0.5) ? route : Route.startAt("b")))
            .toArray(Flow[]::new);
    int featured = random.nextInt(names.size());
    var stations = new ArrayList<Station>();
    for (String name : names) {
      Station station =
          features
              .servers()
              .named(name)
              .capacity(random.nextInt(1, 7 - names.size() - count + 1))
              .service(time(between(0.3, 1.5), 0.1))
              .discipline(discipline());
      station = stations.size() == featured || chance(0.15) ? features.addTo(station) : station;
      stations.add(
          !forks && !features.has(Feature.GROUP_SERVICE) && chance(0.5)
              ? station.blocking()
              : station);
    }
    return Model.of(stations, flows);
  }

  private Route linkedRoute(List<String> names) {
    boolean three = names.size() == 3;
    Route start = Route.startAt(three && chance(0.5) ? "c" : "x");
    start = start.start().equals("c") ? start.link("c", "x", pick(1.0, 0.7)) : start;
    String after = three ? "c" : "x";
    double onward = three && start.start().equals("x") ? 1 : pick(0.0, 0.0, 0.25);
    Route tandem = Route.startAt("a").link("a", "b", pick(1.0, 0.7));
    return switch (random.nextInt(4)) {
      case 0 -> start.shortestOf("x", "a", "b").link("a", after, onward);
      case 1 -> start.allOf("x", "a", "b").link("x", after, onward);
      case 2 -> three ? tandem.link("b", "c", 0.8) : tandem;
      default -> route(names);
    };
  }

  /** No chain solves the orders by service time, so they are rare. */
  private Discipline discipline() {
    return chance(0.02)
        ? pick(Discipline.SHORTEST_FIRST, Discipline.SHORTEST_REMAINING)
        : pick(
            Discipline.FIFO,
            Discipline.FIFO,
            Discipline.LIFO,
            Discipline.RANDOM,
            Discipline.PREEMPTIVE_RESUME,
            Discipline.PROCESSOR_SHARING);
  }

  /**
   * Networks with all features seldom have a solver, so two in three have product form or a small
   * chain.
   */
  private Model network() {
    int style = random.nextInt(3);
    List<String> names = List.of("a", "b", "c").subList(0, random.nextInt(1, 4));
    int count = style == 1 ? 1 : pick(1, 2);
    Flow[] flows =
        IntStream.range(0, count)
            .mapToObj(
                index ->
                    (style == 2 ? flow(2 * count) : plainFlow(style == 1))
                        .named("f" + index)
                        .route(route(names)))
            .toArray(Flow[]::new);
    List<Station> stations =
        names.stream()
            .map(name -> (style == 2 ? station(flows) : plainStation(style == 1)).named(name))
            .toList();
    return Model.of(stations, flows);
  }

  private Flow plainFlow(boolean lossy) {
    Flow flow =
        chance(0.5)
            ? Flow.closed(random.nextInt(1, 5), time(between(1, 5), lossy ? 0 : 0.5))
            : Flow.poisson(between(0.1, lossy ? 1.5 : 0.4));
    flow = lossy && chance(0.4) ? flow.blockedBy(hysteresis()) : flow;
    return lossy && chance(0.4) ? flow.patience(time(1, 0)) : flow;
  }

  private Station plainStation(boolean lossy) {
    Station station =
        (chance(0.15) ? Station.infiniteServers() : Station.servers(pick(1, 1, 2, 3)))
            .discipline(discipline());
    boolean anyLaw =
        !lossy
            && (station.serverCount() == Station.UNLIMITED
                || station.discipline() == Discipline.PROCESSOR_SHARING);
    station = station.service(anyLaw ? service() : time(between(0.3, 1.5), 0));
    return lossy
        ? station.capacity(random.nextInt(1, 5))
        : anyLaw ? station.service("f0", service()) : station;
  }

  private Route route(List<String> names) {
    Route route = Route.startAt(names.get(random.nextInt(names.size())));
    for (String from : names) {
      for (String to : names) {
        route = chance(0.6) ? route.link(from, to, between(0.1, 0.9 / names.size())) : route;
      }
    }
    return route;
  }

  private Station station(Flow[] flows) {
    Station station =
        features.addTo(features.servers().service(service()).discipline(discipline()));
    if (!unlimited) {
      station = station.capacity(random.nextInt(1, 7 - flows.length / 2 - (volumes ? 1 : 0)));
    }
    if (volumes && chance(0.85)) {
      station = station.memory(pick(0.3, 0.4, 0.5));
    }
    if (chance(0.25)) {
      station = station.overloadService(hysteresis(), service());
    }
    for (Flow flow : flows) {
      if (chance(0.3)) {
        station =
            flow.volume().isPresent() && chance(0.5)
                ? station.service(
                    flow.name(),
                    general
                        ? ServiceTime.linearInVolume(0.2, 3)
                        : volume -> Exponential.withMean(4 * volume))
                : station.service(flow.name(), service());
      }
    }
    return station;
  }

  private Flow flow(int flows) {
    double gap = flows * between(0.5, 3);
    int sources = random.nextInt(1, 5);
    Flow flow =
        chance(0.4)
            ? Flow.closed(sources, time(gap * sources / 2, 0.15))
            : features.open(time(gap, 0.15));
    if (chance(0.3)) {
      flow =
          chance(0.2) && !flow.isClosed()
              ? flow.batches(Geometric.withMean(1.5))
              : chance(0.5) ? flow.batches(0.6, 0.4) : flow.batches(0.5, 0, 0.5);
      flow = chance(0.4) ? flow.wholeBatches() : flow;
    }
    if (chance(0.3)) {
      flow = flow.blockedBy(hysteresis());
    }
    if (chance(0.4)) {
      flow = flow.priority(random.nextInt(-1, 2));
    }
    if (chance(0.3)) {
      flow = flow.patience(time(between(0.5, 3), 0.2));
    }
    if (volumes && chance(0.85)) {
      flow =
          flow.volume(
              general && chance(0.5)
                  ? Uniform.between(0, 0.3)
                  : pick(Deterministic.of(0.1), Discrete.of(Map.of(0.1, 0.6, 0.2, 0.4))));
    }
    return features.addTo(flow);
  }

  private Distribution service() {
    double mean = between(0.3, 1.5);
    return general && chance(0.7) ? generalTime(mean) : time(mean, 0.3);
  }

  private Distribution generalTime(double mean) {
    return pick(
        Deterministic.of(mean),
        Uniform.between(0, 2 * mean),
        Gamma.withMeanAndCv(mean, 1.5),
        Lognormal.withMeanAndCv(mean, 0.8));
  }

  /** An exponential time, or with some chance one of two phases. */
  private Distribution time(double mean, double twoPhases) {
    if (!chance(twoPhases)) {
      return Exponential.withMean(mean);
    }
    return general && chance(0.3)
        ? Uniform.between(0, 2 * mean)
        : pick(
            Erlang.withMean(2, mean),
            PhaseType.mixture(new double[] {0.25, 0.75}, new double[] {0.4 / mean, 2 / mean}));
  }
}
