package org.queuecheck.validation.internal.suite;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/**
 * Zhernovyi and Kopytko, "The queueing system M2^X/M/n with hysteretic control of the input flow
 * intensity".
 */
public final class HystereticInput implements Scenario {
  private static final double BOTH_RATES = 4.5;
  private static final Map<String, Distribution> SERVICE =
      Map.of(
          "Exp(1)",
          Exponential.withRate(1),
          "U[0;2]",
          Uniform.between(0, 2),
          "U[0.5;1.5]",
          Uniform.between(0.5, 1.5),
          "D(1)",
          Deterministic.of(1));

  @Override
  public String name() {
    return "hysteretic-input";
  }

  @Override
  public List<Case> cases() {
    return Printed.cases(name(), HystereticInput::model, 3e5);
  }

  /** The model of a case named like "lambda1=0.5", or in Table 3 "lambda1=0.5 D(1)". */
  private static Model model(String name) {
    String[] words = name.substring("lambda1=".length()).split(" ", -1);
    double rate = Double.parseDouble(words[0]);
    return Model.of(
        Station.servers(3)
            .service(Objects.requireNonNull(SERVICE.get(words.length == 1 ? "Exp(1)" : words[1]))),
        Flow.poisson(rate).named("first").batches(0.5, 0.3, 0.2),
        Flow.poisson(BOTH_RATES - rate)
            .named("second")
            .batches(0.2, 0.3, 0.5)
            .blockedBy(Hysteresis.onAt(12).offAt(6)));
  }
}
