package org.queuecheck.gpss.internal.network;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Normal;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Triangular;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.distribution.Weibull;
import org.queuecheck.gpss.internal.text.Expr;
import org.queuecheck.gpss.internal.text.Sna;
import org.queuecheck.gpss.internal.text.Statement;

/** The distributions of the times that GENERATE and ADVANCE give. */
record Times(Constants constants) {
  /** From this many deviations on, no run meets a negative draw. */
  private static final double SAFE_NORMAL = 7;

  Distribution of(Statement block) {
    if (!block.has('B')) {
      return block.has('A') ? scaled(block.get('A'), 1, 0) : Deterministic.of(0);
    }
    double mean = constants.of(block.get('A'));
    if (block.get('B').is(Sna.FN)) {
      return scaled(block.get('B'), mean, 0);
    }
    double half = constants.of(block.get('B'));
    return half == 0 ? Deterministic.of(mean) : Uniform.between(mean - half, mean + half);
  }

  /** The sum of the times of several blocks. */
  Distribution ofAll(List<Statement> blocks) {
    List<Distribution> laws = blocks.stream().map(this::of).toList();
    double fixed =
        laws.stream().filter(Deterministic.class::isInstance).mapToDouble(Distribution::mean).sum();
    List<Distribution> random =
        laws.stream().filter(law -> !(law instanceof Deterministic)).toList();
    if (random.size() > 1 && !random.stream().allMatch(Exponential.class::isInstance)) {
      throw blocks
          .get(1)
          .place()
          .mistake(
              "this is a second random time within one service, and the times are not all"
                  + " exponential.");
    }
    return shifted(
        random.isEmpty()
            ? Deterministic.of(0)
            : random.size() == 1
                ? random.get(0)
                : PhaseType.series(random.stream().mapToDouble(law -> 1 / law.mean()).toArray()),
        fixed);
  }

  private Distribution scaled(Expr operand, double factor, int depth) {
    Expr bare = operand.bare();
    if (constants.isConstant(bare)) {
      return Deterministic.of(factor * constants.of(bare));
    }
    Optional<Statement> definition = constants.definitionOf(bare).filter(any -> depth < 20);
    if (definition.isPresent()) {
      return bare.is(Sna.FN)
          ? tabulated(definition.get(), factor)
          : scaled(definition.get().get('A'), factor, depth + 1);
    }
    if (bare instanceof Expr.Call call) {
      return called(call, factor);
    }
    if (bare instanceof Expr.Operation operation
        && (constants.isConstant(operation.left()) || constants.isConstant(operation.right()))) {
      boolean onRight = constants.isConstant(operation.right());
      double constant = constants.of(onRight ? operation.right() : operation.left());
      Expr other = onRight ? operation.left() : operation.right();
      if (operation.operator() == Expr.Operator.PLUS) {
        return shifted(scaled(other, factor, depth), factor * constant);
      }
      if (operation.operator() == Expr.Operator.TIMES
          || (onRight && operation.operator() == Expr.Operator.OVER)) {
        return scaled(
            other,
            operation.operator() == Expr.Operator.TIMES ? factor * constant : factor / constant,
            depth);
      }
    }
    throw operand
        .place()
        .mistake("this time is not a constant, a library distribution or a function of RN.");
  }

  private Distribution called(Expr.Call call, double factor) {
    double[] p = call.arguments().stream().skip(1).mapToDouble(constants::of).toArray();
    return switch (call.name()) {
      case "EXPONENTIAL" -> shifted(Exponential.withMean(factor * p[1]), factor * p[0]);
      case "UNIFORM" -> Uniform.between(factor * p[0], factor * p[1]);
      case "GAMMA" ->
          shifted(
              p[2] == Math.rint(p[2]) && p[2] <= 100
                  ? Erlang.withMean((int) p[2], factor * p[1] * p[2])
                  : Gamma.withShapeAndScale(p[2], factor * p[1]),
              factor * p[0]);
      case "WEIBULL" -> shifted(Weibull.withShapeAndScale(p[2], factor * p[1]), factor * p[0]);
      case "LOGNORMAL" ->
          shifted(Lognormal.withMuAndSigma(p[1] + Math.log(factor), p[2]), factor * p[0]);
      case "TRIANGULAR" -> Triangular.of(factor * p[0], factor * p[2], factor * p[1]);
      case "PARETO" -> Pareto.withShapeAndScale(p[1], factor * p[0]);
      case "NORMAL" -> {
        if (p[0] < SAFE_NORMAL * p[1]) {
          throw call.place()
              .mistake("this normal time can be negative, which would stop a long run.");
        }
        yield Normal.withMeanAndSd(factor * p[0], factor * p[1]);
      }
      default ->
          throw call.place().mistake("the solvers have no distribution for %s.", call.name());
    };
  }

  private Distribution tabulated(Statement function, double factor) {
    char type = function.get('B').word().charAt(0);
    if (!function.get('A').is(Sna.RN) || (type != 'C' && type != 'D')) {
      throw function.place().mistake("this function is not of type C or D with an argument RN.");
    }
    constants.requireSettled(function);
    double[] points = function.points().stream().mapToDouble(constants::of).toArray();
    int count = points.length / 2;
    double[] shares = IntStream.range(0, count).mapToDouble(i -> points[2 * i]).toArray();
    double[] times =
        IntStream.range(0, count).mapToDouble(i -> factor * points[2 * i + 1]).toArray();
    if (shares[0] < 0
        || shares[count - 1] > 1
        || (type == 'C' && IntStream.range(1, count).anyMatch(i -> times[i] < times[i - 1]))) {
      throw function
          .place()
          .mistake("the points of this function are not those of a distribution.");
    }
    if (type == 'C') {
      return Interpolated.through(shares, times);
    }
    var chances = new TreeMap<Double, Double>();
    IntStream.range(0, count)
        .forEach(
            i ->
                chances.merge(
                    times[i],
                    (i == count - 1 ? 1 : shares[i]) - (i == 0 ? 0 : shares[i - 1]),
                    Double::sum));
    chances.values().removeIf(chance -> chance == 0);
    return Discrete.of(chances);
  }

  private static Distribution shifted(Distribution law, double shift) {
    return shift == 0
        ? law
        : law instanceof Deterministic ? Deterministic.of(law.mean() + shift) : law.shifted(shift);
  }
}
