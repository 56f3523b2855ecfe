package org.queuecheck.simulation.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.engine.Times;
import org.queuecheck.simulation.internal.meter.Sum;

/**
 * The part of a mean that comes from service times too rare for a run to have met. The spread of
 * the replications cannot show it, so with a long tail the upper end of an interval needs it added.
 */
final class UnseenTails {
  private static final double STEP = Math.pow(2, 1.0 / 4);
  private static final int MOST_STEPS = 400;

  private record Question(Station station, int order, double miss) {}

  private final Estimators runs;
  private final Map<Question, Double> known = new ConcurrentHashMap<>();

  UnseenTails(Estimators runs) {
    this.runs = runs;
  }

  /** How far a measure may be too low, as a share of its estimate, but for this chance. */
  double share(Measure measure, double miss) {
    if (!Tails.QUEUE_MEANS.contains(measure.kind()) && measure.kind() != Measure.Kind.UTILIZATION) {
      return 0;
    }
    Model model = runs.model();
    var traffic = new Traffic(model);
    return model.stations().stream()
        .filter(station -> measure.station().map(station.name()::equals).orElse(true))
        .map(
            station -> {
              // Behind one server, a long service holds up a queue in proportion to its length.
              boolean holdsUp =
                  station.serverCount() == 1
                      && station.discipline() != Discipline.PROCESSOR_SHARING
                      && measure.kind() != Measure.Kind.UTILIZATION
                      && model.flows().stream().anyMatch(flow -> traffic.canPileUp(station, flow));
              return new Question(
                  station, !holdsUp ? 1 : measure.kind() == Measure.Kind.SD_NUMBER ? 3 : 2, miss);
            })
        .mapToDouble(question -> known.computeIfAbsent(question, this::share))
        .max()
        .orElseThrow();
  }

  private double share(Question question) {
    double unseen = 0;
    double whole = 0;
    for (Flow flow : runs.model().flows()) {
      if (runs.model().visits(flow, question.station())) {
        Distribution law = Times.services(question.station(), flow).findFirst().orElseThrow();
        double draws =
            runs
                .totals(Measure.throughput().forFlow(flow.name()).at(question.station().name()))
                .stream()
                .mapToDouble(run -> run.get(Sum.SERVED))
                .sum();
        double chance = Math.min(0.5, -Math.log(question.miss()) / draws);
        unseen += draws * momentBeyond(law, question.order(), Laws.exceededWith(law, chance));
        whole += draws * law.moment(question.order());
      }
    }
    return whole > 0 && Double.isFinite(whole)
        ? unseen / Math.max(whole - unseen, 1e-3 * whole)
        : 0;
  }

  /** E[X^order; X > from], to within a step of a geometric grid. */
  private static double momentBeyond(Distribution law, int order, double from) {
    double sum = 0;
    double x = Math.max(from, 1e-3 * law.mean());
    double chance = law.survival(x);
    for (int step = 0;
        step < MOST_STEPS && chance > 0 && x < 1e30 * law.mean();
        step++, x *= STEP) {
      double next = law.survival(x * STEP);
      sum += (chance - next) * Math.pow(x * Math.sqrt(STEP), order);
      chance = next;
    }
    return sum;
  }
}
