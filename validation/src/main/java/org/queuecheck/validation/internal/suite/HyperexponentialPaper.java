package org.queuecheck.validation.internal.suite;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.queuecheck.analytic.Hyperexponential;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.distribution.Weibull;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Claim;
import org.queuecheck.validation.Scenario;

/**
 * Aliyev, Yeleyko and Zhernovyi, "Calculating steady-state probabilities of closed queueing systems
 * using hyperexponential approximation".
 */
public final class HyperexponentialPaper implements Scenario {
  private static final double MEAN_SERVICE = 0.5;
  private static final int SOURCES = 10;

  /** The authors average five runs to t = 5e6. */
  private static final double RUN_LENGTH = 5 * 5e6;

  @Override
  public String name() {
    return "hyperexponential";
  }

  @Override
  public List<Case> cases() {
    var fits = new Fits();
    var solvers = new HashMap<Integer, Solver>();
    return Printed.byCase(name()).entrySet().stream()
        .map(
            entry ->
                replay(
                    entry.getKey(),
                    entry.getValue(),
                    fits,
                    order -> solvers.computeIfAbsent(order, Hyperexponential::solver)))
        .toList();
  }

  /** A case is named for its law, as "W(0.9)", or for its system, as "W(0.9) n=2 lambda=1". */
  private static Case replay(
      String name, List<Printed> numbers, Fits fits, IntFunction<Solver> solvers) {
    List<String> words = List.of(name.split(" \\w+=", -1));
    Distribution law = law(words.get(0));
    Case replay =
        words.size() == 1
            ? Case.withoutModel(name)
            : Case.of(
                name,
                Model.of(
                    Station.servers(Integer.parseInt(words.get(1))).service(law),
                    Flow.closed(SOURCES, Exponential.withRate(Double.parseDouble(words.get(2))))));
    var figures = new OrderFigures(order -> fits.of(law, order));
    var added = new HashSet<String>();
    for (Printed number : numbers) {
      if (!number.method().startsWith("H")) {
        replay = replay.claim(number.claim(RUN_LENGTH));
        continue;
      }
      int order = Integer.parseInt(number.method().substring(1));
      boolean standard = Set.of("meanNumber", "sdNumber").contains(number.measure());
      Measure measure =
          standard ? Measure.parse(number.measure()) : Measure.custom(number.measure());
      if (added.add(standard ? number.method() : number.method() + measure)) {
        replay =
            standard ? replay.solver(solvers.apply(order)) : figures.addTo(replay, measure, order);
      }
      Claim claim =
          number
              .declared(Claim.printed(number.label(), measure, number.text()))
              .about(number.method());
      replay =
          replay.claim(
              number.measure().equals(OrderFigures.TO_SIMULATION)
                  ? claim.unjudged(
                      "the probabilities of the authors' own run are not printed; beside it stands"
                          + " the distance to ours")
                  : claim);
    }
    return replay;
  }

  private static Distribution law(String name) {
    if (name.startsWith("U")) {
      return name.equals("U(0.001)") ? Uniform.between(0.49913, 0.50087) : Uniform.between(0, 1);
    }
    double variation = Double.parseDouble(name.substring(2, name.length() - 1));
    return name.startsWith("G")
        ? Gamma.withMeanAndCv(MEAN_SERVICE, variation)
        : Weibull.withMeanAndCv(MEAN_SERVICE, variation);
  }

  /** The fits that one list of cases shares, each made when it is first needed. */
  private static final class Fits {
    private final Map<Map.Entry<Distribution, Integer>, Hyperexponential> known =
        new ConcurrentHashMap<>();

    Hyperexponential of(Distribution law, int order) {
      return known.computeIfAbsent(
          Map.entry(law, order), key -> Hyperexponential.byMoments(law, order));
    }
  }
}
