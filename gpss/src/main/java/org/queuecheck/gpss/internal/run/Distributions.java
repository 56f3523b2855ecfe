package org.queuecheck.gpss.internal.run;

import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.queuecheck.core.internal.Text;
import org.queuecheck.gpss.internal.text.Expr;
import org.queuecheck.gpss.internal.text.Mistake;

/**
 * The library's distributions. Their first argument, the stream, is not among the parameters here.
 */
enum Distributions {
  EXPONENTIAL(
      "locate, scale",
      "scale is 0 or above",
      p -> p[1] >= 0,
      (r, p) -> p[0] + p[1] * r.exponential().sample()),
  UNIFORM(
      "min, max",
      "min is at most max",
      p -> p[0] <= p[1],
      (r, p) -> p[0] + (p[1] - p[0]) * r.fraction()),
  NORMAL("mean, sd", "sd is above 0", p -> p[1] > 0, (r, p) -> p[0] + p[1] * r.normal().sample()),
  GAMMA(
      "locate, scale, shape",
      "scale and shape are above 0",
      p -> p[1] > 0 && p[2] > 0,
      (r, p) -> p[0] + p[1] * gamma(r, p[2])),
  POISSON(
      "mean",
      "mean is above 0 and at most 1E9",
      p -> p[0] > 0 && p[0] <= 1e9,
      (r, p) -> poisson(r, p[0])),
  TRIANGULAR(
      "min, max, mode",
      "mode is from min to max, and comes last",
      p -> p[0] <= p[2] && p[2] <= p[1],
      Distributions::triangular),
  DUNIFORM(
      "min, max",
      "min is at most max",
      p -> p[0] <= p[1] && Math.abs(p[0]) + Math.abs(p[1]) < 1e18,
      (r, p) -> (double) r.bits().nextLong((long) p[0], (long) p[1] + 1)),
  WEIBULL(
      "locate, scale, shape",
      "scale and shape are above 0",
      p -> p[1] > 0 && p[2] > 0,
      (r, p) -> p[0] + p[1] * Math.pow(r.exponential().sample(), 1 / p[2])),
  LOGNORMAL(
      "locate, scale, shape",
      "shape is above 0",
      p -> p[2] > 0,
      (r, p) -> p[0] + Math.exp(p[1] + p[2] * r.normal().sample())),
  PARETO(
      "locate, scale",
      "locate and scale are above 0",
      p -> p[0] > 0 && p[1] > 0,
      (r, p) -> p[0] * Math.exp(r.exponential().sample() / p[1])),
  BETA(
      "min, max, shape1, shape2",
      "min is at most max, and both shapes are above 0",
      p -> p[0] <= p[1] && p[2] > 0 && p[3] > 0,
      (r, p) -> p[0] + (p[1] - p[0]) * ChengBetaSampler.of(r.bits(), p[2], p[3]).sample()),
  BINOMIAL(
      "trials, p",
      "trials is from 0 to 1E9, and p from 0 to 1",
      p -> p[0] >= 0 && p[0] <= 1e9 && p[1] >= 0 && p[1] <= 1,
      (r, p) ->
          BinomialDistribution.of((int) p[0], p[1]).inverseCumulativeProbability(r.fraction())),
  GEOMETRIC(
      "p",
      "p is above 0 and at most 1",
      p -> p[0] > 0 && p[0] <= 1,
      (r, p) -> Math.floor(r.exponential().sample() / -Math.log1p(-p[0]))),
  NEGBINOM(
      "successes, p",
      "successes is 1 or more, p is at most 1, and the mean is below 1E7",
      p -> p[0] >= 1 && p[1] <= 1 && p[0] < 1e7 * p[1],
      (r, p) -> poisson(r, gamma(r, Math.floor(p[0])) * (1 - p[1]) / p[1])),
  EXTVALB(
      "locate, scale",
      "scale is above 0",
      p -> p[1] > 0,
      (r, p) -> p[0] - p[1] * Math.log(-Math.log(r.fraction()))),
  PEARSON5(
      "locate, scale, shape",
      "scale and shape are above 0",
      p -> p[1] > 0 && p[2] > 0,
      (r, p) -> p[0] + p[1] / gamma(r, p[2]));

  /** Those of GPSS World's distributions whose parameters no public model confirms. */
  static final Set<String> REFUSED =
      Set.of(
          "EXTVALA",
          "LAPLACE",
          "LOGISTIC",
          "INVGAUSS",
          "INVWEIBULL",
          "LOGLAPLACE",
          "LOGLOGIS",
          "PEARSON6",
          "JOHNSONSB",
          "JOHNSONSU");

  private final String parameters;
  private final String rule;

  @SuppressWarnings("ImmutableEnumChecker") // It holds no state.
  private final Predicate<double[]> allows;

  @SuppressWarnings("ImmutableEnumChecker") // It holds no state.
  private final ToDoubleBiFunction<RandomStreams.Source, double[]> sampler;

  Distributions(
      String parameters,
      String rule,
      Predicate<double[]> allows,
      ToDoubleBiFunction<RandomStreams.Source, double[]> sampler) {
    this.parameters = parameters;
    this.rule = rule;
    this.allows = allows;
    this.sampler = sampler;
  }

  static Optional<Distributions> named(String name) {
    return Stream.of(values()).filter(each -> each.name().equals(name)).findFirst();
  }

  /** A call, whose arguments are looked at only once if they are all numerals. */
  DoubleSupplier call(Machine machine, Expr.Call call, DoubleSupplier[] arguments) {
    if (arguments.length != parameters.split(",", -1).length + 1) {
      throw call.place()
          .mistake(
              "%s has %d argument(s). Write it as %s(stream, %s).",
              this, arguments.length, this, parameters);
    }
    double[] given = new double[arguments.length - 1];
    if (call.arguments().stream().allMatch(Distributions::isLiteral)
        && arguments[0].getAsDouble() >= 1
        && allows.test(read(arguments, given))) {
      int stream = (int) arguments[0].getAsDouble();
      if (this == EXPONENTIAL && given[1] < 1e300) {
        return () -> {
          machine.readsOwnState = true;
          return given[0] + given[1] * machine.streams.get(stream).exponential().sample();
        };
      }
      return () -> draw(machine, stream, given);
    }
    return () -> {
      int stream = Values.whole(arguments[0].getAsDouble(), 1, "the number of the random stream");
      if (!allows.test(read(arguments, given))) {
        throw call.place()
            .mistake(
                "%s is called with (%s) = (%s). Make sure that %s.",
                this, parameters, Text.list(given), rule);
      }
      return draw(machine, stream, given);
    };
  }

  /** A number, or one over another, as people write the mean that goes with a rate. */
  private static boolean isLiteral(Expr argument) {
    return argument.bare() instanceof Expr.Numeral
        || (argument.bare() instanceof Expr.Operation quotient
            && quotient.operator() == Expr.Operator.OVER
            && quotient.left() instanceof Expr.Numeral
            && quotient.right() instanceof Expr.Numeral divisor
            && divisor.value() != 0);
  }

  private static double[] read(DoubleSupplier[] arguments, double[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = Values.number(arguments[i + 1].getAsDouble());
    }
    return into;
  }

  private double draw(Machine machine, int stream, double[] given) {
    machine.readsOwnState = true;
    double value = sampler.applyAsDouble(machine.streams.get(stream), given);
    if (!Double.isFinite(value)) {
      throw Mistake.of(
          "%s drew a number beyond 1E308 with (%s) = (%s). Check these parameters.",
          this, parameters, Text.list(given));
    }
    return value;
  }

  private static double gamma(RandomStreams.Source source, double shape) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(source.bits(), shape, 1).sample();
  }

  private static double poisson(RandomStreams.Source source, double mean) {
    return mean > 0 ? PoissonSampler.of(source.bits(), mean).sample() : 0;
  }

  private static double triangular(RandomStreams.Source source, double[] given) {
    double share = source.fraction();
    double width = given[1] - given[0];
    return share * width < given[2] - given[0]
        ? given[0] + Math.sqrt(share * width * (given[2] - given[0]))
        : given[1] - Math.sqrt((1 - share) * width * (given[1] - given[2]));
  }
}
