package org.queuecheck.simulation.internal.engine;

import java.util.List;
import java.util.stream.LongStream;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Model;
import org.queuecheck.core.NumberFunction;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * Finds whether a model without chance has settled into a cycle of events. Then a run that covers
 * the cycle has seen all that will ever happen.
 */
public final class Cycle {
  private static final int LEAST_EVENTS = 1 << 16;
  private static final int MOST_EVENTS = 1 << 22;
  private static final int REPEATS = 3;

  private Cycle() {}

  /** Whether the model repeats itself from the end of the warm-up on, within the horizon. */
  public static boolean isCovered(Model model, Streams streams, double warmUp, double horizon) {
    if (!hasNoChance(model)) {
      return false;
    }
    var system = new SimulatedSystem(model, streams, List.of(), false);
    var engine = new Engine(model, system);
    engine.run(warmUp);
    engine.step(Double.POSITIVE_INFINITY);
    // A pending event must not outlast the trace, or the trace could miss what it will do.
    var times = new Times(model);
    double longest =
        times.all().mapToDouble(Distribution::mean).max().orElseThrow() / times.lowestSpeed();
    double start = engine.elapsed();
    double end = start + REPEATS * (horizon + longest);
    // The grain is no round share of a time, so that rounding does not decide between two ticks.
    double grain = 100 * Math.E * system.time.resolution.instant();
    LongStream.Builder trace = LongStream.builder();
    for (int count = 0; count < LEAST_EVENTS || engine.elapsed() < end; count++) {
      if (count == MOST_EVENTS) {
        return false;
      }
      long event = Math.round(engine.step(Double.POSITIVE_INFINITY) / grain);
      for (Node node : system.nodes) {
        event = 1_000_003 * event + node.number();
      }
      trace.add(event);
      engine.rewindIfDue();
    }
    long[] events = trace.build().toArray();
    return (engine.elapsed() - start) * period(events) / events.length <= horizon;
  }

  private static boolean hasNoChance(Model model) {
    return new Times(model).all().allMatch(Laws::isConstant)
        && model.stations().stream().allMatch(station -> isPredictable(model, station))
        && model.flows().stream()
            .allMatch(
                flow ->
                    Laws.isConstant(flow.batchSize())
                        && flow.volume().stream().allMatch(Laws::isConstant)
                        && flow.joining().stream()
                            .allMatch(
                                chance -> isCertain(chance.usual()) && isCertain(chance.whileOn()))
                        && flow.retrial().stream()
                            .allMatch(
                                how ->
                                    isCertain(how.firstPersistence())
                                        && isCertain(how.laterPersistence()))
                        && model.routeOf(flow).junctions().stream().allMatch(Route.Junction::isFork)
                        && model.routeOf(flow).links().stream()
                            .allMatch(link -> isCertain(link.probability())));
  }

  /** A lambda may hide chance or a long time, and an uptime that pauses can outlast any trace. */
  private static boolean isPredictable(Model model, Station station) {
    return station.discipline() != Discipline.RANDOM
        && station.serviceByNumber().stream().allMatch(Steps.OfTimes.class::isInstance)
        && station.speed().stream().allMatch(speed -> speed.usual() instanceof Steps)
        && station.breakdowns().stream()
            .noneMatch(how -> how.isWhileBusy() || new Traffic(model).canBeBlocked(station));
  }

  private static boolean isCertain(NumberFunction chance) {
    return chance instanceof Steps steps
        && steps.starts().stream().allMatch(number -> isCertain(steps.at(number)));
  }

  private static boolean isCertain(double chance) {
    return chance == 0 || chance == 1;
  }

  /** The least shift under which a sequence equals itself, from its longest border. */
  private static int period(long[] sequence) {
    int[] border = new int[sequence.length];
    for (int i = 1; i < sequence.length; i++) {
      int length = border[i - 1];
      while (length > 0 && sequence[i] != sequence[length]) {
        length = border[length - 1];
      }
      border[i] = sequence[i] == sequence[length] ? length + 1 : 0;
    }
    return sequence.length - border[sequence.length - 1];
  }
}
