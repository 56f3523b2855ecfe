package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Answer;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.simulation.Estimate;
import org.queuecheck.simulation.Simulation;

/** The five papers' systems, written as rules, get the answers of the named models. */
class PapersAsRulesTest {
  private static final Distribution UNIT = Exponential.withRate(1);

  /** The number present, and whether a hysteresis is on. */
  private record Switched(int number, boolean on) {
    Switched at(int changed, int onAt, int offAt) {
      return new Switched(changed, on ? changed > offAt : changed >= onAt);
    }
  }

  @Test
  void hystereticService() {
    Distribution normal = Uniform.between(0, 0.5);
    Distribution fast = Uniform.between(0, 0.25);
    // The switch is looked at only when a service starts.
    StateModel<Switched> rule =
        StateModel.of(
                new Switched(0, false),
                (s, events) -> {
                  Switched more =
                      s.number() == 0 ? s.at(1, 5, 2) : new Switched(s.number() + 1, s.on());
                  events.atRate("arrive", 2.0 * (6 - s.number())).to(more);
                  if (s.number() > 0) {
                    events.after("serve", s.on() ? fast : normal).to(s.at(s.number() - 1, 5, 2));
                  }
                })
            .average("number", Switched::number);
    assertSame(
        rule,
        Model.of(
            Station.servers(1).service(normal).overloadService(Hysteresis.onAt(5).offAt(2), fast),
            Flow.closed(6, Exponential.withRate(2))),
        1e-8);
  }

  @Test
  void erlangService() {
    // A state is the number present, and the servers that are in their second phase.
    StateModel<List<Integer>> rule =
        StateModel.of(
                List.of(0, 0),
                (s, events) -> {
                  events.atRate("arrive", 50 - s.get(0)).to(List.of(s.get(0) + 1, s.get(1)));
                  events
                      .atRate("advance", Math.min(20, s.get(0)) - s.get(1))
                      .to(List.of(s.get(0), s.get(1) + 1));
                  events.atRate("finish", 2 * s.get(1)).to(List.of(s.get(0) - 1, s.get(1) - 1));
                })
            .average("number", s -> s.get(0));
    assertSame(
        rule,
        Model.of(Station.servers(20).service(PhaseType.series(1, 2)), Flow.closed(50, UNIT)),
        1e-8);
  }

  @Test
  void hystereticInput() {
    StateModel<Switched> rule =
        StateModel.of(
                new Switched(0, false),
                (s, events) -> {
                  events
                      .atRate("free", 0.8)
                      .to(0.5, s.at(s.number() + 1, 9, 4))
                      .to(0.5, s.at(s.number() + 2, 9, 4));
                  events.atRate("gated", s.on() ? 0 : 3).to(s.at(s.number() + 1, 9, 4));
                  events.atRate("serve", Math.min(3, s.number())).to(s.at(s.number() - 1, 9, 4));
                })
            .average("number", Switched::number);
    assertSame(
        rule,
        Model.of(
            Station.servers(3).service(UNIT),
            Flow.poisson(0.8).batches(0.5, 0.5),
            Flow.poisson(3).blockedBy(Hysteresis.onAt(9).offAt(4))),
        1e-8);
  }

  @Test
  void limitedVolume() {
    // A state is the volumes of those present, in order of arrival: "s" is 1, and "L" is 2.
    StateModel<String> rule =
        StateModel.of(
                "",
                (line, events) -> {
                  long free =
                      7 - line.length() - line.chars().filter(volume -> volume == 'L').count();
                  events
                      .atRate("arrive", 1.5)
                      .to(0.6, free >= 1 ? line + "s" : line)
                      .to(0.4, free >= 2 ? line + "L" : line);
                  for (int server = 0; server < Math.min(2, line.length()); server++) {
                    events
                        .atRate("finish " + server, 1)
                        .to(line.substring(0, server) + line.substring(server + 1));
                  }
                })
            .average("number", String::length);
    assertSame(
        rule,
        Model.of(
            Station.servers(2).memory(7).service(UNIT),
            Flow.poisson(1.5).volume(Discrete.of(Map.of(1, 0.6, 2, 0.4)))),
        1e-8);
  }

  @Test
  void generalServiceOnSeveralServers() {
    Distribution service = Gamma.withMeanAndCv(1, 1.5);
    // A state is the number waiting, and which of two servers are busy.
    StateModel<List<Integer>> rule =
        StateModel.of(
                List.of(0, 0, 0),
                (s, events) -> {
                  int waiting = s.get(0);
                  events
                      .atRate("arrive", 0.4 * (6 - waiting - s.get(1) - s.get(2)))
                      .to(
                          s.get(1) == 0
                              ? List.of(0, 1, s.get(2))
                              : s.get(2) == 0 ? List.of(0, 1, 1) : List.of(waiting + 1, 1, 1));
                  if (s.get(1) == 1) {
                    events
                        .after("first", service)
                        .to(waiting > 0 ? List.of(waiting - 1, 1, 1) : List.of(0, 0, s.get(2)));
                  }
                  if (s.get(2) == 1) {
                    events
                        .after("second", service)
                        .to(waiting > 0 ? List.of(waiting - 1, 1, 1) : List.of(0, s.get(1), 0));
                  }
                })
            .average("number", s -> s.get(0) + s.get(1) + s.get(2));
    assertSame(
        rule,
        Model.of(Station.servers(2).service(service), Flow.closed(6, Exponential.withRate(0.4))),
        1e-2);
  }

  /** The simulation's comparison has a false-alarm rate of 1e-5. */
  private static void assertSame(StateModel<?> rule, Model named, double accuracy) {
    Answer expected = Analytic.solve(named).get(Measure.meanNumber());
    Answer answer = Analytic.solve(rule).get(Measure.custom("number"));
    assertThat(answer.value())
        .isCloseTo(expected.value(), within(answer.error() + expected.error()));
    assertThat(answer.error()).isLessThan(accuracy * expected.value());
    Estimate estimate =
        Simulation.of(rule)
            .precision(0.01)
            .run()
            .get(Measure.custom("number"))
            .withConfidence(1 - 1e-5);
    assertThat(expected.value()).isBetween(estimate.low(), estimate.high());
  }
}
