package org.queuecheck.analytic.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.junit.jupiter.api.Test;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.chain.methods.SteadyState;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.Rule;
import org.queuecheck.analytic.internal.chain.space.StateSpace;
import org.queuecheck.core.Measure;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Uniform;

class FittedTimersTest {
  private static final Measure RESTING = Measure.custom("resting");

  /** Two timers start together. The first to expire ends both, and a rest of mean 1 follows. */
  private record Race(Phases first, Phases second) implements Rule<Integer> {
    @Override
    public Integer start() {
      return 0;
    }

    @Override
    public void transitions(Integer state, ObjDoubleConsumer<Integer> next) {
      if (state == 0) {
        for (int i = 0; i < first.size(); i++) {
          for (int j = 0; j < second.size(); j++) {
            next.accept(running(i, j), first.start(i) * second.start(j));
          }
        }
        return;
      }
      int i = (state - 1) / second.size();
      int j = (state - 1) % second.size();
      next.accept(0, first.exit(i) + second.exit(j));
      for (int to = 0; to < first.size(); to++) {
        next.accept(running(to, j), first.move(i, to));
      }
      for (int to = 0; to < second.size(); to++) {
        next.accept(running(i, to), second.move(j, to));
      }
    }

    private int running(int firstPhase, int secondPhase) {
      return 1 + firstPhase * second.size() + secondPhase;
    }

    @Override
    public int level(Integer state) {
      return Math.min(state, 1);
    }

    @Override
    public int[] encode(Integer state) {
      return new int[] {state};
    }

    @Override
    public Integer decode(int[] numbers) {
      return numbers[0];
    }
  }

  private static SolvedFit solve(Race race, Budget budget) {
    SteadyState<Integer> steady = SteadyState.of(StateSpace.explore(race, budget));
    double[] shares = new double[2];
    steady.forEach((state, share, expiries) -> shares[race.level(state)] += share);
    return new SolvedFit(
        measure ->
            Optional.of(Answer.exact("race", shares[0], 0)).filter(any -> measure.equals(RESTING)),
        List.of(shares[0], shares[1]),
        steady.work(),
        1);
  }

  private static Answer resting(Distribution first, Distribution second) {
    return new FittedTimers(List.of(first, second), 1, 1, false)
        .solve(
            "by-phases",
            false,
            (phases, budget) -> solve(new Race(phases.apply(first), phases.apply(second)), budget))
        .get(RESTING);
  }

  /** The race lasts the integral of (1 - t / 2)(1 - t / 3) from 0 to 2, which is 7 / 9. */
  @Test
  void solvesARuleWithTwoGeneralTimers() {
    Answer answer = resting(Uniform.between(0, 2), Uniform.between(0, 3));
    assertThat(answer.error()).isBetween(Math.abs(answer.value() - 9.0 / 16), 0.02);
    assertThat(answer.method()).isEqualTo("by-phases");
  }

  @Test
  void declinesTimersThatCanTie() {
    assertThatThrownBy(() -> resting(Deterministic.of(1), Deterministic.of(1.01)))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining("nearly constant");
  }
}
