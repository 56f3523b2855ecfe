package org.queuecheck.analytic.internal.birthdeath;

import java.util.List;
import java.util.Optional;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.TailQuantiles;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;

/** The service levels of a station where nobody waits, so that a response is a service. */
record ImmediateService(Shape shape, Figures figures) {
  /** A law of the user's own may know its survival function no better than this. */
  private static final double ERROR = 1e-12;

  void addServiceLevels() {
    figures.onDemand(
        measure ->
            switch (measure.kind()) {
              case WAIT_TAIL, WAIT_QUANTILE -> Optional.of(figures.answer(0));
              case RESPONSE_QUANTILE -> ofOneLaw(measure);
              default -> Optional.empty();
            });
    List<Flow> flows = shape.model().flows();
    if (flows.size() > 1) {
      double rate = BirthDeathQueue.poissonRate(shape);
      TailQuantiles.ofExact(
              figures.answer(0).method(),
              time ->
                  flows.stream()
                          .mapToDouble(
                              flow -> Shape.rate(flow) * shape.service(flow).survival(time))
                          .sum()
                      / rate,
              ERROR,
              ErlangB.load(shape) / rate)
          .addAsResponse(figures);
    }
  }

  private Optional<Answer> ofOneLaw(Measure measure) {
    List<Distribution> laws =
        shape.model().flows().stream()
            .filter(flow -> measure.flow().map(flow.name()::equals).orElse(true))
            .map(shape::service)
            .distinct()
            .toList();
    // Eight chances of 0.1 add up to just under 0.8, and must still reach that share.
    double share = measure.arguments()[0] * (laws.get(0) instanceof Discrete ? 1 - ERROR : 1);
    return laws.size() == 1
        ? Optional.of(figures.answer(laws.get(0).quantile(share)))
        : Optional.empty();
  }
}
