package org.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuecheck.analytic.internal.time.Uniformization;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.Station;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.internal.Quadrature;

class InTimeTest {
  private static final Distribution UNIT = Exponential.withRate(1);
  private static final Station SERVER = Station.servers(1).service(UNIT);
  private static final Schedule RATES = Schedule.of(4).from(3, 9).from(6, 3);

  private static void assertHolds(
      Solution solution, String measure, double expected, double relative) {
    Answer answer = solution.get(Measure.parse(measure));
    assertThat(answer.value())
        .as(measure)
        .isCloseTo(expected, within(answer.error() + 1e-10 * expected));
    assertThat(answer.error()).as(measure).isLessThan(relative * expected);
  }

  @Test
  void givesTheReferenceValues() {
    Solution filling = Analytic.solve(Model.of(SERVER.startingWith(3), Flow.poisson(1.2)));
    assertHolds(filling, "meanNumber{6.5}", 4.7352334678, 1e-10);
    assertHolds(filling, "p(2){6.5}", 0.10608413852, 1e-10);
    assertHolds(filling, "meanNumber{1..6.5}", 3.9560275507, 1e-10);
    assertHolds(filling, "meanTimeUntil(10)", 24.57004698, 1e-8);
    Solution day =
        Analytic.solve(
            Model.of(
                Station.servers(Schedule.of(5).from(3, 8).from(6, 4)).service(UNIT),
                Flow.poisson(RATES).patience(Exponential.withRate(0.5))));
    assertHolds(day, "meanNumber{4.5}", 8.1734841164, 1e-10);
    assertHolds(day, "meanQueue{4.5}", 1.3139306528, 1e-10);
    assertHolds(day, "meanNumber{6.75}", 6.8244213138, 1e-10);
    assertHolds(day, "meanQueue{6.75}", 2.7016811897, 1e-10);
    assertThatThrownBy(() -> filling.get(Measure.meanNumber()))
        .isInstanceOf(UnstableModelException.class);
  }

  /** The repair shop of the paper on hysteretic service, from two present until it is empty. */
  @Test
  void agreesWithTheTransformsOfTheBusyPeriod() {
    record Shop(int present, boolean fast) {}

    Distribution usual = Erlang.withMean(2, 0.4);
    Distribution fast = Erlang.withMean(3, 0.2);
    Transforms transforms =
        Transforms.of(
            Model.of(
                Station.servers(1)
                    .service(usual)
                    .overloadService(Hysteresis.onAt(4).offAt(2), fast),
                Flow.closed(6, Exponential.withRate(0.5))));
    StateModel<Shop> shop =
        StateModel.of(
                new Shop(1, false),
                (s, events) -> {
                  if (s.present() > 0) {
                    int left = s.present() - 1;
                    events
                        .atRate("fail", 0.5 * (6 - s.present()))
                        .to(new Shop(s.present() + 1, s.fast()));
                    events
                        .after("mend", s.fast() ? fast : usual)
                        .to(new Shop(left, left >= (s.fast() ? 3 : 4)));
                  }
                })
            .probability("busy", s -> s.present() > 0)
            .probability("three", s -> s.present() == 3)
            .meanTimeUntil("idle", s -> s.present() == 0);
    Solution solution = Analytic.solveInTime(shop);
    double s = 0.7;
    ToDoubleFunction<String> transform =
        name ->
            Quadrature.of(
                time ->
                    Math.exp(-s * time) * solution.get(Measure.custom(name).atTime(time)).value(),
                new double[] {0, 0.5, 2, 8, 50});
    assertThat(transform.applyAsDouble("busy"))
        .isCloseTo(transforms.busyPeriodSurvival(s), withinPercentage(1e-8));
    assertThat(transform.applyAsDouble("three"))
        .isCloseTo(transforms.occupancy(1, s, 3), withinPercentage(1e-8));
    assertThat(solution.get(Measure.custom("idle")).value())
        .isCloseTo(transforms.busyPeriodSurvival(0), withinPercentage(1e-8));
    assertThat(1000 * solution.get(Measure.custom("busy").between(0, 1000)).value())
        .isCloseTo(transforms.busyPeriodSurvival(0), withinPercentage(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"m-t-g-infinity", "uniformization"})
  void infinitelyManyServersFollowTheirDifferentialEquation(String solver) {
    // m' = rate - m, from m(0) = 2.
    double atThree = 4 - 2 * Math.exp(-3);
    Station many = Station.infiniteServers().service(UNIT);
    Solution solution =
        Analytic.solver(solver).solve(Model.of(many.startingWith(2), Flow.poisson(RATES)));
    assertHolds(solution, "meanNumber{5}", 9 + (atThree - 9) * Math.exp(-2), 1e-9);
    assertHolds(solution, "meanNumber{0..3}", 4 - 2 * (1 - Math.exp(-3)) / 3, 1e-9);
    assertHolds(solution, "throughput{0..3}", (12 + 2 - atThree) / 3, 1e-9);
    assertHolds(
        solution,
        "p(0){1}",
        Math.exp(-4 * (1 - Math.exp(-1))) * Math.pow(1 - Math.exp(-1), 2),
        1e-9);
    assertHolds(solution, "meanResponse{2..7}", 1, 1e-8);
    assertHolds(
        Analytic.solver(solver).solve(Model.of(many, Flow.poisson(RATES.repeatingEvery(8)))),
        "meanNumber",
        45 / 8.0,
        1e-7);
  }

  @Test
  @Tag("slow")
  void theRangeOfAFitHoldsTheClosedForm() {
    // With uniform service up to 2, the mean at t below 2 is the rate times t - t^2 / 4.
    Model model =
        Model.of(Station.infiniteServers().service(Uniform.between(0, 2)), Flow.poisson(0.2));
    assertHolds(
        Analytic.solver("fitted-uniformization").solve(model), "meanNumber{1}", 0.2 * 0.75, 0.05);
  }

  @Test
  void aWaitThatMeetsAChangeOfStaffIsExact() {
    // Nobody serves before time 1, and then there is a server for nearly everyone.
    Model model =
        Model.of(
            Station.servers(Schedule.of(0).from(1, 60)).service(UNIT),
            Flow.poisson(1).patience(UNIT));
    Solution solution = Analytic.solve(model);
    assertHolds(solution, "waitTail(0.25){0..1}", 0.75 * Math.exp(-0.25), 1e-8);
    assertHolds(solution, "meanWait{0.5}", 1 - Math.exp(-0.5), 1e-9);
    assertHolds(solution, "abandonment{0..1}", Math.exp(-1), 1e-9);
  }

  @Test
  void aPassageAllowsForTheSchedule() {
    // It is the time of the first arrival.
    Schedule late = Schedule.of(0).from(2, 0.5);
    assertHolds(Analytic.solve(Model.of(SERVER, Flow.poisson(late))), "meanTimeUntil(1)", 4, 1e-9);
    assertHolds(
        Analytic.solve(Model.of(SERVER, Flow.poisson(late.repeatingEvery(3)))),
        "meanTimeUntil(1)",
        2 + 2 / (1 - Math.exp(-0.5)),
        1e-7);
    assertThat(
            Analytic.solve(Model.of(SERVER.capacity(3), Flow.poisson(late)))
                .get(Measure.meanTimeUntil(4))
                .value())
        .isInfinite();
  }

  @Test
  void aRarePassageKeepsItsDigits() {
    // Each step up from k takes 2^(k + 2) - 2 on average.
    assertHolds(
        Analytic.solve(Model.of(SERVER, Flow.poisson(0.5))),
        "meanTimeUntil(100)",
        0x1p102 - 204,
        1e-8);
  }

  @Test
  void aStiffModelGetsAnAnswerOrAReason() {
    record Flicker(boolean on, boolean worn) {}

    StateModel<Flicker> flicker =
        StateModel.of(
                new Flicker(true, false),
                (s, events) -> {
                  events.atRate("flip", 1e6).to(new Flicker(!s.on(), s.worn()));
                  events.atRate("wear", s.worn() ? 0 : 1e-6).to(new Flicker(s.on(), true));
                })
            .probability("new", s -> !s.worn());
    assertThat(Analytic.solveInTime(flicker).get(Measure.custom("new").atTime(1e6)).value())
        .isCloseTo(Math.exp(-1), within(1e-11));
    assertHolds(Analytic.solve(Model.of(SERVER, Flow.poisson(0.5))), "meanNumber{1e9}", 1, 1e-8);
    Solution growing = Analytic.solveInTime(Model.of(SERVER, Flow.poisson(2)));
    assertThatThrownBy(() -> growing.get(Measure.meanNumber().atTime(1e9)))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining("earlier time");
  }

  @Test
  void aFitDeclinesATimeThatItCannotResolve() {
    Distribution steep = Gamma.withMeanAndCv(1, 2);
    Solution solution =
        Analytic.solver("fitted-uniformization")
            .solve(
                Model.of(
                    Station.servers(Schedule.of(0).from(1, 1)).service(steep).startingWith(1),
                    Flow.poisson(Schedule.of(0).from(9, 0.5))));
    assertThatThrownBy(() -> solution.get(Measure.p(0).atTime(1.0001)))
        .hasMessageContaining("so short a time");
    assertHolds(solution, "p(0){2}", steep.cdf(1), 0.1);
  }

  @Test
  void aChangeFarSlowerThanTheCycleIsNotTakenForSettled() {
    // The server is down half of the time, but the first thousands of cycles hardly show it.
    Distribution ages = Exponential.withRate(1e-13);
    Model model =
        Model.of(
            SERVER.capacity(2).breakdowns(Breakdowns.of(ages, ages)),
            Flow.poisson(Schedule.of(1).from(1, 0).repeatingEvery(2)));
    assertThatThrownBy(() -> Analytic.solve(model).get(Measure.availability()))
        .hasMessageContaining("too slowly");
  }

  @Test
  void aPassageIsNotExtrapolatedFromCyclesInWhichNothingHappens() {
    // It takes 2 + 4 + 8 on average, and the first cycles suggest 2.
    Schedule flicker = Schedule.of(1).from(5e-12, 0).repeatingEvery(1e-11);
    Solution solution =
        new Uniformization().brief().solve(Model.of(SERVER.startingWith(2), Flow.poisson(flicker)));
    assertThatThrownBy(() -> solution.get(Measure.meanTimeUntil(3)))
        .isInstanceOf(DeclinedException.class);
  }

  @Test
  void aRuleThatHasEndedStaysSoAtAnyLaterTime() {
    StateModel<Integer> toss =
        StateModel.<Integer>of(
                0, (k, events) -> events.atRate("toss", k == 0 ? 1 : 0).to(0.3, 1).to(0.7, 2))
            .probability("heads", k -> k == 1);
    assertThat(Analytic.solveInTime(toss).get(Measure.custom("heads").atTime(1e9)).value())
        .isCloseTo(0.3, within(1e-10));
  }
}
