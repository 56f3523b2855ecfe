package org.queuecheck.validation;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One figure of a case, from the simulation, a solver or a claim.
 *
 * @param measure the measure's text form
 * @param source the method's name, or the claim's label
 * @param low the lower end of the 95% interval, the error range or the rounding range
 * @param high its upper end
 * @param printed a claim as it was printed; otherwise empty
 * @param approximate whether it comes from an approximate method
 * @param steps the approximations that led to it, coarsest first
 * @param judgement its verdict; null if there was nothing to compare it with
 */
public record Row(
    String measure,
    Kind kind,
    String source,
    double value,
    double low,
    double high,
    String printed,
    boolean approximate,
    List<Step> steps,
    @Nullable Judgement judgement) {
  /** Where a figure comes from. */
  public enum Kind {
    SIMULATION,
    SOLVER,
    CLAIM
  }

  /** One of the approximations that led to a figure. */
  public record Step(String method, double value) {}

  /**
   * A verdict and its grounds.
   *
   * @param against the source that the figure was compared with; empty if there was none
   * @param reference that source's value
   * @param detectable the smallest absolute error that the comparison would have shown 99 times in
   *     100
   * @param note what else a reader should know; often empty
   */
  public record Judgement(
      Verdict verdict, String against, double reference, double detectable, String note) {}

  public Row {
    steps = List.copyOf(steps);
  }

  /** The verdict, if there was anything to compare the figure with. */
  public Optional<Verdict> verdict() {
    return Optional.ofNullable(judgement).map(Judgement::verdict);
  }
}
