package org.queuecheck.validation.internal;

import java.util.function.Function;
import java.util.function.Supplier;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Measure;
import org.queuecheck.simulation.SimulationResult;
import org.queuecheck.validation.SweepPoint;

/** Something that was added to a case. */
public sealed interface Part {
  /** A measure to report. */
  record Wanted(Measure measure) implements Part {}

  /** The case's place in a sweep. */
  record Swept(SweepPoint point) implements Part {}

  /** A claim to judge. */
  record Claimed(Assertion claim) implements Part {}

  /** A user's solver. */
  record OwnSolver(Solver solver) implements Part {}

  /** A figure that the case computes for itself. */
  record Computed(Measure measure, Supplier<Answer> answer) implements Part {}

  /** A figure that the case computes from its simulation. */
  record FromRun(Measure measure, Function<SimulationResult, Answer> answer) implements Part {}
}
