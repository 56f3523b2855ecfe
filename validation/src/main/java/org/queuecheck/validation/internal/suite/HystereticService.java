package org.queuecheck.validation.internal.suite;

import java.util.List;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/**
 * "The potentials method for a closed queueing system with hysteretic strategy of the service time
 * change".
 */
public final class HystereticService implements Scenario {
  @Override
  public String name() {
    return "hysteretic-service";
  }

  @Override
  public List<Case> cases() {
    Station plain = Station.servers(1).service(Uniform.between(0, 0.5));
    Station twoModes = plain.overloadService(Hysteresis.onAt(5).offAt(2), Uniform.between(0, 0.25));
    return Printed.cases(
        name(),
        example ->
            Model.of(
                example.equals("example-1") ? twoModes : plain,
                Flow.closed(6, Exponential.withRate(2))),
        1e6);
  }
}
