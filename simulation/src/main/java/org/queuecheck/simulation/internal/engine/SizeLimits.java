package org.queuecheck.simulation.internal.engine;

import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;
import org.queuecheck.core.internal.Traffic;

/** How many customers and sources a run may hold, so that it stops before memory runs out. */
public final class SizeLimits {
  private static final int MOST_SOURCES = 5_000_000;
  private static final int MOST_CUSTOMERS = 2_000_000;
  private static final int MOST_FAILING_SERVERS = 200_000;

  private SizeLimits() {}

  /** Refuses a model with more closed sources than a run can hold. */
  public static void requireFit(Model model) {
    double sources = model.flows().stream().mapToDouble(Flow::sources).sum();
    Require.that(
        sources <= MOST_SOURCES,
        "Simulation: the model has %s sources, and the limit is %s. Use Flow.poisson for so large a"
            + " population.",
        Text.count(sources),
        Text.count(MOST_SOURCES));
  }

  /**
   * The refusal of a model that could not be judged beforehand, and whose queue does not settle.
   */
  public static UnstableModelException keepsGrowing(double number) {
    return new UnstableModelException(
        "The model seems to have no steady state: its queue kept growing, to "
            + Text.count(number)
            + " customers. Lower the arrival rate, add servers, shorten service, or limit the queue"
            + " with capacity(...).");
  }

  static void requireFewFailingServers(Station station) {
    Require.that(
        station.mostServers() <= MOST_FAILING_SERVERS,
        "Simulation: station \"%s\" has %s servers with breakdowns, and the limit is %s. Scale the"
            + " model down.",
        station.name(),
        Text.count(station.mostServers()),
        Text.count(MOST_FAILING_SERVERS));
  }

  static CustomerPool poolFor(Model model) {
    return new CustomerPool(
        MOST_CUSTOMERS,
        () ->
            new Traffic(model).isSurelyStable()
                ? new IllegalArgumentException(
                    "Simulation: more than "
                        + Text.count(MOST_CUSTOMERS)
                        + " customers were present at once, which is the limit. Scale the model"
                        + " down, or lower its capacity.")
                : keepsGrowing(MOST_CUSTOMERS));
  }
}
