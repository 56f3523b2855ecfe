package org.queuecheck.validation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Uniform;

class ModelTextTest {
  private static final Distribution UNIT = Exponential.withRate(1);
  private static final Distribution THREE = Deterministic.of(3);
  private static final Station TWO = Station.servers(2).service(UNIT);
  private static final Flow FLOW = Flow.poisson(1);
  private static final Hysteresis SWITCH = Hysteresis.onAt(5).offAt(2);

  @Test
  void kendallNotationShowsLimitsOnlyWhereThereAreSome() {
    Station station = Station.servers(3).service(UNIT);
    assertThat(new Kendall(Model.of(station, Flow.poisson(1))).text()).isEqualTo("M/M/3");
    assertThat(new Kendall(Model.of(station.capacity(7), Flow.poisson(1).batches(0.5, 0.5))).text())
        .isEqualTo("M^X/M/3/7");
    assertThat(
            new Kendall(Model.of(station.service(Erlang.withMean(2, 1)), Flow.closed(9, UNIT)))
                .text())
        .isEqualTo("M/E2/3//9");
    assertThat(new Kendall(Model.of(station, Flow.open(Deterministic.of(1)).patience(UNIT))).text())
        .isEqualTo("D/M/3+M");
    assertThat(
            new Kendall(
                    Model.of(
                        station.memory(4).discipline(Discipline.PROCESSOR_SHARING),
                        Flow.poisson(1).volume(UNIT)))
                .text())
        .isEqualTo("M/M/3/(inf,V=4) PS");
  }

  private static Arguments reads(Station station, Flow flow, String notation, String words) {
    return Arguments.of(Model.of(station, flow), notation, words);
  }

  private static Arguments reads(Station second, Route route, String notation, String words) {
    return Arguments.of(
        Model.of(
            List.of(Station.servers(1).service(UNIT).named("a"), second.named("b")),
            Flow.poisson(1).route(route)),
        notation,
        words);
  }

  static Stream<Arguments> ofFlows() {
    return Stream.of(
        reads(
            TWO,
            FLOW.joining(Steps.of(1).from(4, 0.5)),
            "M/M/2 (balking)",
            "they join is 1, and 0.5 with 4 or more present."),
        reads(
            TWO,
            FLOW.joining(SWITCH, k -> 0),
            "M/M/2 (balking)",
            "from when 5 are present until the number falls to 2, is a function of the number"
                + " present."),
        reads(
            TWO.capacity(2),
            FLOW.retrying(Retrial.after(THREE).persistence(0.9, 0.6).oneAtATime()),
            "M/M/2/2 (retrials)",
            "one at a time, after a delay that is always 3. They stay with probability 0.9 after"
                + " the first refusal, and 0.6"),
        reads(
            TWO,
            FLOW.serversNeeded(2),
            "M/M/2 (multiserver jobs)",
            "Each holds 2 servers at once."),
        reads(
            TWO,
            Flow.modulated(new double[] {3, 1}, new double[][] {{-1, 1}, {1, -1}}),
            "MMPP/M/2",
            "Markov-modulated Poisson process with 2 phases and mean rate 2."),
        reads(
            TWO,
            Flow.markovian(new double[][] {{-1, 1}, {0, -1}}, new double[][] {{0, 0}, {1, 0}}),
            "MAP/M/2",
            "Markovian arrival process with 2 phases and mean rate 0.5."));
  }

  static Stream<Arguments> ofStations() {
    return Stream.of(
        reads(
            TWO.speed(k -> k).speed(SWITCH, 3),
            FLOW,
            "M/M/2 (variable speed)",
            "a function of the number present. The speed is 3 from when 5"),
        reads(
            TWO.serviceByNumber(Steps.of(UNIT).from(4, THREE)),
            FLOW,
            "M/G(n)/2",
            "mean 1, and always 3 with 4 or more present at its start."),
        reads(
            TWO.extraServers(SWITCH, 1),
            FLOW,
            "M/M/2 (1 extra server)",
            "It has 1 extra server from when 5"),
        reads(
            Station.serversWithSpeeds(2, 1).service(UNIT),
            FLOW,
            "M/M/2 (unequal servers)",
            "2 servers (speeds 2, 1)."),
        reads(TWO.groupService(2, 5), FLOW, "M/M^(2,5)/2", "a group of 2 to 5 customers"),
        reads(
            TWO.breakdowns(Breakdowns.of(UNIT, THREE).whileBusy().losing()),
            FLOW,
            "M/M/2 (breakdowns)",
            "a busy time that is exponential with mean 1. Its repair time is always 3, and its"
                + " customer is lost."),
        reads(
            TWO.vacations(Vacations.multiple(THREE).workingAt(0.5)),
            FLOW,
            "M/M/2 (MWV)",
            "Each is always 3. On vacation they work at the speed 0.5."),
        reads(
            TWO.vacations(Vacations.single(THREE)),
            FLOW,
            "M/M/2 (SV)",
            "one vacation, which is always 3."),
        reads(
            TWO.vacations(Vacations.untilPresent(4)).setup(THREE),
            FLOW,
            "M/M/2 (N=4, setup)",
            "reaches 4. The setup time after an idle time is always 3."),
        reads(
            TWO.discipline(Discipline.SHORTEST_FIRST),
            FLOW,
            "M/M/2 SJF",
            "2 servers, and takes the shortest service time first."),
        reads(
            TWO.discipline(Discipline.SHORTEST_REMAINING),
            FLOW,
            "M/M/2 SRPT",
            "2 servers, and preempts for the shortest remaining"));
  }

  static Stream<Arguments> ofNetworks() {
    return Stream.of(
        reads(
            TWO.capacity(2).blocking(),
            Route.startAt("a").link("a", "b", 1),
            "a: ./M/1, b: ./M/2/2 (BAS)",
            "holds its server there."),
        reads(
            TWO,
            Route.startAt("x").shortestOf("x", "a", "b"),
            "a: ./M/1, b: ./M/2, JSQ(a,b)",
            "with the fewest present."),
        reads(
            TWO,
            Route.startAt("x").allOf("x", "a", "b"),
            "a: ./M/1, b: ./M/2, fork-join(a,b)",
            "a copy goes to each of \"a\", \"b\""));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource({"ofFlows", "ofStations", "ofNetworks"})
  void eachFeatureHasItsNotationAndItsWords(Model model, String notation, String words) {
    assertThat(new Kendall(model).text()).isEqualTo(notation);
    assertThat(new Prose(model).text()).contains(words);
  }

  @Test
  void theWordsHoldEveryParameter() {
    Model shop =
        Model.of(
            Station.servers(1)
                .service(Gamma.withMeanAndCv(0.5, 2))
                .overloadService(Hysteresis.onAt(5).offAt(2), Uniform.between(0, 0.25)),
            Flow.closed(6, Exponential.withRate(2)));
    assertThat(new Prose(shop).text())
        .isEqualTo(
            "The station has 1 server. Service is gamma with mean 0.5 and cv 2. From a start with 5"
                + " or more present until one with 2 or fewer, it is uniform from 0 to 0.25."
                + " Customers come from 6 sources, whose think time is exponential with mean 0.5.");
  }
}
