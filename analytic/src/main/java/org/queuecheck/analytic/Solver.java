package org.queuecheck.analytic;

import java.util.Set;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;

/** A method that solves some models. Implement it to have a method of your own cross-checked. */
public interface Solver {
  /** The method's name, as reports show it. */
  String name();

  /**
   * The features that this method understands. In a case, a model that uses any other is declined
   * without a call to {@link #solve}. The method may still decline a model that uses only these.
   *
   * <p>The default is the features from {@link Feature#NETWORK} to {@link
   * Feature#PROCESSOR_SHARING}. It will never grow, so no solver is given a feature that was added
   * after it was written.
   */
  default Set<Feature> features() {
    return Features.ORIGINAL;
  }

  /**
   * Whether its solutions understand the measures that are {@link Measure#isInTime in time}. By
   * default they do not: a case then asks for none, and hands over the model's {@link Model#longRun
   * long run}.
   */
  default boolean answersInTime() {
    return false;
  }

  /**
   * Solves a model.
   *
   * @throws DeclinedException with the reason, if this method does not take the model
   */
  Solution solve(Model model);

  /**
   * Solves a state model, whose measures are {@link Measure#custom custom} ones.
   *
   * @throws DeclinedException with the reason, as it does by default
   */
  default Solution solve(StateModel<?> model) {
    throw new DeclinedException("it applies to a Model, and not to a StateModel");
  }
}
