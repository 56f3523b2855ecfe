package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Costly;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.simulation.Generator;
import org.queuecheck.simulation.internal.LocalThreads;
import org.queuecheck.validation.internal.CaseRunner;

/**
 * Cross-checks the figures in time of random models, some of them on schedules: 10 by default, and
 * any range with -Dmodels=2000 -DfirstModel=500. The chance of any false alarm is at most 1%.
 */
class RandomTimesTest {
  private static final int FIRST = Integer.getInteger("firstModel", 0);
  private static final int MODELS = Integer.getInteger("models", 10);

  @Test
  @Tag("slow")
  void solversAndSimulationNeverDisagree() {
    var runner =
        new CaseRunner(
            new Results.Settings(1, 0.03, false, Generator.XOSHIRO, false, Results.Sides.BOTH),
            Analytic.solvers().stream()
                .filter(Solver::answersInTime)
                .map(solver -> solver instanceof Costly costly ? costly.brief() : solver)
                .toList(),
            new LocalThreads(1),
            MODELS,
            OptionalLong.of(3_000_000));
    List<List<Verdict>> verdicts =
        LocalThreads.map(
            Runtime.getRuntime().availableProcessors(),
            IntStream.range(FIRST, FIRST + MODELS).boxed().toList(),
            number -> check(runner, number));
    List<Verdict> all = verdicts.stream().flatMap(List::stream).toList();
    long solved = verdicts.stream().filter(own -> own.contains(Verdict.AGREES)).count();
    System.out.println(
        solved
            + " of "
            + MODELS
            + " models solved in time: "
            + all.stream().collect(Collectors.groupingBy(each -> each, Collectors.counting())));
    assertThat(all).doesNotContain(Verdict.DISAGREES);
    assertThat(solved).isGreaterThan(MODELS / 2);
  }

  /** A case that fails counts as a disagreement. */
  private static List<Verdict> check(CaseRunner runner, int number) {
    var dice = new Dice(new SplittableRandom(-number));
    Model model = inTime(RandomModel.number(number), dice);
    CaseResult result =
        runner.run(
            "random", Case.of("model " + number, model).measures(measures(model, dice)).spec());
    List<Row> wrong =
        result.rows().stream()
            .filter(row -> row.verdict().equals(Optional.of(Verdict.DISAGREES)))
            .limit(2)
            .toList();
    if (result.failure() != null || !wrong.isEmpty()) {
      System.out.println(
          result.name()
              + ": "
              + result.failure()
              + wrong
              + "\n  "
              + RandomFeatures.withLambdas(model.toString()));
      return List.of(Verdict.DISAGREES);
    }
    return result.rows().stream()
        .filter(row -> row.kind() == Row.Kind.SOLVER)
        .flatMap(row -> row.verdict().stream())
        .toList();
  }

  /** Sometimes puts a station of its own on a schedule, with a flow on another. */
  private static Model inTime(Model drawn, Dice dice) {
    var stations = new ArrayList<>(drawn.stations());
    Flow[] flows = drawn.flows().toArray(Flow[]::new);
    UnaryOperator<Schedule> repeated =
        dice.chance(0.4) ? schedule -> schedule.repeatingEvery(4) : schedule -> schedule;
    Station old = stations.get(0);
    if (dice.chance(0.5)) {
      Station staffed =
          Station.servers(
                  repeated.apply(
                      Schedule.of(dice.pick(0, 1, 3))
                          .from(1, dice.pick(0, 2, 4))
                          .from(2.5, dice.pick(2, 3))))
              .named(old.name())
              .capacity(Math.min(6, old.capacity()))
              .discipline(old.discipline())
              .service(
                  old.serviceOf(flows[0].name()).orElse(ServiceTime.of(Exponential.withRate(1))));
      stations.set(
          0,
          old.setup()
              .map(staffed::setup)
              .or(() -> old.vacations().map(staffed::vacations))
              .orElse(staffed));
    }
    if (dice.chance(0.4)) {
      Flow timed =
          Flow.poisson(repeated.apply(Schedule.of(dice.pick(0.0, 0.5)).from(1.5, 1.2).from(3, 0.3)))
              .named(flows[0].name())
              .route(drawn.routeOf(flows[0]))
              .priority(flows[0].priority())
              .batches(flows[0].batchSize())
              .volume(flows[0].volume().orElse(Deterministic.of(0.1)));
      flows[0] = flows[0].patience().map(timed::patience).orElse(timed);
    }
    stations.set(0, stations.get(0).startingWith(dice.pick(0, 0, 1, 2)));
    try {
      return Model.of(stations, flows);
    } catch (IllegalArgumentException refused) {
      return drawn;
    }
  }

  private static Measure[] measures(Model model, Dice dice) {
    Flow flow = model.flows().get(model.flows().size() - 1);
    String first = model.routeOf(flow).stationsAt(model.routeOf(flow).start()).get(0);
    Station last = model.stations().get(model.stations().size() - 1);
    Stream<Measure> further =
        Stream.of(
            Measure.p(1),
            Measure.waitTail(0.7).forFlow(flow.name()).at(first),
            Measure.responseQuantile(0.8).forFlow(flow.name()),
            Measure.pAtArrival(1).forFlow(flow.name()).at(first));
    double time = dice.pick(1.0, 2.2, 5.0);
    return Stream.concat(
            Stream.concat(Measures.standard(model).stream(), further)
                .flatMap(measure -> Stream.of(measure.between(0.5, 3.2), measure.atTime(time)))
                .filter(
                    measure ->
                        !Measures.isOfCustomers(measure)
                            || !measure.time().orElseThrow().isInstant()
                            || measure.flow().isPresent()
                            || model.flows().size() == 1),
            Stream.of(Measure.meanTimeUntil(2), Measure.meanTimeUntil(1).at(last.name())))
        .toArray(Measure[]::new);
  }
}
