package org.queuecheck.simulation.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Station;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.StationTimes;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.engine.Times;
import org.queuecheck.simulation.internal.meter.Sum;

/**
 * The part of a measure that comes from service times, pauses, delays, batches or whole flows too
 * rare for a run to have met. The spread of the replications cannot show it, so it is added to
 * their interval.
 */
public final class UnseenTails {
  private static final double STEP = Math.pow(2, 1.0 / 4);
  private static final int MOST_STEPS = 500;

  /** Service times a little above the longest one seen change a share no more than that one did. */
  public static final double FAR_BEYOND = 4;

  /** What is asked of a station: a moment of its work, from some way beyond the longest seen. */
  private record Question(Station station, int order, double beyond, double miss) {}

  /** The parts of a moment that a run will and will not have seen. */
  public record Moment(double seen, double unseen) {
    public double odds() {
      return unseen == 0 ? 0 : unseen / Math.max(seen, 1e-30 * unseen);
    }
  }

  private final Estimators runs;
  private final Traffic traffic;
  private final Map<Question, Double> known = new ConcurrentHashMap<>();

  UnseenTails(Estimators runs) {
    this.runs = runs;
    traffic = new Traffic(runs.model());
  }

  /** How far the estimate of a measure may be off, but for this chance. */
  double reach(Measure measure, double value, double miss) {
    boolean mean = Tails.QUEUE_MEANS.contains(measure.kind());
    if (!mean && !measure.isShare()) {
      return 0;
    }
    double ofDelays = measure.kind() == Measure.Kind.MEAN_ORBIT ? value * oddsOfDelays(miss) : 0;
    return ofDelays
        + runs.model().stations().stream()
            .filter(station -> measure.station().map(station.name()::equals).orElse(true))
            .mapToDouble(
                station ->
                    mean
                        ? value * odds(new Question(station, order(station, measure), 1, miss))
                        : odds(new Question(station, 1, FAR_BEYOND, miss))
                            / (holdsUp(station) ? idleShare(station) : 1))
            .max()
            .orElseThrow();
  }

  private double oddsOfDelays(double miss) {
    double odds = 0;
    for (Flow flow : runs.model().flows()) {
      double area = total(Measure.meanOrbit().forFlow(flow.name()), Sum.ORBIT_AREA);
      if (area > 0) {
        Distribution delay = flow.retrial().orElseThrow().delay();
        odds = Math.max(odds, moment(delay, area / delay.mean(), 1, 1, miss).odds());
      }
    }
    return odds;
  }

  private double total(Measure scope, Sum sum) {
    return runs.totals(scope).stream().mapToDouble(run -> run.get(sum)).sum();
  }

  /** How often the run drew each of a station's repair times, vacations and setup times. */
  private Map<Distribution, Double> pauses(Station station) {
    Measure here = Measure.meanNumber().at(station.name());
    var draws = new LinkedHashMap<Distribution, Double>();
    station.breakdowns().ifPresent(how -> draws.put(how.repair(), total(here, Sum.BREAKDOWNS)));
    station
        .vacations()
        .flatMap(Vacations::length)
        .ifPresent(
            law -> draws.merge(law, total(here, Sum.VACATION_TIME) / law.mean(), Double::sum));
    station.setup().ifPresent(law -> draws.merge(law, total(here, Sum.BUSY_PERIODS), Double::sum));
    return draws;
  }

  /** Behind one server, a long service holds up a queue in proportion to its length. */
  private boolean holdsUp(Station station) {
    return station.serverCount() == 1
        && station.discipline() != Discipline.PROCESSOR_SHARING
        && runs.model().flows().stream().anyMatch(flow -> traffic.canPileUp(station, flow));
  }

  private int order(Station station, Measure mean) {
    return !holdsUp(station) ? 1 : mean.kind() == Measure.Kind.SD_NUMBER ? 3 : 2;
  }

  private double idleShare(Station station) {
    return Math.max(1e-3, 1 - runs.rate(Measure.utilization().at(station.name()), Sum.BUSY_AREA));
  }

  private double odds(Question question) {
    return known.computeIfAbsent(question, this::work);
  }

  private double work(Question question) {
    Station station = question.station();
    List<Flow> flows =
        runs.model().flows().stream().filter(flow -> runs.model().visits(flow, station)).toList();
    double unit =
        Stream.concat(
                flows.stream().map(flow -> service(station, flow)), StationTimes.pauses(station))
            .mapToDouble(Distribution::mean)
            .max()
            .orElseThrow();
    double seen = 0;
    double unseen = 0;
    double ofBatches = 0;
    for (Map.Entry<Distribution, Double> pause : pauses(station).entrySet()) {
      if (pause.getValue() > 0) {
        Moment moment =
            moment(
                pause.getKey(),
                pause.getValue(),
                question.order(),
                question.beyond(),
                question.miss());
        double weight = pause.getValue() * Math.pow(pause.getKey().mean() / unit, question.order());
        seen += weight * moment.seen();
        unseen += weight * moment.unseen();
      }
    }
    for (Flow flow : flows) {
      Distribution service = service(station, flow);
      double services = services(station, flow);
      if (service.mean() > 0 && services > 0) {
        Moment moment =
            moment(service, services, question.order(), question.beyond(), question.miss());
        double weight = services * Math.pow(service.mean() / unit, question.order());
        seen += weight * moment.seen();
        unseen += weight * moment.unseen();
        Moment size =
            moment(
                flow.batchSize(),
                services / flow.batchSize().mean(),
                question.order(),
                question.beyond(),
                question.miss());
        ofBatches += size.seen() > 0 ? weight * moment.seen() * size.odds() : 0;
      }
    }
    return new Moment(seen, unseen + ofBatches).odds();
  }

  private static Distribution service(Station station, Flow flow) {
    return Times.services(station, flow).findFirst().orElseThrow();
  }

  /** The services that the run saw or, for an open flow that never came, was to expect. */
  private double services(Station station, Flow flow) {
    Measure here = Measure.throughput().forFlow(flow.name()).at(station.name());
    double time = total(here, Sum.TIME);
    return flow.isClosed() || runs.rate(here, Sum.OFFERED) > 0
        ? runs.rate(here, Sum.SERVED) * time
        : Math.min(
            1,
            Traffic.offeredRate(flow)
                * time
                * traffic.visits(flow)[runs.model().stationIndex(station.name())]);
  }

  /** A moment in units of the mean, with the seen part rounded down and the unseen part up. */
  public static Moment moment(
      Distribution law, double draws, int order, double beyond, double miss) {
    double chance = -Math.log(miss) / draws;
    double longestSeen = draws < 1 ? 0 : beyond * Laws.exceededWith(law, Math.min(0.5, chance));
    double seen = 0;
    double unseen = 0;
    double x = 0x1p-10;
    double above = law.survival(x * law.mean());
    for (int step = 0; step < MOST_STEPS && above > 0; step++, x *= STEP) {
      double next = law.survival(x * STEP * law.mean());
      if (x * law.mean() < longestSeen * (1 + 1e-9)) {
        seen += (above - next) * Math.pow(x, order);
      } else {
        unseen += (above - next) * Math.pow(x * STEP, order);
      }
      above = next;
    }
    return new Moment(seen, unseen);
  }
}
