package org.queuecheck.simulation.internal.time;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.TimeSpan;
import org.queuecheck.core.internal.Text;
import org.queuecheck.simulation.internal.Doubts;
import org.queuecheck.simulation.internal.Ratio;
import org.queuecheck.simulation.internal.Settings;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * Chooses how many replications the figures in time get, and runs them. A pilot on streams of its
 * own sizes the blocks, and blocks are added until the goals are met.
 */
final class PathPlanner {
  private static final int BLOCKS = 64;
  private static final int MOST_BLOCKS = 256;
  private static final int PILOT_BLOCKS = 16;
  private static final double LEAST_COST = 200_000;

  /** Just inside the half-widths at which a mean and a share can be said to agree. */
  private static final double USEFUL_FOR_A_MEAN = 0.048;

  private static final double USEFUL_FOR_A_SHARE = 0.24;

  private final InTime model;
  private final Settings settings;
  private final Streams streams;
  private final Doubts doubts;
  private final long mostCost;
  private List<Measure> measures;
  private int drawn;
  private double spent;

  PathPlanner(
      InTime model, Settings settings, Streams streams, List<Measure> measures, Doubts doubts) {
    this.model = model;
    this.settings = settings;
    this.streams = streams;
    this.measures = measures;
    this.doubts = doubts;
    mostCost = settings.effort() / BLOCKS;
  }

  /** The estimates of those measures that are within reach. */
  PathEstimates run() {
    double costOfOne = keepWhatIsInReach();
    if (measures.isEmpty()) {
      return new PathEstimates(measures, List.of());
    }
    if (settings.replications().isPresent()) {
      int count = settings.replications().getAsInt();
      int blocks = Math.min(count, BLOCKS);
      return run(blocks, block -> count / blocks + (block < count % blocks ? 1 : 0));
    }
    double wanted = LEAST_COST;
    if (PILOT_BLOCKS * costOfOne < settings.effort() / 30.0) {
      PathEstimates pilot = runAbout(LEAST_COST / 2, costOfOne, PILOT_BLOCKS);
      costOfOne = (double) pilot.cost() / (double) pilot.paths();
      // The pilot's guess is rough, and blocks can be added but not taken back.
      wanted = Math.max(wanted, 0.7 * costWanted(pilot));
    }
    PathEstimates found = runAbout(Math.min(wanted, settings.effort() - spent), costOfOne, BLOCKS);
    for (Optional<PathEstimates> better = improved(found);
        better.isPresent();
        better = improved(found)) {
      found = better.get();
    }
    noteMisses(found);
    return found;
  }

  /** Runs one replication, drops the measures that it did not get to, and returns its cost. */
  private double keepWhatIsInReach() {
    PathEstimates first = run(1, block -> 1);
    List<Measure> far =
        measures.stream()
            .filter(
                measure ->
                    first.blocks().get(0).reached
                        < measure.time().map(TimeSpan::to).orElse(Double.MAX_VALUE))
            .toList();
    if (far.isEmpty()) {
      return (double) first.cost();
    }
    doubts.remark(
        "The simulation cannot reach "
            + far.get(0)
            + (far.size() > 1 ? " and " + (far.size() - 1) + " more" : "")
            + ": one replication would take more than "
            + Text.count((double) mostCost)
            + " events. Raise the effort.");
    measures = measures.stream().filter(measure -> !far.contains(measure)).toList();
    return measures.isEmpty() ? 0 : keepWhatIsInReach();
  }

  /** Adds blocks, or starts again with larger ones. It gives nothing if neither is called for. */
  private Optional<PathEstimates> improved(PathEstimates found) {
    double cost = (double) found.cost();
    double wanted = costWanted(found);
    double affordable = settings.effort() - spent;
    int count = found.blocks().size();
    if (wanted <= cost || affordable < cost / count) {
      return Optional.empty();
    }
    double more = Math.ceil(count * Math.min(1.05 * wanted / cost - 1, affordable / cost));
    if (count + more <= MOST_BLOCKS) {
      int size = found.blocks().get(0).paths;
      return Optional.of(
          new PathEstimates(
              measures,
              Stream.concat(
                      found.blocks().stream(), run((int) more, block -> size).blocks().stream())
                  .toList()));
    }
    double longer = Math.min(wanted, affordable);
    return longer > 1.2 * cost || wanted < affordable
        ? Optional.of(runAbout(Math.max(longer, 1.3 * cost), cost / (double) found.paths(), BLOCKS))
        : Optional.empty();
  }

  /**
   * The whole effort goes to a mean, to the precision of its curve's highest point. Its lower
   * points, and shares, are pursued with a small part.
   */
  private double costWanted(PathEstimates found) {
    double effort = (double) settings.effort();
    double eased = (double) settings.easeAfter().orElse(Long.MAX_VALUE);
    Map<Measure, Double> peaks = peaks(found);
    double wanted = 0;
    for (int index = 0; index < measures.size(); index++) {
      Measure measure = measures.get(index);
      Optional<Ratio> known = found.ratio(index).filter(ratio -> ratio.value() != 0);
      if (known.isPresent() && !found.isUnfinished(index)) {
        double own = costOfUnitWidth(found, known.get());
        double part = Math.abs(known.get().value()) / peaks.getOrDefault(measure.longRun(), 1.0);
        double precise = own / Math.pow(settings.precision(), 2);
        double useful =
            Math.min(
                precise,
                own / Math.pow(measure.isShare() ? USEFUL_FOR_A_SHARE : USEFUL_FOR_A_MEAN, 2));
        double pursued =
            Math.max(
                within(precise, effort / 50),
                measure.isShare() ? 0 : within(precise * part * part, effort));
        wanted =
            Math.max(
                wanted,
                Math.max(
                    Math.min(pursued, eased),
                    useful <= effort / (part == 1 ? 10 : 50) ? useful : 0));
      } else if (PathEstimates.isQuantile(measure)) {
        double own =
            found
                .quantile(index)
                .filter(quantile -> quantile.value() > 0)
                .map(
                    quantile ->
                        quantile.isSparse()
                            ? Double.POSITIVE_INFINITY
                            : Math.pow(
                                2
                                    * quantile.standardError()
                                    / quantile.value()
                                    / settings.precision(),
                                2))
                .orElse(0.0);
        wanted =
            Math.max(wanted, Math.min(eased, within(own * (double) found.cost(), effort / 50)));
      }
    }
    return wanted;
  }

  /**
   * A goal far out of reach gets a tenth of its allowance, since the rest would not reach it
   * either.
   */
  private static double within(double needed, double allowance) {
    return needed > 4 * allowance ? allowance / 10 : Math.min(needed, allowance);
  }

  private Map<Measure, Double> peaks(PathEstimates found) {
    var peaks = new HashMap<Measure, Double>();
    for (int index = 0; index < measures.size(); index++) {
      Measure curve = measures.get(index).longRun();
      found.ratio(index).ifPresent(ratio -> peaks.merge(curve, Math.abs(ratio.value()), Math::max));
    }
    return peaks;
  }

  /** The cost at which the half-width would equal the value. */
  private static double costOfUnitWidth(PathEstimates found, Ratio ratio) {
    return (double) found.cost()
        * Math.pow(
            Math.min(
                ratio.relativeHalfWidth(),
                1.15 * ratio.student(0.05) * ratio.standardError() / Math.abs(ratio.value())),
            2);
  }

  private void noteMisses(PathEstimates found) {
    double asked =
        settings.easeAfter().isPresent()
            ? Math.max(USEFUL_FOR_A_MEAN, settings.precision())
            : settings.precision();
    Map<Measure, Double> peaks = peaks(found);
    for (int index = 0; index < measures.size(); index++) {
      Measure measure = measures.get(index);
      found
          .ratio(index)
          .filter(
              ratio ->
                  !measure.isShare()
                      && ratio.value() != 0
                      && Math.abs(ratio.value()) == peaks.getOrDefault(measure.longRun(), 0.0))
          .map(ratio -> costOfUnitWidth(found, ratio) / (asked * asked))
          .filter(needed -> needed > (double) found.cost())
          .ifPresent(needed -> doubts.imprecise(measure, needed, true));
    }
  }

  private PathEstimates runAbout(double cost, double costOfOne, int blocks) {
    int size =
        (int)
            Math.max(
                1,
                Math.min(
                    Math.ceil(cost / Math.max(1, costOfOne) / blocks),
                    Integer.MAX_VALUE / (double) MOST_BLOCKS));
    return run(blocks, block -> size);
  }

  private PathEstimates run(int blocks, IntUnaryOperator sizes) {
    var tasks = new ArrayList<Paths>();
    for (int block = 0; block < blocks; block++) {
      tasks.add(
          new Paths(
              model,
              streams.child(drawn++),
              measures,
              sizes.applyAsInt(block),
              mostCost,
              settings.replications().isPresent() ? Long.MAX_VALUE : 2 * mostCost));
    }
    settings
        .progress()
        .accept(
            "running "
                + Text.count(tasks.stream().mapToDouble(Paths::count).sum())
                + " replications from the start");
    var found = new PathEstimates(measures, settings.workers().run(tasks));
    spent += (double) found.cost();
    return found;
  }
}
