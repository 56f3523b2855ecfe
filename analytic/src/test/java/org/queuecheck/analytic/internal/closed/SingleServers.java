package org.queuecheck.analytic.internal.closed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Uniform;

/** Models and comparisons for the tests of the single-server solvers. */
final class SingleServers {
  static final List<Solver> SOLVERS = List.of(new EmbeddedChain(), new Potentials());

  private SingleServers() {}

  /** A user's law that tells no more than it must. */
  record Opaque(Distribution hidden) implements Distribution {
    @Override
    public double cdf(double x) {
      return hidden.cdf(x);
    }

    @Override
    public double mean() {
      return hidden.mean();
    }
  }

  static Model plain(int sources, double rate, Distribution service) {
    return Model.of(
        Station.servers(1).service(service), Flow.closed(sources, Exponential.withRate(rate)));
  }

  static Model switching(
      int sources, double rate, Distribution service, int onAt, int offAt, Distribution overload) {
    return Model.of(
        Station.servers(1)
            .service(service)
            .overloadService(Hysteresis.onAt(onAt).offAt(offAt), overload),
        Flow.closed(sources, Exponential.withRate(rate)));
  }

  static Model named(String name) {
    Distribution slow = Uniform.between(0, 0.5);
    Distribution fast = Uniform.between(0, 0.25);
    return switch (name) {
      case "example-1" -> switching(6, 2, slow, 5, 2, fast);
      case "example-2" -> plain(6, 2, slow);
      case "m=40" -> switching(40, 0.15, slow, 27, 13, fast);
      case "m=200" ->
          switching(200, 0.01, Gamma.withMeanAndCv(0.8, 2), 61, 20, Deterministic.of(0.3));
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Each p(k) and the means of two solutions lie within their stated errors of each other. */
  static void assertAgree(Solution first, Solution second, int sources) {
    Stream.concat(
            IntStream.rangeClosed(0, sources).mapToObj(Measure::p),
            Stream.of(Measure.meanNumber(), Measure.meanWait(), Measure.throughput()))
        .forEach(
            measure -> {
              Answer one = first.get(measure);
              Answer other = second.get(measure);
              assertThat(one.value())
                  .as("%s: %s and %s", measure, one, other)
                  .isCloseTo(other.value(), within(one.error() + other.error()));
            });
  }

  /** The answer's range holds the truth, and is no wider than the tolerance on each side. */
  static void assertHolds(Answer answer, double truth, double tolerance) {
    assertThat(answer.value()).as("%s", answer).isCloseTo(truth, within(answer.error()));
    assertThat(answer.error()).as("error of %s", answer).isLessThanOrEqualTo(tolerance);
  }
}
