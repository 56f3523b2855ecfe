package org.queuecheck.analytic.internal.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.queuecheck.core.distribution.Discrete;

/**
 * Sums of volumes of any law, on grids. A law with a density is extrapolated from three grids,
 * whose differences bound the error. A law with atoms is rounded down and up, which encloses it.
 */
final class Numerical {
  private final List<Demand> demands;
  private final double memory;
  private final int cells;
  private final Forecast forecast;

  Numerical(List<Demand> demands, double memory, int cells, Forecast forecast) {
    this.forecast = forecast;
    this.demands = demands;
    this.memory = memory;
    this.cells = cells;
  }

  <T> Reading<T> read(Function<Supplier<Level>, T> reader) {
    if (memory <= 4 * cells && demands.stream().allMatch(Numerical::hasWholeVolumes)) {
      var whole = new Grid((int) (memory * Convolutions.FIT), 1, Grid.Rounding.UP);
      return Reading.single(reader.apply(whole.levels(demands, new Effort(1e8, forecast))));
    }
    return demands.stream().anyMatch(Demand::hasAtoms)
        ? Reading.single(reader.apply(enclosed()))
        : extrapolated(reader);
  }

  private static boolean hasWholeVolumes(Demand demand) {
    return demand.volume() instanceof Discrete law
        && IntStream.range(0, law.size()).allMatch(i -> law.value(i) % 1 == 0);
  }

  private Supplier<Level> on(int count, Grid.Rounding rounding) {
    return new Grid(count, memory / count, rounding).levels(demands, new Effort(7e7, forecast));
  }

  /** Extrapolates finished figures, in which much of the levels' errors has cancelled. */
  private <T> Reading<T> extrapolated(Function<Supplier<Level>, T> reader) {
    boolean smooth = demands.stream().allMatch(Demand::isSmooth);
    // The finest grid goes first, as it is the one that may be too much work.
    T fine = reader.apply(on(cells, Grid.Rounding.SPLIT));
    T middle = reader.apply(on(cells / 2, Grid.Rounding.SPLIT));
    T coarse = reader.apply(on(cells / 4, Grid.Rounding.SPLIT));
    return figure -> limit(figure.apply(coarse), figure.apply(middle), figure.apply(fine), smooth);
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
      Bounds fits = between(least.fits(), most.fits());
      double moved = counts.nextInt() * memory / (2 * cells);
      var volume =
          new Bounds(
              least.volume().minus(least.fits().times(moved)).logLow(),
              most.volume().plus(most.fits().times(moved)).logHigh());
      var flows = new ArrayList<Level.Newcomer>();
      for (int flow = 0; flow < demands.size(); flow++) {
        Level.Newcomer low = least.flows().get(flow);
        Level.Newcomer high = most.flows().get(flow);
        Bounds admitted = between(low.admitted(), high.admitted());
        flows.add(
            new Level.Newcomer(admitted, fits.minus(admitted), between(low.held(), high.held())));
      }
      return new Level(fits, volume, flows);
    };
  }

  private static Bounds between(Bounds low, Bounds high) {
    return new Bounds(low.logLow(), high.logHigh());
  }
}
