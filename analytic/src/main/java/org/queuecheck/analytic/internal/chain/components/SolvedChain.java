package org.queuecheck.analytic.internal.chain.components;

import java.util.Optional;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.chain.methods.MatrixGeometric;
import org.queuecheck.analytic.internal.chain.methods.SteadyState;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Measure;

/** One chain of a model, solved, with the measures that it gives. */
final class SolvedChain implements Solution {
  private final String method;
  private final Parts parts;
  private final SteadyState<State> steady;
  private final Rewards rewards;
  private final NumbersPresent numbers;
  private final CustomerTimes times;
  private final Figures figures;

  SolvedChain(String method, Parts parts, SteadyState<State> steady, Budget budget) {
    this.method = method;
    this.parts = parts;
    this.steady = steady;
    rewards = new Rewards(parts, steady);
    numbers = new NumbersPresent(parts, steady);
    times = new CustomerTimes(method, parts, steady, rewards, budget);
    figures = new Figures(method, parts.model(), 0).onDemand(this::compute);
  }

  @Override
  public Optional<Answer> find(Measure measure) {
    return figures.find(measure);
  }

  Cuts cuts() {
    return parts.cuts();
  }

  double atCut(int dimension) {
    return rewards.atCut(dimension);
  }

  /** The largest share of time at any cut. */
  double atCut() {
    return IntStream.range(0, cuts().size()).mapToDouble(this::atCut).max().orElseThrow();
  }

  boolean reachesCut() {
    return rewards.reachesCut();
  }

  double[] distribution() {
    return numbers.total();
  }

  double work() {
    return steady.work();
  }

  private Optional<Answer> compute(Measure measure) {
    if (CustomerTimes.gives(measure)) {
      return steady instanceof MatrixGeometric ? Optional.empty() : times.find(measure);
    }
    if (StationShares.gives(measure)) {
      return new StationShares(parts, steady, rewards)
          .of(measure)
          .flatMap(amount -> amount.answer(method));
    }
    boolean ofNumbers =
        measure.kind() == Measure.Kind.PROBABILITY || measure.kind() == Measure.Kind.SD_NUMBER;
    return (ofNumbers ? numbers.of(measure) : new Means(parts, rewards).of(measure))
        .flatMap(amount -> amount.answer(method));
  }
}
