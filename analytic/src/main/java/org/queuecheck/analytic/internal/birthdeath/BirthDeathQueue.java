package org.queuecheck.analytic.internal.birthdeath;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.TailQuantiles;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;

/**
 * A station as a birth-death process.
 *
 * @param offered the rate at which customers come, given the number present
 * @param patienceRate the rate at which each waiting customer gives up
 */
record BirthDeathQueue(
    Shape shape, IntToDoubleFunction offered, double serviceRate, double patienceRate) {
  /** The shape of a model in which priorities have no effect. */
  static Shape plain(Model model) {
    Shape shape = new Shape(model);
    Decline.unless(
        shape.servers() == Station.UNLIMITED
            || model.flows().stream().map(Flow::priority).distinct().count() == 1,
        "it needs one priority for all flows");
    return shape;
  }

  /** The total rate of flows that must all be Poisson. */
  static double poissonRate(Shape shape) {
    return shape.model().flows().stream().mapToDouble(Shape::rate).sum();
  }

  /** Whether every admitted customer gets a server of its own at once. */
  static boolean servesAtOnce(Shape shape) {
    return shape.servers() >= room(shape);
  }

  static boolean servesInTurn(Shape shape) {
    Discipline discipline = shape.station().discipline();
    return discipline == Discipline.FIFO || discipline == Discipline.PREEMPTIVE_RESUME;
  }

  private static int room(Shape shape) {
    return (int)
        Math.min(
            shape.station().capacity(), new Traffic(shape.model()).population(shape.station()));
  }

  Figures solve(String method) {
    double[] p =
        new BirthDeath(k -> offered.applyAsDouble(k - 1) / leaving(k), room(shape)).probabilities();
    double offeredRate = Figures.expectation(p, offered);
    double admittedRate = Figures.expectation(p, this::admitted);
    double error = BirthDeath.error(p.length);
    Figures figures =
        new Figures(method, shape.model(), error)
            .occupancy(p, admittedRate)
            .busyPeriod(p, offered.applyAsDouble(0))
            .put(Measure.throughput(), serviceRate * Figures.expectation(p, this::serving))
            .put(
                Measure.loss(),
                Figures.expectation(p, k -> offered.applyAsDouble(k) - admitted(k)) / offeredRate)
            .put(
                Measure.abandonment(),
                patienceRate * Figures.expectation(p, k -> k - serving(k)) / offeredRate);
    if (servesAtOnce(shape)) {
      new ImmediateService(shape, figures).addServiceLevels();
    } else if (servesInTurn(shape)) {
      addServiceLevels(
          figures,
          tail -> TailQuantiles.ofExact(method, tail, 4 * error, 1 / serviceRate),
          p,
          admittedRate);
    }
    return figures;
  }

  private void addServiceLevels(
      Figures figures,
      Function<DoubleUnaryOperator, TailQuantiles> quantiles,
      double[] p,
      double admittedRate) {
    int servers = shape.servers();
    double[] longerThan = new double[Math.max(0, p.length - servers)];
    double sum = 0;
    for (int k = p.length - 1; k >= servers; k--) {
      sum += p[k] * (admitted(k) / admittedRate);
      longerThan[k - servers] = sum;
    }
    var stages = new Stages(longerThan, servers, serviceRate);
    if (patienceRate > 0) {
      quantiles.apply(time -> stages.impatientWaitTail(time, patienceRate)).addAsWait(figures);
    } else {
      quantiles.apply(stages::waitTail).addAsWait(figures);
      quantiles.apply(stages.responseTail()).addAsResponse(figures);
    }
  }

  private double admitted(int present) {
    return present < shape.station().capacity() ? offered.applyAsDouble(present) : 0;
  }

  private int serving(int present) {
    return Math.min(present, shape.servers());
  }

  private double leaving(int present) {
    return serving(present) * serviceRate + (present - serving(present)) * patienceRate;
  }
}
