package org.queuecheck.validation.internal.suite;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.queuecheck.analytic.internal.priority.VolumeHypothesis;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Claim;
import org.queuecheck.validation.Scenario;

/**
 * Tikhonenko, "General approach to determining the basic characteristics of queueing systems with
 * finite total capacity". It prints no numbers, so its formulas are put to cases of our own.
 */
public final class LimitedVolume implements Scenario {
  private static final String HYPOTHESIS = "Formula (35)";
  private static final String CLASSICAL = "M/M/n/m";
  private static final Distribution UNIT_MEAN = Exponential.withMean(1);
  private static final Distribution THREE_SIZES = Discrete.of(Map.of(1.0, 0.5, 2.0, 0.3, 3.0, 0.2));
  private static final Station TWO_SERVERS =
      Station.servers(2).capacity(5).service(Exponential.withRate(1));
  private static final double RATE = 1.5;

  @Override
  public String name() {
    return "limited-volume";
  }

  @Override
  public List<Case> cases() {
    ServiceTime byVolume = ServiceTime.linearInVolume(0.25, 0.75);
    return List.of(
        memory("n=2 V=4", TWO_SERVERS.memory(4), RATE, UNIT_MEAN),
        memory(
            "n=3 V=6",
            Station.servers(3).memory(6).service(Exponential.withRate(1)),
            4,
            Uniform.between(0, 2)),
        memory("n=2 V=7", TWO_SERVERS.memory(7), RATE, THREE_SIZES),
        memory(
            "no waiting V=5",
            Station.servers(4).capacity(4).memory(5).service(byVolume),
            2,
            UNIT_MEAN),
        memory(
            "sharing V=5",
            Station.servers(1).discipline(Discipline.PROCESSOR_SHARING).memory(5).service(byVolume),
            0.8,
            UNIT_MEAN),
        classicalLimit(),
        priority("unlimited", Model.of(preempting(2, 1), urgent(0.5), bulk(0.2))),
        refuting(
            "V=2 rates 0.3 0.4",
            preempting(1, 1).memory(2),
            0.3,
            0.4,
            Discrete.of(Map.of(1.0, 1.0))),
        refuting("V=7 rates 0.5 0.2", preempting(2, 0.4).memory(7), 0.5, 0.2, THREE_SIZES),
        refuting(
            "V=2 uniform volumes", preempting(1, 1).memory(2), 0.3, 0.4, Uniform.between(0, 2)));
  }

  private static Case memory(String name, Station station, double rate, Distribution volume) {
    return Case.of("memory " + name, Model.of(station, Flow.poisson(rate).volume(volume)))
        .measures(Measure.p(0), Measure.p(1), Measure.p(2), Measure.p(3));
  }

  /** A memory that never fills leaves the solution of the paper's equations (1) to (5). */
  private static Case classicalLimit() {
    int places = TWO_SERVERS.capacity();
    double[] weights = new double[places + 1];
    Arrays.setAll(
        weights, k -> k == 0 ? 1 : weights[k - 1] * RATE / Math.min(k, TWO_SERVERS.serverCount()));
    double total = Arrays.stream(weights).sum();
    Case limit = memory("n=2 V=1000", TWO_SERVERS.memory(1000), RATE, UNIT_MEAN);
    double mean = 0;
    for (int k = 0; k <= places; k++) {
      limit = limit.claim(CLASSICAL, Measure.p(k), weights[k] / total);
      mean += k * weights[k] / total;
    }
    return limit
        .claim(CLASSICAL, Measure.meanNumber(), mean)
        .claim(CLASSICAL, Measure.loss(), weights[places] / total);
  }

  private static Case priority(String name, Model model) {
    return Case.of("priority " + name, model)
        .measures(Measure.p(0, 0), Measure.p(1, 0), Measure.p(0, 1), Measure.p(1, 1));
  }

  private static Case refuting(
      String name, Station station, double urgentRate, double bulkRate, Distribution volume) {
    Model model =
        Model.of(station, urgent(urgentRate).volume(volume), bulk(bulkRate).volume(volume));
    var formula = new VolumeHypothesis(model);
    return priority(name, model)
        .claim(erratum(Measure.p(1, 1), formula.probability(1, 1)))
        .claim(erratum(Measure.p(2, 0), formula.probability(2, 0)))
        .claim(erratum(Measure.loss().forFlow("urgent"), formula.highLoss()))
        .claim(erratum(Measure.loss().forFlow("bulk"), formula.lowLoss()));
  }

  private static Claim erratum(Measure measure, double value) {
    return Claim.of(HYPOTHESIS, measure, value).erratum();
  }

  private static Station preempting(double urgentRate, double bulkRate) {
    return Station.servers(1)
        .discipline(Discipline.PREEMPTIVE_RESUME)
        .service("urgent", Exponential.withRate(urgentRate))
        .service("bulk", Exponential.withRate(bulkRate));
  }

  private static Flow urgent(double rate) {
    return Flow.poisson(rate).named("urgent").priority(1);
  }

  private static Flow bulk(double rate) {
    return Flow.poisson(rate).named("bulk");
  }
}
