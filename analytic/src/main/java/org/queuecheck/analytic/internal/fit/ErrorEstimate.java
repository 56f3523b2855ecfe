package org.queuecheck.analytic.internal.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.core.Measure;

/**
 * The error of the last of several approximations. It is estimated, not proved: the constants here
 * come from comparisons with exact solvers and long simulations, which {@code
 * FittedChainCalibrationTest} repeats.
 *
 * <p>The first part is a multiple of the measure's own last two steps. Each order has other rates,
 * so these also show what cancellation has lost. A step can be small by chance, so the second part
 * follows the steps of the whole distribution. Where general times overlap, all steps can be small
 * although the error is not, so the third part follows the {@link Misfit} of shape.
 *
 * @param orders at least three, the finest last
 */
record ErrorEstimate(GeneralTimes times, List<Approximation> orders) {
  /** If the error falls as 1 / order^2, it is about order / 2 times the last step. */
  private static final double LAST_STEP = 4;

  private static final double EARLIER_STEP = 1;

  /** The accuracy that the transform's values allow. */
  private static final double FLOOR = 1e-9;

  // Relative errors for each unit of the misfit of shape. Constant times on several servers move
  // probability between neighbouring numbers present, which mostly cancels in a mean.
  private static final double OF_THROUGHPUT = 0.5;
  private static final double OF_MEAN = 1;
  private static final double OF_DEVIATION = 1.5;
  private static final double OF_PROBABILITY = 5;
  private static final double OF_JOINT_STARTS = 50;
  private static final double OF_NARROW_PEAK = 8;

  /** Whether a measure is a point on the distribution of a time, which has that time's corners. */
  static boolean followsShape(Measure measure) {
    return switch (measure.kind()) {
      case WAIT_TAIL -> measure.arguments()[0] > 0;
      case WAIT_QUANTILE, RESPONSE_QUANTILE -> true;
      default -> false;
    };
  }

  /** The likely sum of the errors in the distribution that further orders would remove. */
  double unsettled() {
    SolvedFit last = last().solved();
    return last.negativeMass()
        + Math.max(
            last.distanceTo(fromEnd(orders, 1).solved()),
            last.distanceTo(fromEnd(orders, 2).solved()) / 4);
  }

  /** The likely relative error of a mean that they would leave. */
  double misfit() {
    return OF_MEAN * overlapMisfit() + last().meanMisfit();
  }

  /** The absolute error of the last of a measure's answers, of which each order has one. */
  double of(Measure measure, List<Answer> answers) {
    Answer last = fromEnd(answers, 0);
    double size = Math.abs(last.value());
    if (orders.get(0).squaredStep() == 0 && answers.stream().allMatch(any -> any.value() == 0)) {
      return last.error();
    }
    double own =
        last.error()
            + LAST_STEP * Math.abs(last.value() - fromEnd(answers, 1).value())
            + EARLIER_STEP * Math.abs(last.value() - fromEnd(answers, 2).value())
            + FLOOR * (measure.isShare() ? 1 : size);
    if (followsMeansOnly(answers)) {
      return own;
    }
    double scale = scale(measure, size);
    return own
        + (2 * unsettled() + last().meanMisfit()) * sensitivity(measure, scale)
        + relativeMisfit(measure, size) * scale
        + (followsShape(measure) ? Math.sqrt(last().shapeMisfit()) * sensitivity(measure, size) : 0)
        + latticeError(answers);
  }

  /**
   * Every fit has the right mean, and the first is exponential. What the first three leave the
   * same, such as the throughput without losses, depends on nothing else.
   */
  private static boolean followsMeansOnly(List<Answer> answers) {
    Answer first = answers.get(0);
    return answers.subList(1, Convergence.COMPARED).stream()
        .allMatch(
            next ->
                Math.abs(next.value() - first.value())
                    <= FLOOR * Math.abs(first.value())
                        + Math.min(next.error() + first.error(), 1e-5 * Math.abs(first.value())));
  }

  /** What a measure's error is relative to. */
  private double scale(Measure measure, double size) {
    return switch (measure.kind()) {
      case PROBABILITY -> Math.max(size, neighbourhood(measure));
      case MEAN_NUMBER, MEAN_QUEUE ->
          measure.flow().isPresent()
              ? size
              : Math.min(size, 4 * valueOr(Measure.sdNumber(), measure, size));
      default -> size;
    };
  }

  /** The geometric mean of p(k - 1) and p(k + 1), which is above p(k) where those alternate. */
  private double neighbourhood(Measure probability) {
    double[] numbers = probability.arguments();
    int k = (int) numbers[0];
    return numbers.length > 1 || k == 0 || k == Integer.MAX_VALUE
        ? 0
        : Math.sqrt(
            valueOr(Measure.p(k - 1), probability, 0) * valueOr(Measure.p(k + 1), probability, 0));
  }

  /** The size of a measure at the station and for the flow of another. */
  private double valueOr(Measure wanted, Measure scope, double otherwise) {
    Measure there = scope.station().map(wanted::at).orElse(wanted);
    return last()
        .solved()
        .solution()
        .find(scope.flow().map(there::forFlow).orElse(there))
        .map(answer -> Math.abs(answer.value()))
        .orElse(otherwise);
  }

  /** How far a measure moves when the distribution does by one unit. Rare states move most. */
  private double sensitivity(Measure measure, double scale) {
    if (measure.kind() == Measure.Kind.MEAN_BUSY_PERIOD) {
      return scale / Math.sqrt(Math.max(valueOr(Measure.p(0), measure, 1), Double.MIN_NORMAL));
    }
    boolean mayBeShare = measure.isShare() || measure.kind() == Measure.Kind.CUSTOM;
    if (!mayBeShare || scale == 0 || scale >= 1) {
      return scale;
    }
    // With bounded times, p(k) falls geometrically, and the error in its ratio adds up over k. A
    // fit ends too soon for a long tail, and is then wrong by a factor.
    return times.areBounded() && !followsShape(measure)
        ? scale * (1 - Math.log(scale))
        : Math.sqrt(scale);
  }

  private double relativeMisfit(Measure measure, double size) {
    return switch (measure.kind()) {
      case PROBABILITY -> Math.max(ofStates(), ofNarrowPeak(measure, size)) * overlapMisfit();
      case MEAN_BUSY_PERIOD ->
          Math.max(3 * ofStates(), ofNarrowPeak(measure, valueOr(Measure.p(0), measure, 1)))
              * overlapMisfit();
      case CUSTOM, PROBABILITY_AT_ARRIVAL -> ofStates() * overlapMisfit();
      // A queue is a sum over the states above the servers, and keeps its part of their error.
      case MEAN_QUEUE, MEAN_WAIT -> ofStates() * OF_MEAN / OF_PROBABILITY * overlapMisfit();
      case SD_NUMBER ->
          Math.max(OF_DEVIATION, ofNarrowPeak(measure, 1)) * overlapMisfit()
              + last().varianceMisfit();
      case LOSS, ABANDONMENT, WAIT_TAIL, OVERLOAD_SHARE, SWITCH_RATE ->
          OF_DEVIATION * overlapMisfit();
      case THROUGHPUT, UTILIZATION -> OF_THROUGHPUT * overlapMisfit();
      default -> OF_MEAN * overlapMisfit();
    };
  }

  /**
   * Times that start together are exactly in step, where a fit lets them drift apart. They stay so
   * for long when that is rare, hence the root.
   */
  private double ofStates() {
    return OF_PROBABILITY + OF_JOINT_STARTS * Math.sqrt(last().solved().jointStarts());
  }

  /**
   * In a station that is nearly always full, the number present varies little, and only by how the
   * departures are spaced. The misfit changes that small variance, and so the logarithm of each
   * probability in proportion.
   */
  private double ofNarrowPeak(Measure measure, double probability) {
    double variance = Math.max(0.5, Math.pow(valueOr(Measure.sdNumber(), measure, 0), 2));
    double occupied = 1 - valueOr(Measure.p(0), measure, 0);
    return OF_NARROW_PEAK
        * (1 - Math.log(Math.max(probability, FLOOR)))
        * Math.pow(occupied, 4)
        / (variance * variance);
  }

  private double overlapMisfit() {
    return times.canOverlap() ? last().shapeMisfit() : 0;
  }

  /**
   * A lattice's error is of second order in its step, so each coarser lattice gives an estimate by
   * Richardson's rule. This is twice the largest.
   */
  private double latticeError(List<Answer> answers) {
    double fine = last().squaredStep();
    double value = fromEnd(answers, 0).value();
    return IntStream.range(0, orders.size())
        .filter(i -> orders.get(i).squaredStep() > 1.2 * fine)
        .mapToDouble(
            i ->
                2
                    * Math.abs(value - answers.get(i).value())
                    * fine
                    / (orders.get(i).squaredStep() - fine))
        .max()
        .orElse(0);
  }

  private Approximation last() {
    return fromEnd(orders, 0);
  }

  private static <T> T fromEnd(List<T> list, int back) {
    return list.get(list.size() - 1 - back);
  }
}
