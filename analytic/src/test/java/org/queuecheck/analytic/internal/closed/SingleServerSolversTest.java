package org.queuecheck.analytic.internal.closed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuecheck.analytic.internal.closed.SingleServers.SOLVERS;
import static org.queuecheck.analytic.internal.closed.SingleServers.assertAgree;
import static org.queuecheck.analytic.internal.closed.SingleServers.assertHolds;
import static org.queuecheck.analytic.internal.closed.SingleServers.plain;
import static org.queuecheck.analytic.internal.closed.SingleServers.switching;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Empirical;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.distribution.Weibull;

class SingleServerSolversTest {
  private static final Map<String, List<Solution>> SOLVED = new ConcurrentHashMap<>();

  @ParameterizedTest
  @CsvFileSource(resources = "hysteretic-service.csv")
  void matchReferenceValues(String name, String measure, double truth) {
    for (Solution solution :
        SOLVED.computeIfAbsent(
            name,
            key ->
                SOLVERS.stream().map(solver -> solver.solve(SingleServers.named(name))).toList())) {
      assertHolds(solution.get(Measure.parse(measure)), truth, 1e-9 * truth);
    }
  }

  /** From mpmath at 120 digits: a dense solve for the busy period, with closed-form transforms. */
  static Stream<Arguments> awkwardLaws() {
    return Stream.of(
        Arguments.of(
            Pareto.withShapeAndScale(1.5, 0.125),
            new double[] {
              0.2026606379539964,
              0.03607837134617178,
              0.05705126046867207,
              0.01968953885517734,
              0.02440006159632131
            }),
        Arguments.of(
            Gamma.withShapeAndScale(1.0 / 1024, 256),
            new double[] {
              0.5631526046144814,
              0.005462391216069984,
              0.3607891211188003,
              0.006723712917265205,
              0.006277314240442114
            }),
        Arguments.of(
            Weibull.withShapeAndScale(0.5, 0.125),
            new double[] {
              0.3913072086519192,
              0.03705300133462988,
              0.001490095815912179,
              0.01904098354743508,
              0.02550525420856127
            }));
  }

  @ParameterizedTest
  @MethodSource("awkwardLaws")
  void matchMpmath(Distribution law, double[] truth) {
    List<Measure> measures =
        List.of(
            Measure.p(0),
            Measure.p(6),
            Measure.p(12),
            Measure.overloadShare(),
            Measure.switchRate());
    for (Distribution service : List.of(law, new SingleServers.Opaque(law))) {
      Solution chain =
          new EmbeddedChain().solve(switching(12, 0.25, service, 7, 3, Exponential.withRate(8)));
      for (int i = 0; i < truth.length; i++) {
        assertHolds(chain.get(measures.get(i)), truth[i], 1e-9 * truth[i]);
      }
    }
    Solution potentials =
        new Potentials().solve(switching(12, 0.25, law, 7, 3, Exponential.withRate(8)));
    for (int i = 0; i < 3; i++) {
      assertHolds(potentials.get(measures.get(i)), truth[i], 1e-8);
    }
  }

  static Stream<Distribution> laws() {
    return Stream.of(
        Exponential.withMean(0.5),
        Deterministic.of(0.5),
        Uniform.between(0.49913, 0.50087),
        Gamma.withMeanAndCv(0.5, 4),
        Gamma.withMeanAndCv(0.5, 0.01),
        Erlang.of(3, 6),
        PhaseType.mixture(new double[] {0.99, 0.01}, new double[] {10, 0.03}),
        PhaseType.of(new double[] {0.3, 0.7}, new double[][] {{-5, 2}, {1, -3}}),
        Discrete.of(Map.of(0.0, 0.999, 400.0, 0.001)),
        Empirical.of(0, 0.1, 0.1, 0.7, 2),
        Geometric.withMean(1.5),
        Weibull.withMeanAndCv(0.5, 4),
        Lognormal.withMeanAndCv(0.5, 0.3));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void agreeWithEachOther(Distribution law) {
    Distribution other = Uniform.between(0.1, 0.3);
    for (Model model :
        List.of(
            plain(1, 1, law),
            plain(2, 1e-4, law),
            plain(10, 1, law),
            switching(9, 0.01, law, 3, 1, other),
            switching(9, 3, law, 9, 7, other),
            switching(14, 0.2, other, 11, 2, law))) {
      Solution chain = new EmbeddedChain().solve(model);
      int sources = model.flows().get(0).sources();
      assertAgree(chain, new Potentials().solve(model), sources);
      for (int k = 0; k <= sources; k++) {
        Answer share = chain.get(Measure.p(k));
        assertThat(share.error())
            .as("p(%d) in %s", k, model)
            .isLessThan(1e-9 * share.value() + 2e-300);
      }
    }
  }

  @Test
  void declineOtherModels() {
    Station server = Station.servers(1).service(Uniform.between(0, 1));
    Flow sources = Flow.closed(5, Exponential.withRate(1));
    var reasons =
        Map.of(
            "single server", Model.of(Station.servers(2).service(Uniform.between(0, 1)), sources),
            "closed sources", Model.of(server, Flow.poisson(1)),
            "exponential think", Model.of(server, Flow.closed(5, Deterministic.of(1))),
            "processor sharing", Model.of(server.discipline(Discipline.PROCESSOR_SHARING), sources),
            "impatient", Model.of(server.capacity(3), sources.patience(Deterministic.of(1))),
            "at most", plain(30_001, 1, Deterministic.of(1)));
    for (Solver solver : SOLVERS) {
      reasons.forEach(
          (reason, model) ->
              assertThatThrownBy(() -> solver.solve(model))
                  .isInstanceOf(DeclinedException.class)
                  .hasMessageContaining(reason));
    }
  }
}
