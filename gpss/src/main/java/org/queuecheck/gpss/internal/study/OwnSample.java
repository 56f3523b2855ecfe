package org.queuecheck.gpss.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;
import org.queuecheck.gpss.internal.text.Program;
import org.queuecheck.simulation.internal.Doubts;
import org.queuecheck.simulation.internal.Finding;
import org.queuecheck.simulation.internal.Ratio;
import org.queuecheck.simulation.internal.RatioFinding;
import org.queuecheck.simulation.internal.Sample;
import org.queuecheck.simulation.internal.Settings;

/** The mean, over independent runs, of each figure that a program's report prints. */
final class OwnSample implements Sample {
  /** About so many blocks are entered for each arrival or departure. */
  static final int STEPS_PER_EVENT = 4;

  private static final int LEAST = 64;
  private static final int USUAL = 1000;
  private static final int MOST = 100_000;
  private static final Pattern AVERAGE = Pattern.compile("(QA|SA|FR|TB|CA)\\$.*");

  private final OwnRuns runs;
  private final Doubts doubts = new Doubts(List.of());

  OwnSample(Program program, Settings settings) {
    runs =
        new OwnRuns(
                program, settings.streams().child("own"), settings.workers(), settings.progress())
            .upTo(settings.replications().orElse(LEAST));
    if (settings.replications().isEmpty()) {
      double excess =
          runs.names().stream()
              .filter(name -> AVERAGE.matcher(name).matches())
              .map(this::mean)
              .mapToDouble(mean -> mean.relativeHalfWidth() / settings.precision())
              .max()
              .orElse(0);
      int wanted = (int) Math.max(USUAL, Math.min(MOST, 1.1 * LEAST * excess * excess));
      int affordable =
          runs.affordable(
              STEPS_PER_EVENT * (double) settings.easeAfter().orElse(settings.effort()));
      runs.upTo(Math.min(wanted, affordable));
      if (settings.easeAfter().isEmpty() && runs.count() < LEAST * excess * excess) {
        doubts.remark(
            "Some averages did not reach the precision in "
                + Text.count(runs.count())
                + " runs. The intervals show the width that was reached.");
      }
    }
    runs.warning().ifPresent(doubts::remark);
  }

  private Ratio mean(String name) {
    return Ratio.of(Arrays.stream(runs.of(name)).boxed().toList(), value -> value, value -> 1)
        .orElseThrow();
  }

  @Override
  public Extent extent() {
    return runs.extent();
  }

  @Override
  public Doubts doubts() {
    return doubts;
  }

  @Override
  public void requireSimulated(Measure measure) {
    Require.that(
        runs.names().contains(measure.toString()),
        "Simulation: no report had the figure %s. Name it as its SNA, such as QA$LINE.",
        measure);
  }

  @Override
  public Optional<Finding> find(Measure measure) {
    String name = measure.toString();
    if (!runs.names().contains(name) && !name.matches("W\\$\\d+")) {
      return Optional.empty();
    }
    Ratio mean = mean(name);
    boolean signed =
        name.matches("(X|MX|TB)\\$.*") && Arrays.stream(runs.of(name)).anyMatch(value -> value < 0);
    // Ten "events" for each run allow for an unseen run that differs by the figure's whole size.
    return Optional.of(
        new RatioFinding(
            mean,
            signed ? Double.NEGATIVE_INFINITY : 0,
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            10L * runs.count(),
            1e-12 * Math.abs(mean.value()),
            miss -> 0));
  }

  @Override
  public List<Optional<Double>> inEachPart(Measure measure) {
    return Arrays.stream(runs.of(measure.toString())).mapToObj(Optional::of).toList();
  }

  @Override
  public List<Measure> wellVisited(int most) {
    return List.of();
  }
}
