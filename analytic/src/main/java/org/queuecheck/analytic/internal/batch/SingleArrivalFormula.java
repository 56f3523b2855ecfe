package org.queuecheck.analytic.internal.batch;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.numerics.Scaled;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;

/**
 * The closed form for single arrivals in section 5 of Zhernovyi and Kopytko's paper on hysteretic
 * control of the input. Its quotients (1 - x<sup>k</sup>) / (1 - x) are taken as geometric sums,
 * which hold at the load 1 too. It takes an upper threshold of up to 1,000,000.
 */
public final class SingleArrivalFormula extends BuiltInSolver {
  private static final int HIGHEST_THRESHOLD = 1_000_000;

  public SingleArrivalFormula() {
    super(
        Feature.ADMISSION_HYSTERESIS,
        Feature.PRIORITIES,
        Feature.LIFO,
        Feature.RANDOM_ORDER,
        Feature.PREEMPTION,
        Feature.PROCESSOR_SHARING);
  }

  @Override
  public String name() {
    return "single-arrival-formula";
  }

  @Override
  protected Solution solveSupported(Model model) {
    BatchSystem system = BatchSystem.of(model).withTwoFlows();
    int servers = system.servers();
    int onAt = system.gate().onAt();
    Decline.unless(
        servers - 1 <= system.gate().offAt(), "it needs all servers busy while the gate is shut");
    Decline.above(HIGHEST_THRESHOLD, onAt, "for the upper threshold");
    Input first = system.ungated().get(0);
    Input second = system.gated().get(0);
    double load = first.rate() / servers;
    double idle = system.spare() / servers;

    Scaled[] open = openWeights(system, first.rate() + second.rate());
    Scaled switches = open[onAt - 1].times(first.rate() + second.rate());
    Scaled[] shut = geometricSums(load, onAt - system.gate().offAt());
    Arrays.setAll(shut, terms -> shut[terms].times(switches).over(servers));
    Scaled shutTotal = Scaled.sum(shut).plus(shut[shut.length - 1].times(load / idle));
    Scaled total = Scaled.sum(open).plus(shutTotal);
    double[] p = Arrays.copyOf(Scaled.shares(open, total), onAt + 1);
    double openShare = Arrays.stream(p).sum();
    for (int i = 1; i < shut.length; i++) {
      p[system.gate().offAt() + i] += shut[i].over(total).toDouble();
    }

    double shutShare = shutTotal.over(total).toDouble();
    double tail = p[onAt] * load / idle;
    double queue =
        Figures.expectation(p, k -> Math.max(0, k - servers)) + tail * (onAt - servers + 1 / idle);
    return new BatchFigures(name(), system, onAt)
        .flow(first, first.rate(), 0)
        .flow(second, second.rate() * openShare, second.rate() * shutShare)
        .gate(shutShare, switches.over(total).toDouble())
        .law(
            k -> OptionalDouble.of(k <= onAt ? p[(int) k] : p[onAt] * Math.pow(load, k - onAt)),
            Arrays.stream(p).skip(1).sum() + tail)
        .totals(queue + first.rate() + second.rate() * openShare, queue);
  }

  /**
   * The weights of M/M/n, which past the lower threshold shrink by a quotient of geometric sums.
   */
  private static Scaled[] openWeights(BatchSystem system, double rate) {
    int onAt = system.gate().onAt();
    int width = onAt - system.gate().offAt();
    Scaled[] sums = geometricSums(rate / system.servers(), width);
    Scaled[] weights = new Scaled[onAt];
    Scaled ungated = Scaled.ONE;
    for (int k = 0; k < onAt; k++) {
      weights[k] = ungated.times(sums[Math.min(width, onAt - k)]).over(sums[width]);
      ungated = ungated.times(rate).over(system.busy(k + 1));
    }
    return weights;
  }

  /** The sums 1 + ratio + ratio<sup>2</sup> + ..., by their number of terms. */
  private static Scaled[] geometricSums(double ratio, int mostTerms) {
    return Stream.iterate(Scaled.ZERO, sum -> sum.times(ratio).plus(Scaled.ONE))
        .limit(mostTerms + 1L)
        .toArray(Scaled[]::new);
  }
}
