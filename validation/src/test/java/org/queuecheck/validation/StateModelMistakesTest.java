package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.core.Measure;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.simulation.Simulation;

/** Each mistake in a rule gets the same clear message from the simulation and from the solvers. */
class StateModelMistakesTest {
  /** Compares by identity. */
  private static final class Box {
    int content;
  }

  static Stream<Arguments> mistakes() {
    var random = new SplittableRandom(1);
    return Stream.of(
        Arguments.of(
            counting((k, events) -> events.atRate("up", 2.5 - k).to(k + 1)),
            "state 3, the event \"up\" has the rate -0.5"),
        Arguments.of(
            counting((k, events) -> events.atRate("up", 0.0 / k).to(k + 1)),
            "state 0, the event \"up\" has the rate NaN"),
        Arguments.of(
            counting((k, events) -> events.atRate("flip", 1).to(0.5, 0).to(0.4, 1)),
            "\"flip\" has chances that sum to 0.9"),
        Arguments.of(counting((k, events) -> events.atRate("flip", 1)), "\"flip\" leads nowhere"),
        Arguments.of(
            counting(
                (k, events) -> {
                  events.atRate("go", 1).to(0);
                  events.after("go", Deterministic.of(1)).to(1);
                }),
            "state 0, the event \"go\" is listed twice"),
        Arguments.of(
            counting((k, events) -> events.atRate("up", 1).to(k + 4 / (2 - k))),
            "state 2, the rule, at or after the event \"up\", threw java.lang.ArithmeticException"),
        Arguments.of(
            counting((k, events) -> events.atRate("jump", 1).to(random.nextInt(50) == 0 ? 1 : 0)),
            "\"jump\" differs from one call of the rule to the next"),
        Arguments.of(
            counting((k, events) -> events.atRate("up", k < 5 ? 1 : 0).to(k + 1)),
            "state 5, no event can happen"),
        Arguments.of(
            counting(
                (k, events) ->
                    events.atRate("go", 1).to(0.5, k == 0 ? 1 : k).to(0.5, k == 0 ? 2 : k)),
            "several closed classes of states. No events lead from the state 1 to the state 2"),
        Arguments.of(
            counting(
                (k, events) -> {
                  events
                      .atRate("out", 1)
                      .to(0.5, k == 0 ? 1 : k + Integer.signum(k))
                      .to(0.5, k == 0 ? -1 : k);
                  events.atRate("in", Math.abs(k) > 1 ? 2 : 0).to(k - Integer.signum(k));
                }),
            "several closed classes"));
  }

  static Stream<Arguments> mistakesInStatesAndMeasures() {
    return Stream.of(
        Arguments.of(
            StateModels.queue(0.5, Exponential.withRate(1)).frequency("served", "srve"),
            "\"served\" names the event \"srve\""),
        Arguments.of(
            StateModels.queue(0.5, Exponential.withRate(1)).average("inverse", k -> 1.0 / k),
            "state 0, the function \"inverse\" gives Infinity"),
        Arguments.of(
            StateModel.of(new Box(), (box, events) -> events.atRate("new", 1).to(new Box()))
                .average("content", box -> box.content),
            "\"new\" leads to a state that cannot be compared, as Box lacks equals"),
        Arguments.of(
            StateModel.of(
                    List.of(new int[1]),
                    (s, events) -> events.atRate("new", 1).to(List.of(new int[1])))
                .average("size", List::size),
            "as int[] lacks equals"),
        Arguments.of(
            StateModel.of(
                    new ArrayList<Integer>(),
                    (line, events) -> {
                      line.add(1);
                      events.atRate("join", 1).to(line);
                    })
                .average("size", List::size),
            "\"join\", has changed the state that it was given"),
        Arguments.of(
            StateModel.of(0, (k, events) -> events.atRate("stay", 1).to(k)),
            "no measure is declared"));
  }

  @ParameterizedTest
  @MethodSource({"mistakes", "mistakesInStatesAndMeasures"})
  void namesTheStateAndTheEvent(StateModel<?> model, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Simulation.of(model).run())
        .withMessageContaining(message);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Analytic.solve(model))
        .withMessageContaining(message);
  }

  static Stream<StateModel<?>> drifting() {
    return Stream.of(
        StateModels.queue(1.5, Exponential.withRate(1)),
        StateModel.of(
                "",
                (line, events) -> {
                  events.atRate("join", 2).to(line + "x");
                  events
                      .atRate("leave", line.isEmpty() ? 0 : 1)
                      .to(line.isEmpty() ? "" : line.substring(1));
                })
            .probability("empty", String::isEmpty));
  }

  @ParameterizedTest
  @MethodSource("drifting")
  @Tag("slow")
  void noticesADriftWithoutEnd(StateModel<?> model) {
    assertThatExceptionOfType(UnstableModelException.class)
        .isThrownBy(() -> Simulation.of(model).run())
        .withMessageContainingAll("drift away for ever", "up to the state");
    assertThatExceptionOfType(DeclinedException.class)
        .isThrownBy(() -> Analytic.solve(model))
        .withMessageContaining("drift away for ever");
  }

  @Test
  @Tag("slow")
  void aStateThatDoublesInEachStepIsRefusedBeforeItFillsTheHeap() {
    StateModel<String> model =
        StateModel.of("a", (text, events) -> events.atRate("double", 1).to(text + text))
            .average("length", String::length);
    assertThatExceptionOfType(UnstableModelException.class)
        .isThrownBy(() -> Simulation.of(model).run())
        .withMessageContaining("its states kept growing");
  }

  @Test
  void noticesThatTimeStandsStill() {
    StateModel<Integer> model =
        counting((k, events) -> events.after("flip", Deterministic.of(0)).to(1 - k));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Simulation.of(model).run())
        .withMessageContaining("\"flip\" is one of an endless series that takes no time");
  }

  @Test
  void findsAnEventThatIsListedOnlyFarOut() {
    StateModel<Integer> model =
        counting(
                (k, events) -> {
                  events.atRate(k < 30_000 ? "arrive" : "lose", 1).to(Math.min(30_000, k + 1));
                  events.atRate("serve", k > 0 ? 2 : 0).to(k - 1);
                })
            .frequency("lost", "lose");
    assertThat(Analytic.solve(model).get(Measure.custom("lost")).high()).isLessThan(1e-200);
  }

  private static StateModel<Integer> counting(StateModel.Rule<Integer> rule) {
    return StateModel.of(0, rule).average("count", k -> k);
  }
}
