package org.queuecheck.validation.internal.suite;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Answer;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.gpss.GpssModel;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/**
 * A system of each paper, written in GPSS. The interpreter is a second simulator to hold the
 * solvers to.
 */
public final class PapersInGpss implements Scenario {
  private static final Exponential UNIT = Exponential.withRate(1);

  @Override
  public String name() {
    return "gpss";
  }

  @Override
  public List<Case> cases() {
    return List.of(
        heldTo(
            "hysteretic-service",
            "FR$SERVER",
            Model.of(
                Station.servers(1)
                    .service(Uniform.between(0, 0.5))
                    .overloadService(Hysteresis.onAt(5).offAt(2), Uniform.between(0, 0.25)),
                Flow.closed(6, Exponential.withRate(2)))),
        heldTo(
            "erlang-service",
            "SR$SERVERS",
            Model.of(Station.servers(20).service(PhaseType.series(1, 2)), Flow.closed(30, UNIT))),
        heldTo(
            "hysteretic-input",
            "SR$SERVERS",
            Model.of(
                Station.servers(3).service(UNIT),
                Flow.poisson(0.5).named("first").batches(0.5, 0.3, 0.2),
                Flow.poisson(4)
                    .named("second")
                    .batches(0.2, 0.3, 0.5)
                    .blockedBy(Hysteresis.onAt(12).offAt(6)))),
        heldTo(
            "hyperexponential",
            "SR$SERVERS",
            Model.of(
                Station.servers(3).service(Gamma.withMeanAndCv(0.5, 2)), Flow.closed(10, UNIT))),
        heldTo(
            "limited-volume",
            "SR$SERVERS",
            Model.of(
                Station.servers(2).capacity(5).memory(7).service(UNIT),
                Flow.poisson(1.5).volume(Discrete.of(Map.of(1.0, 0.5, 2.0, 0.3, 3.0, 0.2))))));
  }

  /** After its warm-up, a program's averages over time have the steady state's means. */
  private static Case heldTo(String name, String utilization, Model model) {
    return Case.of(name, program(name))
        .figure(Measure.custom("QA$SYSTEM"), () -> Analytic.solve(model).get(Measure.meanNumber()))
        .figure(
            Measure.custom(utilization),
            () -> inThousandths(Analytic.solve(model).get(Measure.utilization())));
  }

  private static Answer inThousandths(Answer share) {
    return share.isApproximate()
        ? Answer.approximate(share.method(), 1000 * share.value(), 1000 * share.error())
        : Answer.exact(share.method(), 1000 * share.value(), 1000 * share.error());
  }

  private static GpssModel program(String name) {
    try (InputStream in =
        Objects.requireNonNull(PapersInGpss.class.getResourceAsStream(name + ".gps"))) {
      return GpssModel.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
