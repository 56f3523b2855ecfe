package org.queuecheck.validation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.internal.Require;
import org.queuecheck.gpss.GpssModel;
import org.queuecheck.simulation.SimulationResult;
import org.queuecheck.validation.internal.CaseSpec;
import org.queuecheck.validation.internal.Part;
import org.queuecheck.validation.internal.Subject;

/**
 * One model with the claims made about it. It is immutable: each setting returns a changed copy.
 */
public final class Case {
  private final CaseSpec spec;

  private Case(CaseSpec spec) {
    this.spec = spec;
  }

  /** A case that is simulated, and solved by every method that takes its model. */
  public static Case of(String name, Model model) {
    return of(name, Subject.of(Require.present("Case", "model", model)));
  }

  /** A case that is simulated and solved, and reports every measure that its model declares. */
  public static Case of(String name, StateModel<?> model) {
    return of(name, Subject.of(Require.present("Case", "model", model)));
  }

  /**
   * A case that runs a GPSS model many times, and reports each figure as its SNA, such as {@code
   * Measure.custom("QA$LINE")}. If the model is a plain queueing network, its steady state is
   * solved too.
   */
  public static Case of(String name, GpssModel model) {
    return of(name, Subject.of(Require.present("Case", "model", model)));
  }

  static Case of(String name, Subject subject) {
    return create(name, Optional.of(subject));
  }

  /** A case of claims about {@link #figure figures} alone, such as a table of fitted parameters. */
  public static Case withoutModel(String name) {
    return create(name, Optional.empty());
  }

  private static Case create(String name, Optional<Subject> subject) {
    return new Case(new CaseSpec(Require.name("Case", name), subject, List.of()));
  }

  /** Adds measures beside the standard ones. */
  public Case measures(Measure... measures) {
    Case result = this;
    for (Measure measure : measures) {
      result = result.plus(new Part.Wanted(spec.resolve(measure)));
    }
    return result;
  }

  /** Adds a claim as printed; see {@link Claim#printed}. */
  public Case printed(String label, Measure measure, String text) {
    return claim(Claim.printed(label, measure, text));
  }

  /** Adds a computed claim; see {@link Claim#of}. */
  public Case claim(String label, Measure measure, double value) {
    return claim(Claim.of(label, measure, value));
  }

  /** Adds a claim. */
  public Case claim(Claim claim) {
    return measures(Require.present("Case", "claim", claim).assertion().measure())
        .plus(new Part.Claimed(claim.assertion()));
  }

  /** Adds a solver of your own, to be judged beside the built-in ones. */
  public Case solver(Solver solver) {
    Require.that(
        spec.subject().isPresent(),
        "Case: \"%s\" has no model to solve. Build it with Case.of(name, model).",
        name());
    return plus(new Part.OwnSolver(Require.present("Case", "solver", solver)));
  }

  /**
   * Adds a figure that is worked out when the case runs, for claims to be judged against. Under a
   * custom measure, a figure that a claim is {@link Claim#about about} belongs to its method, and
   * is not compared with those of other methods.
   */
  public Case figure(Measure measure, Supplier<Answer> answer) {
    return measures(measure)
        .plus(new Part.Computed(spec.resolve(measure), Require.present("Case", "answer", answer)));
  }

  /** Adds a {@link #figure} that is worked out from the case's simulation. */
  public Case figureFromRun(Measure measure, Function<SimulationResult, Answer> answer) {
    Require.that(
        spec.subject().isPresent(),
        "Case: \"%s\" has no model to simulate. Build it with Case.of(name, model).",
        name());
    return measures(measure)
        .plus(new Part.FromRun(spec.resolve(measure), Require.present("Case", "answer", answer)));
  }

  public String name() {
    return spec.name();
  }

  /** Its model, unless it has none or a {@link StateModel}. */
  public Optional<Model> model() {
    return spec.subject().flatMap(Subject::asModel);
  }

  Case at(SweepPoint point) {
    return plus(new Part.Swept(point));
  }

  CaseSpec spec() {
    return spec;
  }

  private Case plus(Part part) {
    return new Case(
        new CaseSpec(
            spec.name(),
            spec.subject(),
            Stream.concat(spec.parts().stream(), Stream.of(part)).toList()));
  }
}
