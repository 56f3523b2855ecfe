package org.queuecheck.analytic.internal.patience;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.numerics.SurvivalTable;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Distribution;

/** Poisson flows taken together, whose patience is the mixture of the flows' own. */
record Customers(List<Group> groups) {
  /** One flow. Without a patience, its customers wait for as long as it takes. */
  record Group(String name, double rate, Optional<SurvivalTable> patience) {}

  static Customers of(Model model) {
    var tables = new HashMap<Distribution, SurvivalTable>();
    return new Customers(
        model.flows().stream()
            .map(
                flow ->
                    new Group(
                        flow.name(),
                        Shape.rate(flow),
                        flow.patience()
                            .map(law -> tables.computeIfAbsent(law, SurvivalTable::new))))
            .toList());
  }

  Customers only(String flow) {
    return new Customers(groups.stream().filter(group -> group.name.equals(flow)).toList());
  }

  double rate() {
    return groups.stream().mapToDouble(Group::rate).sum();
  }

  /** The rate of customers who would wait longer than x. */
  double rateStaying(double x) {
    return sum(table -> table.law().survival(x), 1);
  }

  /** The rate of customers who would abandon within x. */
  double rateLeaving(double x) {
    return sum(table -> table.law().cdf(x), 0);
  }

  /** The mean number of those who came within the last x and would still be waiting. */
  double stillWaiting(double x) {
    return sum(table -> table.limitedMean(x), x);
  }

  /** The absolute error of {@link #stillWaiting} up to x. */
  double error(double x) {
    return sum(table -> table.error(x), 0);
  }

  /** The absolute error of {@link #rateStaying} in the far tail. */
  double noise() {
    return sum(SurvivalTable::noise, 0);
  }

  /** Points that include the jumps and kinks of every patience distribution, in rising order. */
  double[] knots() {
    return groups.stream()
        .flatMap(group -> group.patience.stream())
        .distinct()
        .flatMapToDouble(SurvivalTable::knots)
        .sorted()
        .toArray();
  }

  private double sum(ToDoubleFunction<SurvivalTable> impatient, double patient) {
    double sum = 0;
    for (Group group : groups) {
      sum +=
          group.rate
              * (group.patience.isPresent()
                  ? impatient.applyAsDouble(group.patience.get())
                  : patient);
    }
    return sum;
  }
}
