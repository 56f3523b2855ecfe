package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import umontreal.ssj.rng.RandomStream;

/** Runs a model once from time 0, for models whose every time is known beforehand. */
record Trace(Model model) {
  /** So late that it never comes. */
  static final double NEVER = 1e9;

  static Trace of(Station station, Flow... flows) {
    return new Trace(Model.of(station, flows));
  }

  /** A flow that arrives at just these times. */
  static Flow arrivalsAt(double... times) {
    return Flow.open(
        script(
            IntStream.rangeClosed(0, times.length)
                .mapToDouble(
                    i -> i == times.length ? NEVER : times[i] - (i == 0 ? 0 : times[i - 1]))
                .toArray()));
  }

  /** A law that draws these values in turn, and then the last for ever. */
  static Distribution script(double... values) {
    return new Script(values);
  }

  double until(double horizon, String measure) {
    return Simulation.of(model)
        .warmUp(0)
        .horizon(horizon)
        .replications(1)
        .measures(Measure.parse(measure))
        .run()
        .get(Measure.parse(measure))
        .value();
  }

  /** A time average times the time: for a share, the time spent so. */
  double total(double horizon, String measure) {
    return horizon * until(horizon, measure);
  }

  /** Checks such a total, up to rounding. */
  Trace has(double horizon, String measure, double total) {
    assertThat(total(horizon, measure)).as(measure).isCloseTo(total, within(1e-9));
    return this;
  }

  private static final class Script implements Distribution {
    private final double[] values;
    private final transient Map<RandomStream, Integer> drawn = new IdentityHashMap<>();

    Script(double[] values) {
      this.values = values;
    }

    @Override
    public double sample(RandomStream stream) {
      return values[Math.min(drawn.merge(stream, 1, Integer::sum), values.length) - 1];
    }

    @Override
    public double cdf(double x) {
      return Arrays.stream(values).filter(value -> value <= x).count() / (double) values.length;
    }

    @Override
    public double mean() {
      return Arrays.stream(values).average().orElseThrow();
    }
  }
}
