package org.queuecheck.validation;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.NumberFunction;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Uniform;

/** Adds a few features, drawn once for a whole model, to its stations and flows. */
final class RandomFeatures extends Dice {
  private static final List<Feature> CHOICES =
      List.of(
          Feature.JOINING,
          Feature.RETRIALS,
          Feature.SEVERAL_SERVERS_AT_ONCE,
          Feature.MARKOVIAN_ARRIVALS,
          Feature.VARIABLE_SPEED,
          Feature.SERVICE_BY_NUMBER,
          Feature.EXTRA_SERVERS,
          Feature.SERVER_SPEEDS,
          Feature.GROUP_SERVICE,
          Feature.BREAKDOWNS,
          Feature.VACATIONS,
          Feature.SETUP);

  private final Set<Feature> drawn = EnumSet.noneOf(Feature.class);

  /** Whether the next time may be one without phases. The chain can follow one such timer. */
  private boolean general;

  private boolean hasOrbit;

  RandomFeatures(SplittableRandom random, int count, boolean general) {
    super(random);
    this.general = general;
    while (drawn.size() < count) {
      drawn.add(CHOICES.get(random.nextInt(CHOICES.size())));
    }
  }

  /** A model's Java with the bodies of its lambdas, of which each setting here has just one. */
  static String withLambdas(String java) {
    return java.replace(".speed(k -> ...", ".speed(k -> Math.sqrt(k)")
        .replace(
            ".serviceByNumber(k -> ...",
            ".serviceByNumber(k -> Exponential.withMean(0.4 + 1.0 / k)")
        .replace("k -> ...", "k -> 2.0 / (k + 2)");
  }

  boolean has(Feature feature) {
    return drawn.contains(feature);
  }

  private boolean uses(Feature feature) {
    return has(feature) && chance(0.8);
  }

  Station servers() {
    if (uses(Feature.SERVER_SPEEDS)) {
      return Station.serversWithSpeeds(
          pick(
              new double[] {2, 1},
              new double[] {0.5, 1.5},
              new double[] {1.5},
              new double[] {1, 2, 1}));
    }
    if (has(Feature.SEVERAL_SERVERS_AT_ONCE)) {
      return Station.servers(pick(2, 3, 3, 4));
    }
    return chance(0.07)
        ? Station.infiniteServers()
        : Station.servers(pick(1, 1, 2, 2, drawn.isEmpty() ? 3 : 1));
  }

  Flow open(Distribution gaps) {
    if (!uses(Feature.MARKOVIAN_ARRIVALS)) {
      return Flow.open(gaps);
    }
    double rate = Math.ceil(8 / gaps.mean()) / 8;
    double change = pick(0.125, 0.5, 2.0);
    return chance(0.5)
        ? Flow.modulated(
            new double[] {2 * rate, pick(0.0, rate / 2)},
            new double[][] {{-2 * change, 2 * change}, {change, -change}})
        : Flow.markovian(
            new double[][] {{-2 * rate - change, change}, {0, -rate / 2}},
            new double[][] {{1.5 * rate, rate / 2}, {rate / 8, 3 * rate / 8}});
  }

  Flow addTo(Flow plain) {
    Flow flow = plain;
    if (uses(Feature.JOINING)) {
      boolean switched = chance(0.4);
      flow = switched ? flow.joining(hysteresis(), joining()) : flow;
      flow = !switched || chance(0.3) ? flow.joining(joining()) : flow;
    }
    // A second orbit would give the chain a second unbounded dimension.
    if (!hasOrbit && uses(Feature.RETRIALS)) {
      hasOrbit = true;
      boolean single = chance(0.35);
      Retrial retrial =
          Retrial.after(single ? time(between(0.2, 1)) : Exponential.withMean(between(0.2, 2)));
      retrial = single ? retrial.oneAtATime() : retrial;
      flow =
          flow.retrying(
              chance(0.3)
                  ? retrial
                  : retrial.persistence(pick(1.0, 0.7, 0.4), pick(0.0, 0.3, 0.6)));
    }
    return uses(Feature.SEVERAL_SERVERS_AT_ONCE) ? flow.serversNeeded(pick(1, 2, 2, 2, 3)) : flow;
  }

  private NumberFunction joining() {
    return chance(0.3)
        ? k -> 2.0 / (k + 2)
        : Steps.of(pick(1.0, 1.0, 0.8)).from(random.nextInt(1, 4), pick(0.0, 0.3, 0.6));
  }

  Station addTo(Station plain) {
    Station station = plain;
    boolean finite = station.serverCount() != Station.UNLIMITED;
    if (uses(Feature.VARIABLE_SPEED)) {
      boolean switched = chance(0.4);
      station = switched ? station.speed(hysteresis(), pick(0.5, 1.5, 2.0)) : station;
      if (!switched || chance(0.3)) {
        station =
            station.speed(
                chance(0.3)
                    ? k -> Math.sqrt(k)
                    : Steps.of(pick(0.0, 0.5, 1.0, 1.0, 1.0))
                        .from(random.nextInt(2, 4), pick(0.75, 2.0)));
      }
    }
    if (uses(Feature.SERVICE_BY_NUMBER)) {
      station =
          station.serviceByNumber(
              chance(0.3)
                  ? k -> Exponential.withMean(0.4 + 1.0 / k)
                  : Steps.of(time(between(0.5, 1.5)))
                      .from(random.nextInt(2, 4), time(between(0.3, 1))));
    }
    station =
        finite && uses(Feature.EXTRA_SERVERS)
            ? station.extraServers(hysteresis(), pick(1, 1, 2))
            : station;
    if (uses(Feature.GROUP_SERVICE)) {
      int least = pick(1, 1, 2, 2, 3);
      station = station.groupService(least, Math.max(2, least + random.nextInt(2)));
    }
    station = finite && uses(Feature.BREAKDOWNS) ? station.breakdowns(breakdowns()) : station;
    station = uses(Feature.VACATIONS) ? station.vacations(vacations()) : station;
    return uses(Feature.SETUP) ? station.setup(time(between(0.2, 2))) : station;
  }

  private Breakdowns breakdowns() {
    double uptime = between(2, 8);
    Breakdowns how =
        Breakdowns.of(
            chance(0.15) ? Erlang.withMean(2, uptime) : Exponential.withMean(uptime),
            time(between(0.3, 2)));
    how = chance(0.5) ? how.whileBusy() : how;
    return pick(how, how, how.restarting(), how.losing());
  }

  private Vacations vacations() {
    Vacations how =
        switch (random.nextInt(3)) {
          case 0 -> Vacations.multiple(time(between(0.5, 3)));
          case 1 -> Vacations.single(time(between(0.5, 3)));
          default -> Vacations.untilPresent(random.nextInt(1, 4));
        };
    return chance(0.3) ? how.workingAt(pick(0.25, 0.5)) : how;
  }

  private Distribution time(double mean) {
    if (general) {
      general = false;
      return pick(Deterministic.of(mean), Uniform.between(0, 2 * mean));
    }
    return chance(0.2) ? Erlang.withMean(2, mean) : Exponential.withMean(mean);
  }
}
