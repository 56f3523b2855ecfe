package org.queuecheck.analytic.internal.time;

import java.util.Set;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Costly;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.OnRequest;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.RuleSolver;
import org.queuecheck.analytic.internal.TimeSolver;
import org.queuecheck.analytic.internal.chain.components.ModelInTime;
import org.queuecheck.analytic.internal.chain.rules.RuleDiagram;
import org.queuecheck.analytic.internal.chain.rules.RuleInTime;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.core.internal.states.Specification;

/** Figures in time of any model whose times are all made of exponential phases. */
public final class Uniformization implements TimeSolver, RuleSolver, Costly {
  private static final String NAME = "uniformization";

  /** About ten seconds' worth for one question. */
  private static final Budget FULL = new Budget(1_000_000, 1.2e10);

  private final Budget budget;

  public Uniformization() {
    this(FULL);
  }

  private Uniformization(Budget budget) {
    this.budget = budget;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<Feature> features() {
    return Features.IN_TIME;
  }

  @Override
  public Solver brief() {
    return new Uniformization(Budget.BRIEF);
  }

  @Override
  public Solution solve(Model model) {
    Features.require(features(), model);
    return new OnRequest(
        measure -> Measures.resolve(model, measure),
        new ModelInTime(NAME, model, Uniformization::phasesOf, budget)::find);
  }

  @Override
  public Solution solve(StateModel<?> model) {
    Specification<?> rule = Specification.of(model);
    RuleDiagram.inTime(rule).generalTimes().forEach(Uniformization::phasesOf);
    return new OnRequest(
        rule::resolve, new RuleInTime<>(NAME, rule, Uniformization::phasesOf, budget)::find);
  }

  private static Phases phasesOf(Distribution law) {
    return Decline.ifEmpty(Phases.of(law), "it needs exponential or phase-type times, not " + law);
  }
}
