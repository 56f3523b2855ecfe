package org.queuecheck.analytic.internal.chain;

import java.util.List;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Policy;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.internal.ByNumber;
import org.queuecheck.core.internal.Text;
import org.queuecheck.core.internal.Traffic;

/**
 * The load that functions of the number present give a very long queue. If service slows down
 * gradually, the results of a truncated chain settle far below the number at which it overloads.
 */
final class FarLoad {
  private static final int FAR = 10_000;

  private FarLoad() {}

  static void requireBelowOne(Model model) {
    Model far;
    try {
      far =
          Model.of(
              model.stations().stream().map(FarLoad::frozen).toList(),
              model.flows().stream().map(FarLoad::frozen).toArray(Flow[]::new));
    } catch (IllegalArgumentException unreachable) {
      // A function need not work beyond the numbers that can be present.
      return;
    }
    if (far.equals(model)) {
      return;
    }
    var traffic = new Traffic(far);
    List<String> overloaded =
        far.stations().stream()
            .filter(station -> station.capacity() > FAR && traffic.sureLoad(station) > 1)
            .map(station -> Text.quoted(station.name()))
            .toList();
    Decline.unless(
        overloaded.isEmpty(),
        "the model may have no steady state, since the load of "
            + String.join(" and ", overloaded)
            + " is above 1 at k = "
            + FAR);
  }

  private static Station frozen(Station station) {
    Station result = station;
    if (station.capacity() > FAR) {
      if (station.speed().filter(FarLoad::endsInLambda).isPresent()) {
        result = result.speed(Steps.of(ByNumber.speed(station, false, FAR)));
      }
      if (station.serviceByNumber().filter(FarLoad::isLambda).isPresent()) {
        result = result.serviceByNumber(Steps.of(ByNumber.service(station, FAR)));
      }
    }
    return result;
  }

  private static Flow frozen(Flow flow) {
    if (flow.joining().filter(FarLoad::endsInLambda).isEmpty()) {
      return flow;
    }
    Hysteresis control = flow.joining().orElseThrow().control();
    boolean on = control != null;
    boolean stops = IntStream.range(0, FAR).anyMatch(k -> ByNumber.joining(flow, on, k) == 0);
    Steps end = Steps.of(stops ? 0 : ByNumber.joining(flow, on, FAR));
    return control == null ? flow.joining(end) : flow.joining(control, end);
  }

  private static boolean endsInLambda(Policy policy) {
    return isLambda(policy.when(policy.control() != null));
  }

  private static boolean isLambda(Object function) {
    return ByNumber.constantFrom(function).isEmpty();
  }
}
