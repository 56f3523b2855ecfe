package org.queuecheck.simulation.internal.rules;

import java.util.List;
import java.util.Optional;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.simulation.internal.Estimates;
import org.queuecheck.simulation.internal.Ratio;

/** Says for each measure of a state model which two sums it is the ratio of. */
record RuleEstimates<S>(Specification<S> model, List<RuleReplication.Result> runs)
    implements Estimates {
  @Override
  public Optional<Ratio> of(Measure measure) {
    return model.find(measure).flatMap(this::of);
  }

  private Optional<Ratio> of(Quantity<S> quantity) {
    if (quantity instanceof Quantity.Passage<S> passage) {
      List<Passages> all = passages(passage);
      return Ratio.of(all, Passages::time, one -> (double) one.count())
          .filter(ratio -> Double.isFinite(ratio.value()));
    }
    if (quantity instanceof Quantity.Quotient<S> quotient) {
      return Ratio.of(
          runs,
          run -> run.tally().rewards[quotient.numerator()],
          run -> run.tally().rewards[quotient.denominator()]);
    }
    int index = model.rewards().indexOf(quantity);
    return Ratio.of(runs, run -> run.tally().rewards[index], run -> run.tally().time);
  }

  /** None in a pilot run. */
  List<Passages> passages(Quantity.Passage<S> passage) {
    int index = model.passages().indexOf(passage);
    return runs.stream().flatMap(run -> run.passages().stream().skip(index).limit(1)).toList();
  }

  Tally total() {
    return Tally.sumOf(runs.stream().map(RuleReplication.Result::tally).toList());
  }
}
