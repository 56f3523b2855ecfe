package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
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

/** Draws a small model over all features from a seed. It may be one that QueueCheck refuses. */
final class RandomModel {
  private final SplittableRandom random;

  /** One model in five has laws without phases, which only the fits and the formulas can solve. */
  private final boolean general;

  /** With few features an unlimited queue stays solvable. */
  private final boolean unlimited;

  private final boolean volumes;

  private RandomModel(long seed) {
    random = new SplittableRandom(seed);
    general = chance(0.2);
    unlimited = chance(0.25);
    volumes = chance(0.25);
  }

  /** The model with this number: the first in its series that is sure to have a steady state. */
  static Model number(int number) {
    for (long seed = 1000L * number; ; seed++) {
      try {
        Model model = new RandomModel(seed).draw();
        var traffic = new Traffic(model);
        if (traffic.isSurelyStable()
            && model.stations().stream()
                .allMatch(
                    station ->
                        station.capacity() != Station.UNLIMITED
                            || traffic.sureLoad(station) < 0.7)) {
          return model;
        }
      } catch (IllegalArgumentException refused) {
        assertThat(refused).hasMessageStartingWith("Model: ");
      }
    }
  }

  private Model draw() {
    if (chance(0.25)) {
      return network();
    }
    int count = pick(1, 1, 2, 2, unlimited ? 1 : 3);
    Flow[] flows =
        IntStream.range(0, count)
            .mapToObj(index -> flow(count).named("f" + index))
            .toArray(Flow[]::new);
    return Model.of(station(flows), flows);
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
            .discipline(pick(Discipline.values()));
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
        (chance(0.07) ? Station.infiniteServers() : Station.servers(pick(1, 1, 2, 2, 3)))
            .service(service())
            .discipline(pick(Discipline.values()));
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
            : Flow.open(time(gap, 0.15));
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
    return flow;
  }

  private Distribution service() {
    double mean = between(0.3, 1.5);
    return general && chance(0.7)
        ? pick(
            Deterministic.of(mean),
            Uniform.between(0, 2 * mean),
            Gamma.withMeanAndCv(mean, 1.5),
            Lognormal.withMeanAndCv(mean, 0.8))
        : time(mean, 0.3);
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

  private Hysteresis hysteresis() {
    int on = random.nextInt(1, 6);
    return Hysteresis.onAt(on).offAt(random.nextInt(on));
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private double between(double low, double high) {
    return Math.round(100 * random.nextDouble(low, high)) / 100.0;
  }

  @SafeVarargs
  private <T> T pick(T... options) {
    return options[random.nextInt(options.length)];
  }
}
