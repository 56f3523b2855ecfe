package org.queuecheck.analytic.internal;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;

/** The one place where a model is declined for its features. */
public final class Features {
  /**
   * The features that existed before solvers listed theirs. Never add to this set: it is what a
   * solver written at that time is taken to understand.
   */
  public static final Set<Feature> ORIGINAL =
      of(
          Feature.NETWORK,
          Feature.CLOSED_SOURCES,
          Feature.BATCHES,
          Feature.WHOLE_BATCHES,
          Feature.ADMISSION_HYSTERESIS,
          Feature.PATIENCE,
          Feature.PRIORITIES,
          Feature.CAPACITY,
          Feature.MEMORY,
          Feature.VOLUME_DEPENDENT_SERVICE,
          Feature.OVERLOAD_SERVICE,
          Feature.LIFO,
          Feature.RANDOM_ORDER,
          Feature.PREEMPTION,
          Feature.PROCESSOR_SHARING);

  private Features() {}

  /** An unmodifiable set of these features. */
  public static Set<Feature> of(Feature... features) {
    var set = EnumSet.noneOf(Feature.class);
    Collections.addAll(set, features);
    return Collections.unmodifiableSet(set);
  }

  /** The {@link #ORIGINAL} features without these. */
  public static Set<Feature> originalExcept(Feature... features) {
    var set = EnumSet.copyOf(ORIGINAL);
    List.of(features).forEach(set::remove);
    return Collections.unmodifiableSet(set);
  }

  /** Declines a model that uses any feature other than these, and names each such feature. */
  public static void require(Set<Feature> understood, Model model) {
    String others =
        model.features().stream()
            .filter(feature -> !understood.contains(feature))
            .map(Feature::description)
            .collect(Collectors.joining(", nor "));
    Decline.unless(others.isEmpty(), "it does not support " + others);
  }
}
