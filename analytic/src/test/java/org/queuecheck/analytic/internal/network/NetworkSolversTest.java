package org.queuecheck.analytic.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Exponential;

class NetworkSolversTest {
  private static final Route TANDEM = Route.startAt("a").link("a", "b", 1);
  private static final List<String> FLOWS = List.of("x", "y", "open");

  private static Station station(String name, int servers, double mean) {
    return Station.servers(servers).named(name).service(Exponential.withRate(1 / mean));
  }

  private static void check(Solution solution, String measure, double expected) {
    assertThat(solution.get(Measure.parse(measure)).value())
        .as(measure)
        .isCloseTo(expected, within(1e-10 * expected + 1e-300));
  }

  /** The stations are M/M/1 at load 1/2, M/M/2 at load 1/2 and M/G/infinity with mean 3. */
  @Test
  void openStationsAreIndependent() {
    Route route = TANDEM.link("b", "a", 0.5).link("b", "c", 0.5);
    Solution solution =
        new Jackson()
            .solve(
                Model.of(
                    List.of(
                        station("a", 1, 0.25),
                        station("b", 2, 0.5),
                        Station.infiniteServers().named("c").service(Deterministic.of(3))),
                    Flow.poisson(0.25).named("x").route(route),
                    Flow.poisson(0.75).route(route)));
    check(solution, "meanResponse", 1 + 4.0 / 3 + 3);
    check(solution, "meanWait", 0.5 + 1.0 / 3);
    check(solution, "meanWait[x]@b", 1.0 / 6);
    check(solution, "sdNumber", Math.sqrt(2 + 20.0 / 9 + 3));
    check(solution, "p(1)", Math.exp(-3) / 6 * (0.5 + 1 + 3));
    check(solution, "p(2)[x]@a", 0.8 * 0.2 * 0.2);
    check(solution, "utilization@b", 0.5);
  }

  /** Expected values: the birth and death chain, summed by mpmath with 60 digits. */
  @ParameterizedTest
  @CsvSource({
    "1, 0.2857142857142857, 0.7142857142857143",
    "20, 5.87081943951374, 0.0011578717249611128",
    "50, 30.000017883221368, 1.8337334330997793e-11",
    "90, 70.0, 4.127383362410032e-33",
    "1000, 980.0, 0.0",
    "5000, 4980.0, 0.0"
  })
  void eightServersStayStable(int customers, double mean, double empty) {
    Solution solution =
        new Convolution()
            .solve(
                Model.of(
                    List.of(
                        station("a", 8, 4),
                        Station.infiniteServers().named("b").service(Deterministic.of(3))),
                    Flow.closed(customers, Deterministic.of(7)).route(TANDEM)));
    check(solution, "meanNumber@a", mean);
    check(solution, "p(0)@a", empty);
    check(solution, "throughput", (customers - mean) / 10);
  }

  /** In a cycle of two equal servers, every split of the customers is as likely as any other. */
  @Test
  void thinkingMayTakeNoTime() {
    Solution solution =
        new Convolution()
            .solve(
                Model.of(
                    List.of(station("a", 1, 1), station("b", 1, 1)),
                    Flow.closed(1000, Deterministic.of(0)).route(TANDEM)));
    check(solution, "p(17)@b", 1.0 / 1001);
    check(solution, "throughput", 1000.0 / 1001);
    check(solution, "p(1000)", 1);
  }

  /** Sums the product form over every state; the open flow is cut where its tail is below 1e-20. */
  @Test
  void mixedNetworkMatchesEnumeration() {
    Station shared =
        station("b", 2, 0.7)
            .discipline(Discipline.PROCESSOR_SHARING)
            .service("y", Deterministic.of(1.5));
    Solution solution =
        new Convolution()
            .solve(
                Model.of(
                    List.of(station("a", 3, 1), shared),
                    Flow.closed(3, Exponential.withRate(0.5)).named("x").route(TANDEM),
                    Flow.closed(2, Deterministic.of(1)).named("y").route(TANDEM),
                    Flow.poisson(0.9).named("open").route(Route.startAt("a"))));
    for (int i = 0; i < FLOWS.size(); i++) {
      int flow = i;
      String scope = "[" + FLOWS.get(flow) + "]@a";
      double mean = mean(n -> n[flow]);
      check(solution, "meanNumber" + scope, mean);
      check(solution, "sdNumber" + scope, Math.sqrt(mean(n -> Math.pow(n[flow] - mean, 2))));
      check(solution, "p(2)" + scope, mean(n -> n[flow] == 2 ? 1 : 0));
      double queue = mean(n -> n[flow] * Math.max(0, 1 - 3.0 / Math.max(1, atFirst(n))));
      check(solution, "meanQueue" + scope, queue);
      check(solution, "throughput" + scope, mean - queue);
    }
    double mean = mean(NetworkSolversTest::atFirst);
    check(solution, "sdNumber@a", Math.sqrt(mean(n -> Math.pow(atFirst(n) - mean, 2))));
    check(solution, "p(4)@a", mean(n -> atFirst(n) == 4 ? 1 : 0));
    check(solution, "meanNumber", mean(n -> atFirst(n) + n[3] + n[4]));
    check(solution, "p(1)[y]", mean(n -> n[1] + n[4] == 1 ? 1 : 0));
    check(solution, "meanWait@b", 0);
  }

  private static int atFirst(int[] state) {
    return state[0] + state[1] + state[2];
  }

  /** A state counts x, y and the open flow at the first station, then x and y at the second. */
  private static double mean(ToDoubleFunction<int[]> value) {
    double total = 0;
    double sum = 0;
    for (int code = 0; code < 144 * 70; code++) {
      int[] n = {code % 4, code / 4 % 3, code / 144, code / 12 % 4, code / 48 % 3};
      if (n[0] + n[3] <= 3 && n[1] + n[4] <= 2) {
        double weight =
            power(1, n[0])
                * power(1, n[1])
                * power(0.9, n[2])
                * crowding(atFirst(n), 3)
                * power(0.7, n[3])
                * power(1.5, n[4])
                * crowding(n[3] + n[4], 2)
                * power(2, 3 - n[0] - n[3])
                * power(1, 2 - n[1] - n[4]);
        total += weight;
        sum += weight * value.applyAsDouble(n);
      }
    }
    return sum / total;
  }

  private static double power(double demand, int count) {
    return count == 0 ? 1 : power(demand, count - 1) * demand / count;
  }

  private static double crowding(int count, int servers) {
    return count <= servers ? 1 : crowding(count - 1, servers) * count / servers;
  }

  /** Expected values: src/test/python/mean_value_analysis.py. */
  @Test
  void solvesThreeClassesOfAHundred() {
    double[][] demands = {{100, 180, 280}, {140, 10, 160}, {200, 70, 150}};
    double[] thinkTimes = {2400, 1800, 2100};
    var stations = new ArrayList<Station>();
    var flows = new Flow[3];
    for (int i = 0; i < 3; i++) {
      Station station =
          Station.servers(1)
              .named("abc".substring(i, i + 1))
              .discipline(Discipline.PROCESSOR_SHARING);
      for (int flow = 0; flow < 3; flow++) {
        station = station.service("flow" + (flow + 1), Exponential.withMean(demands[i][flow]));
      }
      stations.add(station);
      flows[i] =
          Flow.closed(100, Exponential.withMean(thinkTimes[i])).route(TANDEM.link("b", "c", 1));
    }
    Solution solution = new Convolution().solve(Model.of(stations, flows));
    check(solution, "throughput[flow1]", 0.003069456027309);
    check(solution, "throughput[flow2]", 0.001927953009653);
    check(solution, "throughput[flow3]", 0.001235795912613);
    check(solution, "meanNumber@a", 273.2995311408);
    check(solution, "meanNumber@b", 1.812692319681);
    check(solution, "meanNumber@c", 11.45559524012);
  }

  @Test
  void declinesByName() {
    Station plain = station("b", 1, 1);
    Flow flow = Flow.closed(5, Exponential.withRate(1)).named("x").route(TANDEM);
    declines(plain.capacity(4), "room for every customer in flow \"x\" at station \"b\"", flow);
    declines(plain.service(Deterministic.of(1)), "for all flows, at station \"b\"", flow);
    declines(plain, "batch arrivals", flow.batches(0.5, 0.5));
    declines(plain, "impatient customers in flow \"x\"", flow.patience(Deterministic.of(1)));
    declines(plain, "equal priorities at station \"a\"", flow, flow.named("y").priority(1));
    Flow many = Flow.closed(300, Deterministic.of(1)).route(TANDEM);
    declines(plain, "populations", many, many, many);
    declines(
        station("b", 90_000, 1),
        "multiplications",
        Flow.closed(100_000, Deterministic.of(1)).route(TANDEM));
  }

  private static void declines(Station second, String reason, Flow... flows) {
    Model model = Model.of(List.of(station("a", 1, 1), second), flows);
    assertThatThrownBy(() -> new Convolution().solve(model))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining(reason);
  }
}
