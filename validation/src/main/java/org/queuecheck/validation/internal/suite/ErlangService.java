package org.queuecheck.validation.internal.suite;

import java.util.List;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/**
 * Zhernovyi and Kopytko, "Recurrence relations for a multi-channel closed queueing system with
 * Erlangian service times of second order".
 */
public final class ErlangService implements Scenario {
  @Override
  public String name() {
    return "erlang-service";
  }

  @Override
  public List<Case> cases() {
    return Printed.cases(name(), ErlangService::model, 1e6);
  }

  /** The model of a case named like "m=30". */
  private static Model model(String name) {
    return Model.of(
        Station.servers(20).service(PhaseType.series(1, 2)),
        Flow.closed(Integer.parseInt(name.substring("m=".length())), Exponential.withRate(1)));
  }
}
