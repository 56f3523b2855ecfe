package org.queuecheck.analytic.internal.closed;

import java.util.List;
import java.util.function.IntFunction;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Distribution;

/**
 * The closed M/G/1/m system by its Markov chain at service starts: any service laws, thresholds and
 * capacity, for up to 30,000 sources. Time is quadratic in m and memory linear. A discrete law may
 * have 10^9 / m distinct values, and 10^7 at most; a geometric law counts those above 1e-320 in
 * probability.
 *
 * <p>Nothing cancels, so probabilities down to 1e-300 keep their relative accuracy, as far as the
 * law's own survival function does. The errors come from solving twice more, with the arrivals
 * during a service moved by their errors in each direction.
 */
public final class EmbeddedChain extends BuiltInSolver {
  private static final int MOST_SOURCES = 30_000;
  private static final double WORST_ERROR = 1e-3;

  public EmbeddedChain() {
    super(
        Feature.CLOSED_SOURCES,
        Feature.CAPACITY,
        Feature.OVERLOAD_SERVICE,
        Feature.LIFO,
        Feature.RANDOM_ORDER);
  }

  @Override
  public String name() {
    return "embedded-chain";
  }

  @Override
  protected Solution solveSupported(Model model) {
    ClosedServer system = ClosedServer.of(model);
    Decline.above(MOST_SOURCES, system.sources(), "sources");
    IntFunction<Solution> leaning = byLeaning(model, system);
    var solution =
        new SensitivityAnalysis(leaning.apply(0), List.of(leaning.apply(1), leaning.apply(-1)), 1);
    Answer mean = solution.get(Measure.meanNumber());
    Decline.unless(
        mean.error() <= WORST_ERROR * mean.value() + 1e-12,
        "the answer hangs on service times too rare for their law to give their chance");
    return solution;
  }

  private IntFunction<Solution> byLeaning(Model model, ClosedServer system) {
    if (system.overload().isEmpty()) {
      return inOneMode(model, system, 0);
    }
    Hysteresis control = system.overload().orElseThrow().control();
    Distribution overloadService = system.overload().orElseThrow().service();
    if (control.onAt() > (system.service().mean() == 0 ? 1 : system.mostAtStart())) {
      return inOneMode(model, system, 0);
    }
    if (control.offAt() == 0) {
      // No service starts with nobody present, so overload never ends.
      return inOneMode(model, system.withLaws(law -> overloadService), 1);
    }
    var main = new ArrivalEstimate(system.service(), system.sources() - 1, system.rate());
    var overload =
        new ArrivalEstimate(overloadService, system.sources() - control.offAt() - 1, system.rate());
    return direction -> {
      var starts =
          new ServiceStarts(system, control, main.leaning(direction), overload.leaning(direction));
      return figures(model, system, starts)
          .put(Measure.overloadShare(), starts.overloadShare(overloadService.mean()))
          .put(Measure.switchRate(), starts.switchRate());
    };
  }

  private IntFunction<Solution> inOneMode(Model model, ClosedServer system, double overloadShare) {
    var arrivals = new ArrivalEstimate(system.service(), system.sources() - 1, system.rate());
    return direction ->
        figures(model, system, new ServiceStarts(system, arrivals.leaning(direction)))
            .put(Measure.overloadShare(), overloadShare)
            .put(Measure.switchRate(), 0);
  }

  private Figures figures(Model model, ClosedServer system, ServiceStarts starts) {
    double rounding = 2e-12 + 1e-14 * system.sources();
    return system.fill(new Figures(name(), model, rounding), starts.shares());
  }
}
