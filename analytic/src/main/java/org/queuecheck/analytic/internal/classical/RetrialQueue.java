package org.queuecheck.analytic.internal.classical;

import java.util.List;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.numerics.Bounded;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;

/**
 * M/G/1/1 with an orbit that nobody leaves, and exponential delays with the rate &nu;. The mean
 * orbit is (&lambda;&sup2; E[S&sup2;] / 2 + &rho; b) / (a - &rho;). If each customer tries on its
 * own, a = 1 and b = &lambda; / &nu;. If only the head tries, a = &nu; / (&lambda; + &nu;) is the
 * probability that it comes before the next arrival, and b = 1 - a.
 */
public final class RetrialQueue extends BuiltInSolver {
  public RetrialQueue() {
    super(Feature.CAPACITY, Feature.RETRIALS);
  }

  @Override
  public String name() {
    return "m-g-1-retrials";
  }

  @Override
  protected Solution solveSupported(Model model) {
    Shape shape = new Shape(model).singleServer();
    Flow flow = shape.flow();
    Retrial retrial = Decline.ifEmpty(flow.retrial(), "it needs retrials");
    Decline.unless(shape.station().capacity() == 1, "it needs a capacity of 1");
    Decline.unless(
        retrial.firstPersistence() == 1 && retrial.laterPersistence() == 1,
        "it needs customers who retry until they are admitted");
    double retryRate =
        Decline.ifEmpty(
            Phases.exponentialRate(retrial.delay()), "it needs exponential delays in the orbit");
    double rate = Shape.rate(flow);
    Moments service = Moments.of(shape.service(flow));

    Bounded load = service.mean().times(rate);
    // Both terms of the formula are divided by a.
    double stretch = retrial.isOneAtATime() ? 1 + rate / retryRate : 1;
    Bounded slack =
        Moments.slack(
            load.times(stretch),
            retrial.isOneAtATime() ? "load * (1 + arrival rate / retrial rate)" : "a load");
    Bounded residual = service.square().times(rate).times(rate * stretch / 2);

    Figures figures =
        FlowMeans.figures(
            name(), model, List.of(new FlowMeans(flow, service.mean(), Bounded.ZERO, Moments.ONE)));
    Bounded idle = Moments.ONE.minus(load);
    FlowMeans.put(
        figures, Measure.meanOrbit(), residual.plus(load.times(rate / retryRate)).over(slack));
    FlowMeans.put(figures, Measure.sdNumber(), load.times(idle).sqrt());
    return figures
        .put(Measure.loss(), 0)
        .onDemand(
            Measure.Kind.PROBABILITY,
            k -> (k == 0 ? idle : k == 1 ? load : Bounded.ZERO).answer(name()));
  }
}
