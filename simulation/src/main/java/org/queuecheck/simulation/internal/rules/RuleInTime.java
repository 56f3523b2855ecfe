package org.queuecheck.simulation.internal.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.core.internal.states.Transitions;
import org.queuecheck.simulation.internal.random.Streams;
import org.queuecheck.simulation.internal.time.Course;
import org.queuecheck.simulation.internal.time.InTime;
import org.queuecheck.simulation.internal.time.PathSums;

/** What is known of a state model's figures in time without a run. */
public record RuleInTime<S>(Specification<S> model) implements InTime {
  @Override
  public Course begin(Streams streams, List<Measure> measures, PathSums sums) {
    return new RuleCourse<>(model, streams);
  }

  @Override
  public Optional<String> obstacle(Measure measure) {
    return model.find(measure.longRun()).isPresent()
        ? Optional.empty()
        : Optional.of("is not declared. Use one of " + model.measures());
  }

  @Override
  public boolean isSurelyZero(Measure measure) {
    return measure.time().orElseThrow().to() == 0
        && new Transitions<>(model)
            .from(model.start()).stream()
                .allMatch(event -> event.timer() == null || event.timer().cdf(0) == 0);
  }

  @Override
  public ToDoubleFunction<Measure> largestSteps() {
    var reachable = new Reachable<>(model);
    var known = new HashMap<Measure, Double>();
    return measure ->
        known.computeIfAbsent(
            measure.longRun(),
            plain ->
                model.find(plain).orElseThrow() instanceof Quantity.Average<S> average
                        && !average.measure().isShare()
                    ? reachable.largestStep(average)
                    : 0.0);
  }

  /** An average may be negative in a state that the run has not seen. */
  @Override
  public boolean isSigned(Measure measure) {
    return !measure.isShare()
        && model.find(measure.longRun()).filter(Quantity.Frequency.class::isInstance).isEmpty();
  }
}
