package org.queuecheck.analytic.internal.time;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.Changes;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.OnRequest;
import org.queuecheck.analytic.internal.TimeSolver;
import org.queuecheck.analytic.internal.chain.methods.Amount;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.TimeSpan;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.core.internal.Quadrature;
import org.queuecheck.core.internal.Schedules;

/**
 * M(t)/G/infinity. The number present is a Poisson variable whose mean is the integral of the past
 * arrival rates times the survival function of service (Eick, Massey and Whitt, Operations Research
 * 41 (1993), 731-742). Those who were there at the start add a binomial variable.
 */
public final class InfiniteServers implements TimeSolver {
  private static final String NAME = "m-t-g-infinity";
  private static final double ROUNDING = 1e-11;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<Feature> features() {
    return Features.of(Feature.SCHEDULES, Feature.STARTING_CUSTOMERS);
  }

  @Override
  public Solution solve(Model model) {
    Features.require(features(), model);
    Decline.unless(
        model.stations().get(0).serverCount() == Station.UNLIMITED,
        "it needs infinitely many servers");
    Decline.unless(
        model.flows().stream().allMatch(flow -> flow.gaps() instanceof Exponential),
        "it needs Poisson arrivals");
    List<OfferedLoad> loads =
        model.flows().stream().map(flow -> new OfferedLoad(model, flow)).toList();
    return new OnRequest(
        measure -> Measures.resolve(model, measure),
        measure -> {
          List<OfferedLoad> own =
              measure.flow().map(flow -> List.of(loads.get(model.flowIndex(flow)))).orElse(loads);
          return (measure.time().isPresent()
                  ? inTime(model, own, measure, measure.time().get())
                  : Schedules.commonCycle(model).isPresent()
                      ? overCycle(own, measure)
                      : Optional.<Amount>empty())
              .flatMap(
                  amount -> amount.plus(new Amount(0, ROUNDING * amount.value())).answer(NAME));
        });
  }

  private static Optional<Amount> overCycle(List<OfferedLoad> loads, Measure measure) {
    Amount rate = sum(loads, load -> new Amount(load.longRunRate(), 0));
    Amount number = sum(loads, load -> new Amount(load.longRunRate() * load.meanService(), 0));
    return switch (measure.kind()) {
      case MEAN_NUMBER -> Optional.of(number);
      case THROUGHPUT -> Optional.of(rate);
      case MEAN_RESPONSE -> Optional.of(number.over(rate));
      default -> nothingWaits(measure);
    };
  }

  private static Optional<Amount> inTime(
      Model model, List<OfferedLoad> loads, Measure measure, TimeSpan span) {
    DoubleFunction<Amount> mean = time -> sum(loads, load -> load.present(time));
    Function<DoubleFunction<Amount>, Amount> averaged =
        function ->
            span.isInstant() ? function.apply(span.from()) : average(model, loads, function, span);
    Function<OfferedLoad, Amount> arrivals =
        load ->
            new Amount(
                span.isInstant()
                    ? Measures.newcomer(model, measure)[load.flow()]
                    : load.arrivals(span),
                0);
    return switch (measure.kind()) {
      case MEAN_NUMBER -> Optional.of(averaged.apply(mean));
      case SD_NUMBER -> {
        double centre = averaged.apply(mean).value();
        Amount variance =
            averaged.apply(
                time -> {
                  Amount off = mean.apply(time).plus(new Amount(-centre, 0));
                  return sum(loads, load -> load.variance(time)).plus(off.times(off));
                });
        double root = Math.sqrt(variance.value());
        yield Optional.of(
            new Amount(
                root,
                Math.sqrt(variance.value() + variance.error())
                    - Math.sqrt(Math.max(0, variance.value() - variance.error()))));
      }
      case PROBABILITY ->
          Optional.of(measure.arguments())
              .filter(numbers -> numbers.length == 1)
              .map(numbers -> averaged.apply(time -> probability(loads, (int) numbers[0], time)));
      case THROUGHPUT ->
          Optional.of(span)
              .filter(window -> !window.isInstant())
              .map(
                  window ->
                      sum(loads, arrivals)
                          .plus(mean.apply(span.from()))
                          .plus(mean.apply(span.to()).times(-1)))
              .map(
                  left ->
                      new Amount(
                              Math.max(0, left.value()),
                              left.error() + ROUNDING * mean.apply(span.to()).value())
                          .times(1 / (span.to() - span.from())));
      case MEAN_RESPONSE ->
          Optional.of(
              sum(loads, load -> arrivals.apply(load).times(load.meanService()))
                  .over(sum(loads, arrivals)));
      default -> nothingWaits(measure);
    };
  }

  private static Optional<Amount> nothingWaits(Measure measure) {
    return switch (measure.kind()) {
      case MEAN_QUEUE, MEAN_WAIT, WAIT_TAIL, WAIT_QUANTILE, LOSS, ABANDONMENT ->
          Optional.of(Amount.ZERO);
      default -> Optional.empty();
    };
  }

  private static Amount probability(List<OfferedLoad> loads, int number, double time) {
    Amount mean = sum(loads, load -> load.arrivedAndPresent(time));
    BinomialDistribution early = loads.get(0).remainingFromStart(time);
    double value =
        IntStream.rangeClosed(0, Math.min(number, early.getNumberOfTrials()))
            .mapToDouble(
                left ->
                    early.probability(left)
                        * (mean.value() > 0
                            ? PoissonDistribution.of(mean.value()).probability(number - left)
                            : left == number ? 1 : 0))
            .sum();
    return new Amount(
        value,
        mean.error() * (mean.value() > 0 ? Math.min(1, value * (1 + number / mean.value())) : 1));
  }

  /**
   * The cuts lie at each change, and at the multiples of a service time after it where the number
   * moves.
   */
  private static Amount average(
      Model model, List<OfferedLoad> loads, DoubleFunction<Amount> function, TimeSpan span) {
    double[] cuts =
        DoubleStream.concat(
                DoubleStream.of(0), Arrays.stream(new Changes(model).between(0, span.to())))
            .flatMap(
                change ->
                    loads.stream()
                        .flatMapToDouble(OfferedLoad::landmarks)
                        .map(after -> change + after))
            .map(time -> Math.max(span.from(), Math.min(span.to(), time)))
            .distinct()
            .sorted()
            .toArray();
    Decline.above(3000, cuts.length, "pieces in one window");
    var errors = new DoubleSummaryStatistics();
    Quadrature integral =
        Quadrature.of(
            1,
            (time, weight, sums) -> {
              Amount found = function.apply(time);
              sums[0] += weight * found.value();
              errors.accept(found.error());
            },
            cuts,
            1e-12 * (span.to() - span.from()));
    return new Amount(integral.value(0), integral.error(0))
        .times(1 / (span.to() - span.from()))
        .plus(new Amount(0, errors.getMax() + 1e-12));
  }

  private static Amount sum(List<OfferedLoad> loads, Function<OfferedLoad, Amount> each) {
    return loads.stream().map(each).reduce(Amount.ZERO, Amount::plus);
  }
}
