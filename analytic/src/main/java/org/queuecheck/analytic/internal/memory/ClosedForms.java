package org.queuecheck.analytic.internal.memory;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.internal.LinearService;
import org.queuecheck.core.internal.PlainService;

/** Exact sums of volumes that are all discrete, all gamma with one scale, or one uniform law. */
final class ClosedForms {
  private final List<Demand> demands;
  private final double memory;
  private final Effort effort;

  ClosedForms(List<Demand> demands, double memory, Forecast forecast) {
    effort = new Effort(4e7, forecast);
    this.demands = demands;
    this.memory = memory;
  }

  Optional<Supplier<Level>> levels() {
    if (demands.stream().allMatch(demand -> demand.volume() instanceof Discrete)) {
      double end = memory * Convolutions.FIT;
      return sums(new KnownSum(end, end, 1), end, demand -> listed(demand, end));
    }
    List<Demand> sized = demands.stream().filter(demand -> !demand.hasNoVolume()).toList();
    Distribution first = sized.get(0).volume();
    if (first instanceof Uniform uniform
        && uniform.high() > uniform.low()
        && sized.stream()
            .allMatch(
                demand ->
                    demand.volume().equals(first) && demand.service() instanceof PlainService)) {
      return sums(
          new UniformSum(uniform, memory, effort),
          Double.POSITIVE_INFINITY,
          demand -> new Sums.Term(Atoms.at(1, 1), Atoms.at(1, demand.loadAt(0))));
    }
    double scale = gammaScale(first);
    if (scale > 0
        && sized.stream()
            .allMatch(demand -> demand.isLinear() && gammaScale(demand.volume()) == scale)) {
      return sums(
          new GammaSum(scale, memory, effort),
          Double.POSITIVE_INFINITY,
          demand -> shapes(demand, scale));
    }
    return Optional.empty();
  }

  private Optional<Supplier<Level>> sums(
      VolumeSum volumes, double end, Function<Demand, Sums.Term> termOf) {
    List<Sums.Term> terms =
        demands.stream()
            .map(demand -> demand.hasNoVolume() ? listed(demand, end) : termOf.apply(demand))
            .toList();
    return Optional.of(
        new Sums(volumes, terms, (sum, load) -> sum.convolve(load, end, effort), effort));
  }

  private static Sums.Term listed(Demand demand, double end) {
    var law = (Discrete) demand.volume();
    double[] sizes = IntStream.range(0, law.size()).mapToDouble(law::value).toArray();
    double[] chances =
        IntStream.range(0, law.size()).mapToDouble(i -> Math.log(law.probability(i))).toArray();
    double[] loads =
        IntStream.range(0, law.size())
            .mapToDouble(
                i -> sizes[i] > end ? Logs.ZERO : chances[i] + Math.log(demand.loadAt(sizes[i])))
            .toArray();
    return new Sums.Term(Atoms.of(sizes, chances), Atoms.of(sizes, loads));
  }

  /** A gamma density times x is the mean times the density whose shape is larger by one. */
  private static Sums.Term shapes(Demand demand, double scale) {
    double mean = demand.volume().mean();
    double shape = demand.volume() instanceof Gamma gamma ? gamma.shape() : Math.rint(mean / scale);
    double growth =
        demand.service() instanceof LinearService linear
            ? demand.rate() * linear.slope() * mean
            : 0;
    return new Sums.Term(
        Atoms.at(shape, 1), Atoms.at(shape, demand.loadAt(0)).plus(Atoms.at(shape + 1, growth)));
  }

  /** The scale of a gamma or exponential law, and 0 for any other. */
  private static double gammaScale(Distribution law) {
    return law instanceof Gamma gamma
        ? gamma.scale()
        : Phases.exponentialRate(law).map(rate -> 1 / rate).orElse(0.0);
  }
}
