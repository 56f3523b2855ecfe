package org.queuecheck.validation.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.gpss.GpssModel;
import org.queuecheck.gpss.internal.Content;
import org.queuecheck.gpss.internal.network.Network;
import org.queuecheck.gpss.internal.study.Study;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.internal.Simulations;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Row;

/** A GPSS model, as the subject of a case. Its custom measures are the figures of its own run. */
final class GpssProgram implements Subject {
  private final Content content;
  private final Study study;
  private final Optional<Subject> recognised;
  private @Nullable List<Measure> figures;

  GpssProgram(GpssModel model) {
    content = Content.of(model);
    study = new Study(content.program());
    recognised = study.network().map(network -> Subject.of(network.model()));
  }

  @Override
  public Optional<Model> asModel() {
    return study.network().map(Network::model);
  }

  @Override
  public Measure resolve(Measure measure) {
    return study.resolve(measure);
  }

  @Override
  public List<Measure> standardMeasures() {
    return study.network().map(Network::measures).orElse(List.of());
  }

  @Override
  public synchronized List<Measure> measuresOfRun() {
    if (figures == null) {
      Stream<Measure> counts =
          content.saved().stream()
              .flatMap(report -> report.figures().keySet().stream())
              .filter(name -> name.startsWith("W$"))
              .map(Measure::custom);
      figures = Stream.concat(study.figures().stream(), counts).distinct().toList();
    }
    return figures;
  }

  @Override
  public List<Measure> mainMeans() {
    return standardMeasures();
  }

  @Override
  public CaseResult.ModelText text() {
    Optional<CaseResult.ModelText> model = recognised.map(Subject::text);
    return new CaseResult.ModelText(
        content.text(),
        model.map(CaseResult.ModelText::kendall).orElse("GPSS"),
        "A GPSS model of "
            + content.program().blocks().size()
            + " blocks. A figure that is named as an SNA is the mean over independent runs of the"
            + " model as it is written."
            + model
                .map(
                    text ->
                        " The other measures are those of its steady state, from a long run of the"
                            + " same blocks and from the solvers, as this network: "
                            + text.words())
                .orElse(""));
  }

  @Override
  public void check() {
    study.requireNetwork();
    recognised.ifPresent(Subject::check);
  }

  @Override
  public boolean hasOwnRun() {
    return true;
  }

  @Override
  public boolean needsSteadyState(Measure measure) {
    return measure.kind() != Measure.Kind.CUSTOM;
  }

  @Override
  public List<String> notes() {
    return content.notes();
  }

  @Override
  public boolean suits(Solver solver) {
    return recognised.isPresent();
  }

  @Override
  public Solution solveBy(Solver solver, Solution best) {
    return recognised.orElseThrow().solveBy(solver, best);
  }

  @Override
  public Solution solve() {
    return Analytic.solve(study.requireNetwork().model());
  }

  @Override
  public Simulation simulation() {
    return Simulations.of(study);
  }

  @Override
  public List<Row> review(List<Row> rows, Review review) {
    var gpss = new GpssRows(content, rows, review);
    study.network().ifPresent(gpss::noteDistances);
    return gpss.withSavedReports();
  }
}
