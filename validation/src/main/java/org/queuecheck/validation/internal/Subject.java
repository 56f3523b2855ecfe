package org.queuecheck.validation.internal;

import java.util.List;
import java.util.Optional;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;
import org.queuecheck.gpss.GpssModel;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Row;

/** What a case is about: a model, a state model or a GPSS model. */
public sealed interface Subject permits NamedModel, RuleModel, GpssProgram {
  static Subject of(GpssModel model) {
    return new GpssProgram(model);
  }

  static Subject of(Model model) {
    return new NamedModel(model);
  }

  static Subject of(StateModel<?> model) {
    return new RuleModel(model, true);
  }

  /** Refuses a rule with a mistake at once, as {@code Model.of} does a model. */
  static Subject checked(StateModel<?> model, boolean inTime) {
    Subject subject = of(model);
    subject.checkInTime();
    if (!inTime) {
      subject.check();
    }
    return subject;
  }

  /** The model, unless it is a state model. */
  Optional<Model> asModel();

  /** A measure in its one spelling. It refuses one that means nothing here. */
  Measure resolve(Measure measure);

  /** The measures that every case reports. */
  List<Measure> standardMeasures();

  /** The measures that every simulated case reports too, and that only a run can name. */
  default List<Measure> measuresOfRun() {
    return List.of();
  }

  /** Whether it states a run of its own, whose figures need no steady state. */
  default boolean hasOwnRun() {
    return false;
  }

  /** The rows of a simulated case, with what only this kind of subject can judge. */
  default List<Row> review(List<Row> rows, Review review) {
    return rows;
  }

  /** The means that a simulation's precision refers to. */
  List<Measure> mainMeans();

  CaseResult.ModelText text();

  /** Refuses what can be seen beforehand to have no answer, or no steady state. */
  void check();

  /** Refuses only what would spoil its figures in time. */
  default void checkInTime() {}

  default boolean needsSteadyState(Measure measure) {
    return !measure.isInTime();
  }

  /** The same subject, for the measures that need no steady state. */
  default Subject withoutSteadyState() {
    return this;
  }

  /** Whether its steady state is periodic. */
  default boolean repeats() {
    return false;
  }

  /** What a reader should know of how the model is understood. */
  List<String> notes();

  /** Whether a built-in solver is meant for this kind of model. */
  boolean suits(Solver solver);

  /** Solves it by one method, which may rest on the best answers that there are. */
  Solution solveBy(Solver solver, Solution best);

  /** Solves each measure, when it is asked for, by the best method that applies. */
  Solution solve();

  Simulation simulation();
}
