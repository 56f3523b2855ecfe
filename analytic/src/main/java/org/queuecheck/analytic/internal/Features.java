package org.queuecheck.analytic.internal;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  /** What the general chain understands. The orders by service time need a continuous state. */
  public static final Set<Feature> OF_THE_CHAIN =
      union(
          ORIGINAL,
          of(
              Feature.JOINING,
              Feature.RETRIALS,
              Feature.SEVERAL_SERVERS_AT_ONCE,
              Feature.MARKOVIAN_ARRIVALS,
              Feature.VARIABLE_SPEED,
              Feature.SERVICE_BY_NUMBER,
              Feature.EXTRA_SERVERS,
              Feature.SERVER_SPEEDS,
              Feature.GROUP_SERVICE,
              Feature.BREAKDOWNS,
              Feature.VACATIONS,
              Feature.SETUP,
              Feature.BLOCKING,
              Feature.SHORTEST_QUEUE,
              Feature.FORK_JOIN));

  /** What uniformization on the general chain understands. */
  public static final Set<Feature> IN_TIME =
      union(OF_THE_CHAIN, of(Feature.SCHEDULES, Feature.STARTING_CUSTOMERS));

  private Features() {}

  /** An unmodifiable set of these features. */
  public static Set<Feature> of(Feature... features) {
    var set = EnumSet.noneOf(Feature.class);
    Collections.addAll(set, features);
    return Collections.unmodifiableSet(set);
  }

  /** The {@link #ORIGINAL} features without these. */
  public static Set<Feature> originalExcept(Feature... features) {
    return except(ORIGINAL, features);
  }

  /** A set of features without these. */
  public static Set<Feature> except(Set<Feature> all, Feature... features) {
    return of(
        all.stream()
            .filter(feature -> !List.of(features).contains(feature))
            .toArray(Feature[]::new));
  }

  private static Set<Feature> union(Set<Feature> first, Set<Feature> second) {
    return of(Stream.concat(first.stream(), second.stream()).toArray(Feature[]::new));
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
