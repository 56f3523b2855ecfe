package org.queuecheck.analytic.internal.patience;

import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;
import org.queuecheck.core.internal.Traffic;

/** Solves M/M/n+G in order of arrival, with any capacity and a patience for each Poisson flow. */
public final class GeneralPatience extends BuiltInSolver {
  private static final int MOST_SERVERS = 1_000_000;

  public GeneralPatience() {
    super(Feature.PATIENCE, Feature.CAPACITY);
  }

  @Override
  public String name() {
    return "m-m-n-g";
  }

  @Override
  protected Solution solveSupported(Model model) {
    var shape = new Shape(model);
    var traffic = new Traffic(model);
    Decline.unless(model.features().contains(Feature.PATIENCE), "it needs impatient customers");
    Decline.unless(
        traffic.canWait(shape.station()), "it needs room for more customers than servers");
    Decline.above(MOST_SERVERS, shape.servers(), "servers");
    double serviceRate = shape.serviceRate();
    Decline.unless(traffic.isSurelyStable(), "it needs a load below 1 from the patient flows");
    return new Figures(name(), model, 0)
        .onDemand(new PatienceMeasures(name(), shape.station(), Customers.of(model), serviceRate));
  }
}
