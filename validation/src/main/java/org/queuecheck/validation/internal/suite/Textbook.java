package org.queuecheck.validation.internal.suite;

import java.util.List;
import java.util.stream.Stream;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/** The classical queues and networks, with figures worked out by hand or found by other tools. */
public final class Textbook implements Scenario {
  private static final Distribution UNIT = Exponential.withMean(1);
  private static final Measure[] SERVICE_LEVELS = {
    Measure.waitTail(1), Measure.waitQuantile(0.9), Measure.responseQuantile(0.9)
  };

  @Override
  public String name() {
    return "textbook";
  }

  @Override
  public List<Case> cases() {
    return Stream.of(manyServers(), generalLaws(), networks(), OutsideValues.cases())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Case> manyServers() {
    Station two = Station.servers(2).service(UNIT);
    Distribution skewed = Lognormal.withMeanAndCv(1, 1.5);
    return List.of(
        Case.of("Erlang B", Model.of(two.capacity(2), Flow.poisson(1)))
            .claim("weights 1, 1, 1/2", Measure.loss(), 0.2),
        Case.of("Erlang C", Model.of(two, Flow.poisson(1)))
            .measures(SERVICE_LEVELS)
            .claim("Erlang's delay formula", Measure.waitTail(0), 1 / 3.0),
        Case.of("Erlang A", Model.of(two, Flow.poisson(2).patience(UNIT)))
            .claim("as patient as service is long", Measure.p(0), Math.exp(-2)),
        Case.of(
                "Engset",
                Model.of(two.capacity(2).service(skewed), Flow.closed(3, Uniform.between(0, 2))))
            .claim("weights 1, 2, 1", Measure.loss(), 0.25),
        Case.of("M/M/2/5", Model.of(two.capacity(5), Flow.poisson(2)))
            .measures(SERVICE_LEVELS)
            .claim("weights 1, 2, 2, 2, 2, 2", Measure.loss(), 2 / 11.0),
        Case.of("machine repair", Model.of(two, Flow.closed(4, UNIT)))
            .measures(SERVICE_LEVELS)
            .claim("weights 1, 4, 6, 6, 3", Measure.p(0), 0.05),
        Case.of(
                "M/G/infinity",
                Model.of(Station.infiniteServers().service(skewed), Flow.poisson(3)))
            .claim("Poisson law", Measure.p(0), Math.exp(-3)),
        Case.of("M/G/n/n", Model.of(two.capacity(2).service(skewed), Flow.poisson(2)))
            .claim("weights 1, 2, 2", Measure.loss(), 0.4));
  }

  private static List<Case> generalLaws() {
    Station uniform = Station.servers(1).service(Uniform.between(0, 2));
    Flow high = Flow.poisson(0.25).named("high").priority(1);
    Flow low = Flow.poisson(0.25).named("low");
    return List.of(
        Case.of("M/G/1", Model.of(uniform, Flow.poisson(0.5)))
            .measures(SERVICE_LEVELS)
            .claim("Pollaczek-Khinchine", Measure.meanWait(), 2 / 3.0),
        Case.of("M/G/1 with batches", Model.of(uniform, Flow.poisson(0.25).batches(0, 1)))
            .claim("Pollaczek-Khinchine with pairs", Measure.meanWait(), 5 / 3.0),
        Case.of("priorities", Model.of(uniform, high, low))
            .claim("Cobham", Measure.meanWait().forFlow("low"), 8 / 9.0),
        Case.of(
                "preemptive priorities",
                Model.of(uniform.discipline(Discipline.PREEMPTIVE_RESUME), high, low))
            .claim("M/G/1 on its own", Measure.meanWait().forFlow("high"), 2 / 9.0),
        Case.of(
                "processor sharing",
                Model.of(uniform.discipline(Discipline.PROCESSOR_SHARING), Flow.poisson(0.5)))
            .claim("mean / (1 - load)", Measure.meanResponse(), 2),
        Case.of(
                "D/M/1",
                Model.of(
                    Station.servers(1).service(UNIT), Flow.open(Deterministic.of(2 * Math.log(2)))))
            .measures(SERVICE_LEVELS)
            .claim("root 1/2", Measure.meanWait(), 1),
        Case.of("M/D/3", Model.of(Station.servers(3).service(Deterministic.of(1)), Flow.poisson(2)))
            .claim("load", Measure.utilization(), 2 / 3.0));
  }

  private static List<Case> networks() {
    Station cpu =
        Station.servers(1)
            .named("cpu")
            .discipline(Discipline.PROCESSOR_SHARING)
            .service(Gamma.withMeanAndCv(0.25, 2));
    Station disk = Station.servers(2).named("disk").service(UNIT);
    Route loop = Route.startAt("cpu").link("cpu", "disk", 0.5).link("disk", "cpu", 1);
    Flow users = Flow.closed(4, Uniform.between(0, 8)).named("users").route(loop);
    Station pool = Station.servers(8).named("pool").service(Exponential.withMean(2));
    Station single = Station.servers(1).capacity(1).service(UNIT);
    return List.of(
        Case.of("Jackson", Model.of(List.of(cpu, disk), Flow.poisson(1).route(loop)))
            .claim("1 + 4/3", Measure.meanNumber(), 7 / 3.0),
        Case.of(
            "closed, two classes",
            Model.of(
                List.of(cpu.service("jobs", Deterministic.of(0.5)), disk),
                users,
                Flow.closed(2, UNIT).named("jobs").route(loop))),
        Case.of(
                "mixed",
                Model.of(
                    List.of(
                        cpu, Station.servers(1).named("disk").service(Exponential.withMean(0.5))),
                    users,
                    Flow.poisson(0.4).named("requests").route(loop)))
            .claim("visits times rate", Measure.parse("throughput[requests]@cpu"), 0.8),
        Case.of(
                "eight servers, 90 customers",
                Model.of(
                    pool,
                    Flow.closed(90, Exponential.withMean(10))
                        .route(Route.startAt("pool").link("pool", "pool", 0.5))))
            .printed("saturation", Measure.throughput(), "2.000000"),
        Case.of(
                "losses on the way",
                Model.of(
                    List.of(single.named("a"), single.named("b")),
                    Flow.poisson(1).route(Route.startAt("a").link("a", "b", 1))))
            .claim("weights 2, 3, 2, 1", Measure.loss(), 5 / 8.0));
  }
}
