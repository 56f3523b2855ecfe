package org.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.distribution.Weibull;
import org.queuecheck.core.internal.Measures;

/** A change of the time unit scales times and rates, and changes nothing else. */
class TimeUnitTest {
  private static final double[] UNITS = {1e-89, 1e89};

  static List<String> solvers() {
    return Analytic.solvers().stream()
        .filter(solver -> !solver.answersInTime())
        .map(Solver::name)
        .toList();
  }

  /** Models whose mean times are from 0.1 to 10 units. */
  static List<Model> models(double unit) {
    Station one = Station.servers(1).service(Exponential.withMean(unit));
    Station two = Station.servers(2).service(Exponential.withMean(unit));
    Flow open = Flow.poisson(0.3 / unit);
    Flow closed = Flow.closed(4, Exponential.withMean(5 * unit));
    Flow sized = open.volume(Uniform.between(0, 2));
    Route route = Route.startAt("a").link("a", "b", 0.5);
    List<Station> network = List.of(one.named("a"), two.named("b"));
    return List.of(
        Model.of(one, open),
        Model.of(two, open.patience(Uniform.between(0.2 * unit, 1.5 * unit))),
        Model.of(two, Flow.open(Uniform.between(0.2 * unit, 1.5 * unit))),
        Model.of(
            one.service(Uniform.between(0, 2 * unit)), Flow.open(Deterministic.of(1.5 * unit))),
        Model.of(two.capacity(2), open),
        Model.of(two, open.patience(Exponential.withMean(unit))),
        Model.of(two, closed),
        Model.of(one, open, open.blockedBy(new Hysteresis(6, 2))),
        Model.of(two.memory(3).capacity(4), sized),
        Model.of(two.memory(3).capacity(2), sized),
        Model.of(one.memory(3).capacity(4).discipline(Discipline.PROCESSOR_SHARING), sized),
        Model.of(one.discipline(Discipline.PROCESSOR_SHARING), open),
        Model.of(one.discipline(Discipline.PREEMPTIVE_RESUME), open, open.priority(1)),
        Model.of(Station.infiniteServers().service(Uniform.between(0, 2 * unit)), open),
        Model.of(network, open.route(route)),
        Model.of(network, closed.route(route)),
        Model.of(one.service(Deterministic.of(unit)), open),
        Model.of(
            one.service(Pareto.withMeanAndShape(unit, 1.5)), Flow.open(Deterministic.of(2 * unit))),
        Model.of(one, Flow.open(Weibull.withMeanAndCv(2 * unit, 0.5))),
        Model.of(one.service(Pareto.withMeanAndShape(unit, 2.5)), open.priority(1), open),
        Model.of(one.service(Erlang.withMean(2, unit)), closed),
        Model.of(two.service(PhaseType.series(2 / unit, 3 / unit)), closed),
        Model.of(one.service(Gamma.withMeanAndCv(unit, 0.8)), closed),
        Model.of(one.service(Lognormal.withMeanAndCv(unit, 0.5)).capacity(3), open),
        Model.of(one.capacity(1), open.retrying(Retrial.after(Exponential.withMean(unit)))),
        Model.of(
            one.vacations(Vacations.single(Uniform.between(0, unit))).setup(Deterministic.of(unit)),
            open),
        Model.of(
            one.service(Uniform.between(0, unit))
                .breakdowns(
                    Breakdowns.of(Exponential.withMean(unit), Deterministic.of(unit / 2))
                        .restarting()),
            open),
        Model.of(one.discipline(Discipline.SHORTEST_FIRST), open),
        Model.of(
            one.service("flow2", Deterministic.of(unit)).discipline(Discipline.SHORTEST_REMAINING),
            open,
            open),
        Model.of(
            List.of(one.named("a"), one.named("b")),
            open.route(Route.startAt("both").allOf("both", "a", "b"))));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  @Tag("slow")
  void everySolverGivesTheSameInEveryUnit(String name) {
    int compared = 0;
    for (int i = 0; i < models(1).size(); i++) {
      List<Optional<Answer>> expected = answers(name, i, 1);
      for (double unit : UNITS) {
        List<Optional<Answer>> found = answers(name, i, unit);
        assertThat(found.stream().map(Optional::isPresent).toList())
            .as("%s", models(unit).get(i))
            .isEqualTo(expected.stream().map(Optional::isPresent).toList());
        for (int k = 0; k < found.size(); k++) {
          if (found.get(k).isPresent()) {
            Answer one = expected.get(k).orElseThrow();
            Answer other = found.get(k).orElseThrow();
            assertThat(other.value())
                .as("answer %d in %s", k, models(unit).get(i))
                .isCloseTo(one.value(), within(one.error() + other.error()));
            assertThat(other.error())
                .as("error %d in %s", k, models(unit).get(i))
                .isLessThanOrEqualTo(100 * one.error() + 1e-8);
            compared++;
          }
        }
      }
    }
    assertThat(compared).isPositive();
  }

  /** The answers, taken back to the unit 1. */
  private static List<Optional<Answer>> answers(String name, int index, double unit) {
    Model model = models(unit).get(index);
    var measures = new ArrayList<>(Measures.standard(model));
    measures.addAll(List.of(Measure.p(1), Measure.waitTail(0.7 * unit)));
    if (index < 7) {
      measures.addAll(
          List.of(
              Measure.waitQuantile(0.99),
              Measure.responseQuantile(0.9),
              Measure.meanBusyPeriod(),
              Measure.busyPeriodTail(unit)));
    }
    try {
      Solution solution = Analytic.solver(name).solve(model);
      return measures.stream()
          .map(each -> solution.find(each).map(answer -> scaled(answer, each, unit)))
          .toList();
    } catch (DeclinedException declined) {
      return List.of();
    }
  }

  private static Answer scaled(Answer answer, Measure measure, double unit) {
    double factor =
        switch (measure.kind()) {
          case MEAN_WAIT, MEAN_RESPONSE, MEAN_BUSY_PERIOD, WAIT_QUANTILE, RESPONSE_QUANTILE ->
              1 / unit;
          case THROUGHPUT, SWITCH_RATE -> unit;
          default -> 1;
        };
    return Answer.exact(answer.method(), answer.value() * factor, answer.error() * factor);
  }

  @Test
  void refusesAUnitBeyondTheRange() {
    for (double rate : new double[] {1e-300, 1e-91, 1e91, 1e300}) {
      assertThatIllegalArgumentException()
          .isThrownBy(
              () ->
                  Model.of(
                      Station.servers(1).service(Exponential.withRate(2 * rate)),
                      Flow.poisson(rate)))
          .withMessageContainingAll("is out of range", "Choose a time unit");
    }
  }
}
