package org.queuecheck.core;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/**
 * A step function of the number present, as in {@code Steps.of(1).from(5, 2)}. Unlike a lambda, it
 * can be printed in reports, and solvers know that it ends in a constant. Immutable.
 */
public final class Steps implements NumberFunction {
  /** A step function whose values are distributions. */
  public static final class OfTimes implements ServiceByNumber {
    private final StepTable<Distribution> table;

    private OfTimes(StepTable<Distribution> table) {
      this.table = table;
    }

    /** A copy with another distribution from this number on. */
    public OfTimes from(int number, Distribution time) {
      return new OfTimes(table.from(number, Laws.checked("Steps", "time", time)));
    }

    @Override
    public Distribution at(int number) {
      return table.at(number);
    }

    /** The numbers at which the steps begin, from 0 on. */
    public List<Integer> starts() {
      return table.starts();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof OfTimes steps && table.equals(steps.table);
    }

    @Override
    public int hashCode() {
      return table.hashCode();
    }

    @Override
    public String toString() {
      return table.text(Distribution::toString);
    }
  }

  private final StepTable<Double> table;

  private Steps(StepTable<Double> table) {
    this.table = table;
  }

  /** A constant. */
  public static Steps of(double value) {
    return new Steps(StepTable.of(Require.nonNegative("Steps", "value", value)));
  }

  /** The same distribution for every number. */
  public static OfTimes of(Distribution time) {
    return new OfTimes(StepTable.of(Laws.checked("Steps", "time", time)));
  }

  /** A copy with another value from this number on. */
  public Steps from(int number, double value) {
    return new Steps(table.from(number, Require.nonNegative("Steps", "value", value)));
  }

  @Override
  public double at(int number) {
    return table.at(number);
  }

  /** The numbers at which the steps begin, from 0 on. */
  public List<Integer> starts() {
    return table.starts();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Steps steps && table.equals(steps.table);
  }

  @Override
  public int hashCode() {
    return table.hashCode();
  }

  /** The Java expression that builds it. */
  @Override
  public String toString() {
    return table.text(Text::number);
  }
}
