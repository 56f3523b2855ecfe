package org.queuecheck.simulation.internal.time;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import org.queuecheck.core.Measure;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * A block of replications that share their streams and one engine. The measures are all passages,
 * or all have a time.
 *
 * @param mostCost the events after which one replication is given up
 * @param mostInAll the events after which no further one is begun
 */
record Paths(
    InTime model, Streams streams, List<Measure> measures, int count, long mostCost, long mostInAll)
    implements Workers.Task<PathSums> {
  @Override
  public PathSums run() {
    var sums = new PathSums(measures.size());
    Course course = model.begin(streams, measures, sums);
    Runnable path =
        measures.get(0).time().isPresent()
            ? new Timetable(course, measures, sums, mostCost)::run
            : passage(course, sums);
    while (sums.paths < count
        && course.cost() < mostInAll
        && sums.reached == Double.POSITIVE_INFINITY) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("The simulation was interrupted.");
      }
      course.restart();
      path.run();
      sums.paths++;
    }
    sums.cost += course.cost();
    return sums;
  }

  private Runnable passage(Course course, PathSums sums) {
    DoubleSupplier number = course.readings(measures.get(0)).get(0).level();
    double target = measures.get(0).arguments()[0];
    return () -> {
      long limit = course.cost() + mostCost;
      boolean stopped = false;
      while (number.getAsDouble() < target && !stopped && course.cost() < limit) {
        stopped = course.runUntil(Course.FOR_EVER, 1);
      }
      sums.add(0, PathSums.ABOVE, stopped ? Double.POSITIVE_INFINITY : course.now());
      sums.add(0, PathSums.BELOW, 1);
      if (!stopped && number.getAsDouble() < target) {
        sums.unfinished.set(0);
        sums.reached = course.now();
      }
    };
  }
}
