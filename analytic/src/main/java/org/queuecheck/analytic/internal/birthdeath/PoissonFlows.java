package org.queuecheck.analytic.internal.birthdeath;

import java.util.Optional;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;

/** The figures of each of several Poisson flows that are admitted alike and wait alike. */
record PoissonFlows(Shape shape, Figures figures) implements Solution {
  static Figures addTo(Shape shape, Figures figures) {
    return shape.model().flows().size() == 1
        ? figures
        : figures.onDemand(new PoissonFlows(shape, figures));
  }

  @Override
  public Optional<Answer> find(Measure measure) {
    return measure
        .flow()
        .flatMap(
            name ->
                find(measure.allFlows(), shape.model().flows().get(shape.model().flowIndex(name))));
  }

  private Optional<Answer> find(Measure total, Flow flow) {
    double rate = BirthDeathQueue.poissonRate(shape);
    double share = Shape.rate(flow) / rate;
    // Service laws differ only where nobody waits, and there a stay is a service.
    double length = shape.service(flow).mean() * rate / ErlangB.load(shape);
    return switch (total.kind()) {
      case LOSS, ABANDONMENT, MEAN_WAIT, WAIT_TAIL, WAIT_QUANTILE, RESPONSE_QUANTILE ->
          figures.find(total);
      case THROUGHPUT, MEAN_QUEUE -> scaled(total, share);
      case MEAN_NUMBER, UTILIZATION -> scaled(total, share * length);
      case MEAN_RESPONSE -> scaled(total, length);
      default -> Optional.empty();
    };
  }

  private Optional<Answer> scaled(Measure total, double factor) {
    return figures.find(total).map(answer -> figures.answer(factor * answer.value()));
  }
}
