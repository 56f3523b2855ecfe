package org.queuecheck.simulation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;

/**
 * The warm-up that the tails of a model's distributions call for. At a time t after an empty start,
 * nothing has lasted longer than t. So the work in progress is short by the share E[(X - t)+] /
 * E[X], although the number present may have settled long before. That acts like an error in the
 * mean of X, and must be small beside the sampling error of that mean.
 */
public final class TailWarmUp {
  /** A bias of this many standard errors lowers a 95% interval's coverage by a quarter point. */
  private static final double BIAS = 0.15;

  /** Other sources of noise keep a run's error from vanishing with the spread of one time. */
  private static final double LEAST_VARIATION = 0.3;

  private static final double STEP = Math.pow(2, 1.0 / 8);
  private static final int MOST_STEPS = 400;

  private record Draws(Distribution law, double rate, double cutoff) {}

  private final List<Draws> draws = new ArrayList<>();
  private final Map<Distribution, double[]> survivals = new HashMap<>();

  /** The warm-up for so many replications, each measured for this long or as long as it. */
  double length(double horizon, double replications) {
    return draws.stream().mapToDouble(each -> length(each, horizon, replications)).max().orElse(0);
  }

  /** Adds a time that is drawn at some rate, and never runs for longer than the cutoff. */
  public void add(Distribution law, double rate, double cutoff) {
    if (law.mean() > 0 && rate > 0) {
      draws.add(new Draws(law, rate, cutoff));
    }
  }

  private double length(Draws each, double horizon, double replications) {
    double mean = each.law().mean();
    double variation = Math.max(LEAST_VARIATION, Math.sqrt(Laws.squaredVariation(each.law())));
    double[] survival = survivals.computeIfAbsent(each.law(), TailWarmUp::survivalOnGrid);
    double warmUp = mean;
    for (int first = 0; first < survival.length && warmUp < each.cutoff(); first++) {
      double measured = Math.max(horizon, warmUp);
      double shortfall = 0;
      double x = warmUp;
      for (int i = first; i < survival.length; i++, x *= STEP) {
        shortfall +=
            survival[i] * x * (STEP - 1) / mean * Math.min(1, (x * STEP - warmUp) / measured);
      }
      if (shortfall <= BIAS * variation / Math.sqrt(each.rate() * measured * replications)) {
        break;
      }
      warmUp *= STEP;
    }
    return Math.min(warmUp, each.cutoff());
  }

  /** The survival function at the mean times each power of the step, as far as it counts. */
  private static double[] survivalOnGrid(Distribution law) {
    return DoubleStream.iterate(law.mean(), x -> x * STEP)
        .limit(MOST_STEPS)
        .map(law::survival)
        .takeWhile(chance -> chance > 1e-30)
        .toArray();
  }
}
