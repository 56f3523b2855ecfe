package org.queuecheck.validation;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.distribution.Weibull;

/** Draws models that are hard for fitted phases, from each family in turn. */
final class GeneralTimesModel {
  enum Family {
    CONSTANT_SERVICE,
    ONE_GENERAL_TIME,
    MANY_SERVERS,
    SATURATED,
    BATCHES,
    ARRIVALS,
    PATIENCE,
    NETWORK,
    VOLUMES
  }

  private final SplittableRandom random;

  private GeneralTimesModel(int number) {
    random = new SplittableRandom(number);
  }

  static Family family(int number) {
    return Family.values()[number % Family.values().length];
  }

  static Model number(int number) {
    return new GeneralTimesModel(number).draw(family(number));
  }

  private Model draw(Family family) {
    double load = pick(0.3, 0.5, 0.7, 0.8, 0.9);
    int servers = pick(2, 2, 3, 4);
    int many = pick(2, 3, 5, 8, 12, 20, 50);
    return switch (family) {
      case CONSTANT_SERVICE ->
          Model.of(Station.servers(many).service(Deterministic.of(1)), Flow.poisson(many * load));
      case ONE_GENERAL_TIME ->
          pick(
              Model.of(Station.servers(1).service(any(1)), Flow.poisson(load)),
              Model.of(Station.servers(1).service(exponential(load)), Flow.open(any(1))),
              Model.of(Station.servers(1).service(any(1)), Flow.closed(12, exponential(6 / load))));
      case MANY_SERVERS ->
          Model.of(
              Station.servers(many).capacity(pick(many + 3, Station.UNLIMITED)).service(any(1)),
              Flow.poisson(many * load));
      case SATURATED -> saturated(servers);
      case BATCHES -> batches(servers, load);
      case ARRIVALS ->
          Model.of(
              Station.servers(servers - 1).capacity(pick(4, Station.UNLIMITED)).service(any(1)),
              pick(Flow.open(any(1 / load / (servers - 1))), Flow.closed(3, any(1 / load))));
      case PATIENCE ->
          Model.of(
              Station.servers(servers - 1)
                  .capacity(servers + 1)
                  .service(pick(exponential(1), any(1))),
              Flow.poisson(servers * load).patience(any(pick(0.5, 1.0, 2.0))));
      case NETWORK ->
          Model.of(
              List.of(
                  Station.servers(1).named("a").capacity(4).service(any(1)),
                  Station.servers(pick(1, 2)).named("b").capacity(3).service(any(pick(0.7, 1.5)))),
              pick(Flow.poisson(load), Flow.closed(3, exponential(2 / load)))
                  .route(Route.startAt("a").link("a", "b", 1).link("b", "a", pick(0.01, 0.3))));
      case VOLUMES ->
          Model.of(
              Station.servers(pick(1, 2))
                  .capacity(pick(2, 3, 4))
                  .memory(pick(2.2, 3.0, 4.0))
                  .service(
                      pick(ServiceTime.of(exponential(1)), ServiceTime.linearInVolume(0.3, 0.7))),
              Flow.poisson(2 * load)
                  .volume(pick(Uniform.between(0, 2), Uniform.between(0.7, 1.3), exponential(1))));
    };
  }

  private Model saturated(int servers) {
    Station station = Station.servers(servers).service(regular(1));
    Model closed =
        Model.of(station, Flow.closed(pick(5, 10), exponential(pick(0.3, 0.6, 1.0, 2.0, 5.0))));
    Flow overload = Flow.poisson(servers * pick(1.0, 1.5, 2.0, 3.0));
    return pick(closed, closed, Model.of(station.capacity(pick(5, 10)), overload));
  }

  private Model batches(int servers, double load) {
    Station station = Station.servers(servers).service(regular(1));
    Flow pairs = Flow.poisson(servers * load / 2).batches(0, 1);
    Flow mixed = Flow.poisson(servers * load / 2).batches(0.3, 0.4, 0.3);
    Flow gated =
        Flow.poisson(servers * load).batches(0.2, 0.3, 0.5).blockedBy(Hysteresis.onAt(9).offAt(5));
    return pick(
        Model.of(station, pairs),
        Model.of(station.capacity(8), mixed),
        Model.of(station.capacity(12), gated));
  }

  /** A distribution with atoms or corners, which fits follow worst. */
  private Distribution regular(double mean) {
    return pick(
        Deterministic.of(mean),
        Deterministic.of(mean),
        Uniform.between(0.9 * mean, 1.1 * mean),
        Uniform.between(0.5 * mean, 1.5 * mean),
        Discrete.of(Map.of(0.5 * mean, 0.5, 1.5 * mean, 0.5)),
        Discrete.of(Map.of(0.4 * mean, 0.9, 6.4 * mean, 0.1)));
  }

  private Distribution any(double mean) {
    return pick(
        regular(mean),
        regular(mean),
        Uniform.between(0, 2 * mean),
        Gamma.withMeanAndCv(mean, pick(0.3, 1.5, 3.0)),
        Lognormal.withMeanAndCv(mean, pick(0.3, 0.8, 2.0)),
        pick(Weibull.withMeanAndCv(mean, 0.6), Pareto.withMeanAndShape(mean, 4.5)));
  }

  private static Distribution exponential(double mean) {
    return Exponential.withMean(mean);
  }

  @SafeVarargs
  private <T> T pick(T... options) {
    return options[random.nextInt(options.length)];
  }
}
