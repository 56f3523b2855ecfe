package org.queuecheck.validation.internal;

import java.util.List;
import java.util.OptionalLong;
import org.queuecheck.analytic.Solver;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.LocalThreads;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Listener;
import org.queuecheck.validation.Results;

/**
 * What the cases of one validation share.
 *
 * @param cases the number of cases in the run, which share its chance of a false alarm
 * @param effort the most events of one simulation, if not the default
 */
public record CaseRunner(
    Results.Settings settings,
    List<Solver> solvers,
    Workers workers,
    int cases,
    OptionalLong effort) {
  public CaseRunner(Results.Settings settings, List<Solver> solvers, Workers workers, int cases) {
    this(settings, solvers, workers, cases, OptionalLong.empty());
  }

  public CaseRunner(Results.Settings settings, List<Solver> solvers, int threads, int cases) {
    this(settings, solvers, new LocalThreads(threads), cases);
  }

  /** Solves, simulates and judges a case. */
  public CaseResult run(String scenario, CaseSpec spec) {
    return solve(scenario, spec, new Listener() {}).finish();
  }

  /** Starts a case by solving it. */
  public CaseRun solve(String scenario, CaseSpec spec, Listener listener) {
    var run = new CaseRun(this, scenario, spec, listener);
    run.solve();
    return run;
  }
}
