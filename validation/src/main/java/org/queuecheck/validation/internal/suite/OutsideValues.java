package org.queuecheck.validation.internal.suite;

import java.util.List;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.validation.Case;

/** Values from the tests and tutorials of other queueing tools. Each label names its source. */
final class OutsideValues {
  private static final Station SERVER = Station.servers(1).service(Exponential.withRate(1));

  private OutsideValues() {}

  static List<Case> cases() {
    return List.of(balking(), retrials(), setup(), modulated(), equalFork(), unequalFork());
  }

  /** Queueing-Systems-Assistance/qsa-calculator at de021f6, the test of MM1Balking. */
  private static Case balking() {
    String source = "qsa-calculator";
    return Case.of(
            "balking",
            Model.of(
                SERVER.service(Exponential.withRate(4)),
                Flow.poisson(3).joining(k -> 1.0 / (k + 1))))
        .claim(source, Measure.p(0), 0.47236655274101474)
        .claim(source, Measure.meanNumber(), 0.75)
        .claim(source, Measure.loss(), 1 - 0.7035112630119803)
        .claim(source, Measure.meanWait(), 0.10536033770043945);
  }

  /** A test of imperial-qore/line-solver, which cites Falin and Templeton. */
  private static Case retrials() {
    Flow callers = Flow.poisson(0.4).retrying(Retrial.after(Exponential.withRate(0.5)));
    return Case.of("retrials", Model.of(SERVER.capacity(1), callers))
        .claim("LINE", Measure.meanOrbit(), 0.8);
  }

  /**
   * xabarov/most-queue at 2646010, tutorials/m_h2_h2warm.ipynb. Its mean response of 4.5175 is left
   * out: the chain that gives its probabilities has 4.543356.
   */
  private static Case setup() {
    String source = "most-queue";
    Station five = Station.servers(5).service(twoPhases(3.5, 27, 325)).setup(twoPhases(1, 2.7, 12));
    return Case.of("M/H2/5 with setup", Model.of(five, Flow.poisson(1)))
        .printed(source, Measure.p(0), "0.021589")
        .printed(source, Measure.p(1), "0.08652")
        .printed(source, Measure.p(2), "0.15636")
        .printed(source, Measure.p(3), "0.18431")
        .printed(source, Measure.p(4), "0.16127");
  }

  /** xabarov/most-queue at 20275c7, tutorials/map_ph_correlation.ipynb. */
  private static Case modulated() {
    Flow bursty =
        Flow.modulated(new double[] {2, 0.4}, new double[][] {{-0.3, 0.3}, {0.45, -0.45}});
    return Case.of("MMPP/M/1", Model.of(SERVER.service(Exponential.withRate(1.36 / 0.7)), bursty))
        .printed("most-queue", Measure.meanWait(), "1.914");
  }

  /** The formula of Nelson and Tantawi (1988). */
  private static Case equalFork() {
    return Case.of("fork and join", fork(1))
        .printed("Nelson and Tantawi", Measure.meanResponse(), "2.089");
  }

  /** A simulated value, given as 1.707 &plusmn; 0.001. */
  private static Case unequalFork() {
    return Case.of("fork and join, unequal", fork(1.5))
        .printed("a public test suite", Measure.meanResponse(), "1.707");
  }

  private static Model fork(double secondRate) {
    return Model.of(
        List.of(SERVER.named("a"), SERVER.named("b").service(Exponential.withRate(secondRate))),
        Flow.poisson(0.3).route(Route.startAt("both").allOf("both", "a", "b")));
  }

  /** The mixture of two exponential distributions that has these three moments. */
  private static Distribution twoPhases(double first, double second, double third) {
    double sum = (third / 6 - first * second / 2) / (second / 2 - first * first);
    double product = sum * first - second / 2;
    double longer = (sum + Math.sqrt(sum * sum - 4 * product)) / 2;
    double shorter = sum - longer;
    double share = (first - shorter) / (longer - shorter);
    return PhaseType.mixture(
        new double[] {share, 1 - share}, new double[] {1 / longer, 1 / shorter});
  }
}
