package org.queuecheck.analytic.internal.batch;

import java.util.Arrays;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.numerics.Scaled;

/**
 * What becomes of one flow's customers, per mean service time.
 *
 * @param admitted the rate at which they enter
 * @param lost the rate at which they are refused
 * @param queue the mean number of them waiting, if all are served in order of arrival
 */
record Admissions(double admitted, double lost, double queue) {
  /** A customer who lifts the number to k waits for k - n departures, each at the rate n. */
  static Admissions of(BatchSystem system, Levels levels, Input input) {
    double[] found = input.isGated() ? levels.open() : levels.all();
    double[] liftsTo = new double[(input.isCut() ? system.gate().onAt() : levels.top()) + 1];
    var crossings = new Crossings(input);
    for (int k = 1; k < liftsTo.length; k++) {
      liftsTo[k] =
          crossings
              .add(k <= found.length ? Scaled.of(found[k - 1]) : Scaled.ZERO)
              .rate()
              .toDouble();
    }
    int servers = system.servers();
    double awaited = Figures.expectation(liftsTo, k -> Math.max(0, k - servers));
    double refused = input.isGated() ? input.offered() * levels.shutShare() : 0;
    Levels.Excess beyond = Levels.Excess.of(input, found, liftsTo.length - 1);
    if (input.isCut()) {
      return new Admissions(
          Arrays.stream(liftsTo).sum(), refused + beyond.mass(), awaited / servers);
    }
    if (!input.isGated()) {
      Levels.Excess batch = Levels.Excess.of(input);
      Levels.Excess tail = levels.tail();
      awaited +=
          batch.mass() * (tail.first() + Math.max(0, levels.top() - servers) * tail.mass())
              + batch.first() * tail.mass();
    }
    awaited += beyond.first() + Math.max(0, levels.top() - servers) * beyond.mass();
    return new Admissions(
        input.offered() * (input.isGated() ? Arrays.stream(found).sum() : 1),
        refused,
        awaited / servers);
  }
}
