package org.queuecheck.analytic.internal.memory;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.distribution.Discrete;

/**
 * Sums of volumes of any law, on grids. A law with a density is extrapolated from three grids,
 * whose differences bound the error. A law with atoms is rounded down and up, which encloses it.
 */
final class Numerical {
  private final List<Demand> demands;
  private final double memory;
  private final int cells;
  private final Effort effort = new Effort(1e8);

  Numerical(List<Demand> demands, double memory, int cells) {
    this.demands = demands;
    this.memory = memory;
    this.cells = cells;
  }

  Supplier<Level> levels() {
    if (memory <= 4 * cells && demands.stream().allMatch(Numerical::hasWholeVolumes)) {
      return new Grid((int) (memory * Convolutions.FIT), 1, Grid.Rounding.UP)
          .levels(demands, effort);
    }
    return demands.stream().anyMatch(Demand::hasAtoms) ? enclosed() : extrapolated();
  }

  private static boolean hasWholeVolumes(Demand demand) {
    return demand.volume() instanceof Discrete law
        && IntStream.range(0, law.size()).allMatch(i -> law.value(i) % 1 == 0);
  }

  private Supplier<Level> on(int count, Grid.Rounding rounding) {
    return new Grid(count, memory / count, rounding).levels(demands, effort);
  }

  private Supplier<Level> extrapolated() {
    boolean smooth = demands.stream().allMatch(Demand::isSmooth);
    List<Supplier<Level>> grids =
        Stream.of(cells / 4, cells / 2, cells)
            .map(count -> on(count, Grid.Rounding.SPLIT))
            .toList();
    return () -> {
      List<Level> levels = grids.stream().map(Supplier::get).toList();
      return Level.byFigure(
          demands.size(),
          figure ->
              limit(
                  figure.apply(levels.get(0)),
                  figure.apply(levels.get(1)),
                  figure.apply(levels.get(2)),
                  smooth));
    };
  }

  /** Richardson's extrapolation, for an error that falls with the square of the step. */
  private static Bounds limit(Bounds coarse, Bounds middle, Bounds fine, boolean smooth) {
    double first = middle.log() - coarse.log();
    double second = fine.log() - middle.log();
    double change = 2 * Math.abs(second) + Math.abs(first) / 2;
    if (!(change < 2)) {
      // At the edge of what fits, the grids agree only that the figure is no larger than this.
      return new Bounds(Logs.ZERO, fine.plus(middle).plus(coarse).logHigh() + 1);
    }
    double error =
        smooth ? Math.min(change, 4 * Math.abs(first / 4 - second) + change / 100) : change;
    return Bounds.around(fine.log() + second / 3, error + fine.relativeError() + 1e-10);
  }

  private Supplier<Level> enclosed() {
    Supplier<Level> down = on(2 * cells, Grid.Rounding.DOWN);
    Supplier<Level> up = on(2 * cells, Grid.Rounding.UP);
    var counts = IntStream.iterate(0, count -> count + 1).iterator();
    return () -> {
      Level most = down.get();
      Level least = up.get();
      Level both =
          Level.byFigure(
              demands.size(),
              figure -> new Bounds(figure.apply(least).logLow(), figure.apply(most).logHigh()));
      double moved = counts.nextInt() * memory / (2 * cells);
      var volume =
          new Bounds(
              least.volume().minus(least.fits().times(moved)).logLow(),
              most.volume().plus(most.fits().times(moved)).logHigh());
      return new Level(
          both.fits(),
          volume,
          both.flows().stream()
              .map(
                  flow ->
                      new Level.Newcomer(
                          flow.admitted(), both.fits().minus(flow.admitted()), flow.held()))
              .toList());
    };
  }
}
