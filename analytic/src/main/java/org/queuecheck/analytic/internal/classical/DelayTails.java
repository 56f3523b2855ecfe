package org.queuecheck.analytic.internal.classical;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.internal.numerics.Inversion;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.internal.Laws;

/**
 * The tails of wait and response in FIFO M/G/1 with batches, by inverting Pollaczek and Khinchine's
 * transform.
 */
final class DelayTails {
  private static final int LARGEST_BATCH = 10_000;
  private static final int MOST_TERMS = 6144;
  private static final double EFFORT = 1e6;

  /** What one value by quadrature costs, counted in atoms. */
  private static final int QUADRATURE_COST = 2500;

  /**
   * A flow with its service law, that law's cuts, and at j the chance of a batch of more than j.
   */
  private static final class Part {
    private final Workload work;
    private final Distribution law;
    private final double[] cuts;
    private final double[] reaching;

    Part(Workload work, Distribution law) {
      this.work = work;
      this.law = law;
      cuts = law instanceof Discrete ? new double[0] : Laws.cuts(law);
      Distribution sizes = work.flow().batchSize();
      int largest =
          sizes instanceof Geometric
              ? 1
              : (int) Math.min(LARGEST_BATCH + 1, Laws.exceededWith(sizes, 1e-18));
      reaching = IntStream.range(0, largest).mapToDouble(sizes::survival).toArray();
    }

    /** The generating function of a customer's place in its batch, times the rate of customers. */
    Complex places(Complex z) {
      if (work.flow().batchSize() instanceof Geometric sizes) {
        return z.multiply(sizes.probability() - 1).add(1).reciprocal().multiply(work.batchRate());
      }
      Complex sum = Complex.ZERO;
      for (int j = reaching.length - 1; j >= 0; j--) {
        sum = sum.multiply(z).add(reaching[j]);
      }
      return sum.multiply(work.batchRate());
    }

    double cost() {
      return reaching.length + (law instanceof Discrete atoms ? atoms.size() : QUADRATURE_COST);
    }

    /** Whether sums of services within a batch can put steps in a tail. */
    boolean isStepped() {
      double median = law.quantile(0.5);
      return work.flow().hasBatches()
          && (law instanceof Discrete
              || law.cdf(median * (1 + 1e-9)) - law.cdf(median * (1 - 1e-9)) > 1e-6);
    }
  }

  private final String method;
  private final List<Workload> flows;
  private final List<Distribution> laws;
  private final double idle;
  private final double rate;
  private List<Part> parts = List.of();

  DelayTails(String method, List<Workload> flows, List<Distribution> laws) {
    this.method = method;
    this.flows = flows;
    this.laws = laws;
    idle = 1 - Workload.sum(flows, Workload::load);
    rate = Workload.sum(flows, Workload::rate);
  }

  Optional<Answer> ofWait(double time) {
    return tail(time, false);
  }

  Optional<Answer> ofResponse(double time) {
    return tail(time, true);
  }

  private Optional<Answer> tail(double time, boolean withService) {
    if (parts.isEmpty()) {
      parts =
          IntStream.range(0, flows.size())
              .mapToObj(i -> new Part(flows.get(i), laws.get(i)))
              .toList();
    }
    if (parts.stream().anyMatch(part -> part.reaching.length > LARGEST_BATCH)) {
      return Optional.empty();
    }
    if (time == 0) {
      double instant =
          parts.stream()
              .mapToDouble(
                  part ->
                      part.places(new Complex(part.law.cdf(0))).getReal()
                          * (withService ? part.law.cdf(0) : 1))
              .sum();
      return Optional.of(Answer.exact(method, Math.max(0, 1 - idle * instant / rate), 1e-14));
    }
    List<TransformLine> lines =
        parts.stream().map(part -> new TransformLine(part.law, part.cuts, Math.PI / time)).toList();
    int terms =
        (int)
            Math.min(
                MOST_TERMS, EFFORT / parts.stream().mapToDouble(Part::cost).max().orElseThrow());
    List<OptionalDouble> summed =
        parts.stream()
            .map(
                part ->
                    part.isStepped()
                        ? BatchDelay.within(
                            time, part.work.flow().batchSize(), part.law, withService)
                        : OptionalDouble.empty())
            .toList();
    Inversion inverted =
        Inversion.ofTail(
            point -> transform(point, lines, summed, withService),
            time,
            terms,
            IntStream.range(0, parts.size())
                .anyMatch(i -> parts.get(i).isStepped() && summed.get(i).isEmpty()));
    double unhindered = 0;
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (summed.get(i).isPresent()) {
        unhindered +=
            servedAtOnce(part)
                * Math.max(0, part.work.flow().batchSize().mean() - summed.get(i).getAsDouble());
      } else if (withService) {
        unhindered += servedAtOnce(part) * part.law.survival(time);
      }
    }
    double error =
        inverted.error()
            + (1e-10 + 1e3 * lines.stream().mapToDouble(TransformLine::error).sum()) / idle;
    return error < 1
        ? Optional.of(Answer.exact(method, Math.min(1, inverted.value() + unhindered), error))
        : Optional.empty();
  }

  /** The share of all customers who belong to this flow and find the station empty. */
  private double servedAtOnce(Part part) {
    return idle * part.work.batchRate() / rate;
  }

  /**
   * Leaves out what carries the jumps: the delays of a batch that finds the station empty where
   * they were summed, and otherwise the response of its first member.
   */
  private Complex transform(
      Complex point, List<TransformLine> lines, List<OptionalDouble> summed, boolean withService) {
    Complex spare = Complex.ONE;
    Complex own = Complex.ZERO;
    Complex unhindered = Complex.ZERO;
    for (int i = 0; i < parts.size(); i++) {
      Complex survival = lines.get(i).at(point);
      Complex service = Complex.ONE.subtract(point.multiply(survival));
      Complex places = parts.get(i).places(service);
      spare = spare.subtract(places.multiply(survival));
      Complex delay = withService ? places.multiply(service) : places;
      own = own.add(delay);
      unhindered =
          unhindered.add(
              summed.get(i).isPresent()
                  ? delay.subtract(parts.get(i).work.rate()).multiply(-idle / rate).divide(point)
                  : survival.multiply(withService ? servedAtOnce(parts.get(i)) : 0));
    }
    return Complex.ONE
        .subtract(own.multiply(idle / rate).divide(spare))
        .divide(point)
        .subtract(unhindered);
  }
}
