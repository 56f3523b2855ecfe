package org.queuecheck.analytic;

import static org.queuecheck.analytic.Agreement.agree;
import static org.queuecheck.analytic.Agreement.contains;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Exponential;

class PriorityMultiserverTest {
  private static final Station TWO = Station.servers(2).service(Exponential.withRate(5));

  @Test
  void threePrioritiesOnTwoServers() {
    Flow flow = Flow.poisson(3);
    Solution found = Analytic.solve(Model.of(TWO, flow.priority(2), flow.priority(1), flow));
    contains(found, "meanWait[flow1]", 0.1218045, 5e-8, 1e-10);
    contains(found, "meanWait[flow2]", 0.3045113, 5e-8, 1e-10);
    contains(found, "meanWait[flow3]", 2.1315789, 5e-8, 1e-10);
    contains(found, "p(0)", 0.1 / 1.9, 0, 1e-10);
  }

  @ParameterizedTest
  @EnumSource(names = {"FIFO", "LIFO", "PREEMPTIVE_RESUME"})
  void agreesWithTheChain(Discipline order) {
    Model model = Model.of(TWO.discipline(order), Flow.poisson(1).priority(1), Flow.poisson(2));
    agree(
        Analytic.solver("m-m-n-priority").solve(model),
        Analytic.solver("markov-chain").solve(model),
        1e-10,
        "meanWait[flow1] meanWait[flow2] meanNumber[flow2] meanQueue[flow1] meanResponse[flow1]"
            + " utilization[flow2] sdNumber p(3)");
  }

  /** The loads are 0.5 and 0.49, and the mean residual services 0.25 and 0.98. */
  @Test
  void twoPrioritiesOnOneServerReachALoadOf99Percent() {
    Station server =
        Station.servers(1)
            .service("high", Deterministic.of(1))
            .service("low", Exponential.withMean(2));
    Flow[] flows = {Flow.poisson(0.5).named("high").priority(1), Flow.poisson(0.245).named("low")};
    Solution waiting = Analytic.solve(Model.of(server, flows));
    contains(waiting, "meanWait[high]", 1.23 / 0.5, 0, 1e-9);
    contains(waiting, "meanWait[low]", 1.23 / 0.5 / 0.01, 0, 1e-9);
    Solution preempting =
        Analytic.solve(Model.of(server.discipline(Discipline.PREEMPTIVE_RESUME), flows));
    contains(preempting, "meanWait[high]", 0.25 / 0.5, 0, 1e-9);
    contains(preempting, "meanResponse[low]", 2 / 0.5 + 1.23 / 0.5 / 0.01, 0, 1e-9);
  }
}
