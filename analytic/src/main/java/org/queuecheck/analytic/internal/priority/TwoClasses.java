package org.queuecheck.analytic.internal.priority;

import java.util.List;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;

/**
 * Two Poisson flows on one exponential server, of which one interrupts the other.
 *
 * @param highFirst whether the model lists the interrupting flow first
 */
record TwoClasses(Customers high, Customers low, boolean highFirst) {
  /** One class, with the paper's a and mu. */
  record Customers(Flow flow, double arrivalRate, double serviceRate) {
    double load() {
      return arrivalRate / serviceRate;
    }
  }

  /** The classes of a model, whatever its memory; any other shape is declined. */
  static TwoClasses of(Model model) {
    Shape shape = new Shape(model);
    Decline.unless(
        shape.station().discipline() == Discipline.PREEMPTIVE_RESUME,
        "it needs preemptive priority");
    List<Flow> flows = model.flows();
    Decline.unless(
        flows.size() == 2 && flows.get(0).priority() != flows.get(1).priority(),
        "it needs two flows of different priorities");
    shape.singleServer();
    Customers first = customers(shape, flows.get(0));
    Customers second = customers(shape, flows.get(1));
    return first.flow().priority() > second.flow().priority()
        ? new TwoClasses(first, second, true)
        : new TwoClasses(second, first, false);
  }

  private static Customers customers(Shape shape, Flow flow) {
    return new Customers(
        flow,
        Shape.rate(flow),
        Decline.ifEmpty(
            Phases.exponentialRate(shape.service(flow)), "it needs exponential service"));
  }

  double arrivalRate() {
    return high.arrivalRate() + low.arrivalRate();
  }

  double load() {
    return high.load() + low.load();
  }

  /** The share of time that the server is idle if nobody is refused. */
  double idle() {
    return 1 - load();
  }
}
