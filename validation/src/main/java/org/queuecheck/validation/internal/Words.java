package org.queuecheck.validation.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.NumberFunction;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.ServiceByNumber;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Steps;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.LinearService;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.ShiftedLaw;
import org.queuecheck.core.internal.Text;
import org.queuecheck.core.internal.TruncatedLaw;

/** Distributions, functions and numbers in words. */
final class Words {
  private static final int MOST_STEPS_LISTED = 6;

  private Words() {}

  /** A function of the number present, as in "1, and 2 with 5 or more present". */
  static String function(NumberFunction function) {
    return function instanceof Steps steps
        ? steps(steps.starts(), start -> number(steps.at(start)))
        : "a function of the number present";
  }

  static String byNumber(ServiceByNumber function) {
    return function instanceof Steps.OfTimes steps
        ? steps(steps.starts(), start -> law(steps.at(start)))
            + (steps.starts().size() > 1 ? " at its start" : "")
        : "a function of the number present at its start";
  }

  private static String steps(List<Integer> starts, IntFunction<String> value) {
    return starts.stream()
        .map(
            start -> value.apply(start) + (start == 0 ? "" : " with " + start + " or more present"))
        .collect(Collectors.joining(", and "));
  }

  /** A schedule, as in "4, 9 from time 3, and 3 from time 6". A long one is summed up. */
  static String schedule(Schedule schedule) {
    double[] starts = schedule.starts();
    double[] values = schedule.values();
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    String steps =
        values.length > MOST_STEPS_LISTED
            ? "between "
                + number(range.getMin())
                + " and "
                + number(range.getMax())
                + ", in "
                + counted(values.length, "period")
            : IntStream.range(1, values.length)
                .mapToObj(
                    step -> ", then " + number(values[step]) + " from time " + number(starts[step]))
                .collect(Collectors.joining("", number(values[0]), ""));
    return steps
        + (schedule.cycle().isPresent()
            ? ", repeating every " + number(schedule.cycle().getAsDouble())
            : "");
  }

  /** The time during which a switch is on. */
  static String whileOn(Hysteresis control) {
    return "from when "
        + control.onAt()
        + " are present until the number falls to "
        + control.offAt();
  }

  static String service(ServiceTime time) {
    if (time instanceof LinearService linear) {
      return number(linear.base()) + " plus " + number(linear.slope()) + " times the volume";
    }
    return PlainService.lawOf(time).map(Words::law).orElse("a function of the volume");
  }

  static String law(Distribution law) {
    String mean = " with mean " + number(law.mean());
    if (Laws.isConstant(law)) {
      return "always " + number(law.mean());
    }
    if (law instanceof Uniform uniform) {
      return "uniform from " + number(uniform.low()) + " to " + number(uniform.high());
    }
    if (law instanceof Exponential || law instanceof Geometric) {
      return familyOf(law) + mean;
    }
    return familyOf(law)
        + mean
        + " and cv "
        + Text.rounded(Math.sqrt(Laws.squaredVariation(law)), 3).replace("Infinity", "infinite");
  }

  private static String familyOf(Distribution law) {
    if (law instanceof ShiftedLaw shifted) {
      return familyOf(shifted.law()) + ", shifted,";
    }
    if (law instanceof TruncatedLaw truncated) {
      return familyOf(truncated.law()) + ", truncated,";
    }
    String name =
        law.getClass().getPackage().equals(Distribution.class.getPackage())
            ? law.getClass().getSimpleName()
            : "";
    return switch (name) {
      case "Erlang", "Weibull", "Pareto" -> name;
      case "Normal" -> "normal, cut at 0,";
      case "PiecewiseLinear" -> "piecewise linear";
      case "PhaseType" -> "phase-type";
      case "", "SsjAdapter" -> "of a custom law";
      default -> name.toLowerCase(Locale.ROOT);
    };
  }

  static String counted(int count, String noun) {
    return Text.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static String number(double value) {
    return Text.rounded(value, 6);
  }

  static String quoted(String name) {
    return '"' + name + '"';
  }
}
