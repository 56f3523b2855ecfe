package org.queuecheck.analytic.internal.classical;

import java.util.stream.Stream;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.InfiniteMeans;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.internal.Traffic;

/** Says which means are infinite, also in models that no other solver applies to. */
public final class MomentConditions extends BuiltInSolver {
  public MomentConditions() {
    super(Features.ORIGINAL.toArray(Feature[]::new));
  }

  @Override
  public String name() {
    return "moment-conditions";
  }

  @Override
  protected Solution solveSupported(Model model) {
    var infinite = new InfiniteMeans(name(), model);
    Decline.unless(
        Stream.of(Measure.sdNumber(), Measure.meanVolume())
            .anyMatch(measure -> infinite.find(measure).isPresent()),
        "it needs a tail so long that a mean or a deviation is infinite");
    var traffic = new Traffic(model);
    Decline.unless(
        model.stations().stream()
            .filter(at -> model.flows().stream().anyMatch(flow -> traffic.canPileUp(at, flow)))
            .allMatch(at -> traffic.sureLoad(at) < 1),
        "it needs a load below 1");
    return infinite;
  }
}
