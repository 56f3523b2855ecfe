package org.queuecheck.core;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.Schedules;
import org.queuecheck.core.internal.Traffic;

/**
 * Something that a model adds to the plain queue: one station with unlimited room, at which open
 * flows of single customers are served in order of arrival. A solver is given only models whose
 * features it understands. Later releases may add features.
 *
 * <p>Distributions and the numbers of servers and flows are not features. Each solver checks them
 * for itself.
 */
public enum Feature {
  /** Several stations, or feedback. */
  NETWORK("networks or feedback", Model::isNetwork),
  /** See {@link Flow#closed}. */
  CLOSED_SOURCES("closed sources", anyFlow(Flow::isClosed)),
  /** More than one customer can arrive at once. */
  BATCHES("batch arrivals", anyFlow(Flow::hasBatches)),
  /** See {@link Flow#wholeBatches}. */
  WHOLE_BATCHES(
      "batches admitted whole", anyFlow(flow -> flow.hasBatches() && flow.admitsWholeBatches())),
  /** See {@link Flow#blockedBy}. */
  ADMISSION_HYSTERESIS("hysteresis on admission", anyFlow(flow -> flow.gate().isPresent())),
  /** Customers can abandon the queue. */
  PATIENCE("impatient customers", anyFlow(flow -> flow.patience().isPresent())),
  /** Flows of different priorities visit the same station. */
  PRIORITIES("priorities", anyStation(Feature::hasPriorities)),
  /** A station limits the number of customers present. */
  CAPACITY("a limited capacity", anyStation((model, at) -> at.capacity() != Station.UNLIMITED)),
  /** Customers with volumes visit a station that limits the volume present. */
  MEMORY(
      "a memory limit",
      anyVisit((at, flow) -> Double.isFinite(at.memory()) && flow.volume().isPresent())),
  /** A service time is given by a {@link ServiceTime} rather than by a distribution. */
  VOLUME_DEPENDENT_SERVICE(
      "service that depends on volume",
      anyVisit((at, flow) -> at.serviceOf(flow.name()).flatMap(PlainService::lawOf).isEmpty())),
  /** See {@link Station#overloadService}. */
  OVERLOAD_SERVICE("overload service", anyStation((model, at) -> at.overload().isPresent())),
  /** See {@link Discipline#LIFO}. */
  LIFO("last-in first-out service", discipline(Discipline.LIFO)),
  /** See {@link Discipline#RANDOM}. */
  RANDOM_ORDER("service in random order", discipline(Discipline.RANDOM)),
  /** {@link Discipline#PREEMPTIVE_RESUME} where priorities differ. Elsewhere it acts as FIFO. */
  PREEMPTION(
      "preemption",
      anyStation(
          (model, at) ->
              at.discipline() == Discipline.PREEMPTIVE_RESUME && hasPriorities(model, at))),
  /** See {@link Discipline#PROCESSOR_SHARING}. */
  PROCESSOR_SHARING("processor sharing", discipline(Discipline.PROCESSOR_SHARING)),
  /** See {@link Flow#joining(NumberFunction)}. */
  JOINING("balking or random dropping", anyFlow(flow -> flow.joining().isPresent())),
  /** See {@link Flow#retrying}. */
  RETRIALS("retrials", anyFlow(flow -> flow.retrial().isPresent())),
  /** See {@link Flow#serversNeeded(int)}. */
  SEVERAL_SERVERS_AT_ONCE(
      "customers who need several servers", anyFlow(flow -> flow.serversNeeded() > 1)),
  /** See {@link Flow#markovian} and {@link Flow#modulated}. */
  MARKOVIAN_ARRIVALS("Markovian arrival processes", anyFlow(flow -> flow.process().isPresent())),
  /** See {@link Station#speed(NumberFunction)}. */
  VARIABLE_SPEED("a speed that varies", anyStation((model, at) -> at.speed().isPresent())),
  /** See {@link Station#serviceByNumber(ServiceByNumber)}. */
  SERVICE_BY_NUMBER(
      "service that depends on the number present",
      anyStation((model, at) -> at.serviceByNumber().isPresent())),
  /** See {@link Station#extraServers(Hysteresis, int)}. */
  EXTRA_SERVERS("extra servers", anyStation((model, at) -> at.extraServers().isPresent())),
  /** See {@link Station#serversWithSpeeds}. */
  SERVER_SPEEDS(
      "servers with their own speeds", anyStation((model, at) -> !at.serverSpeeds().isEmpty())),
  /** See {@link Station#groupService}. */
  GROUP_SERVICE("group service", anyStation((model, at) -> at.groups().isPresent())),
  /** See {@link Station#breakdowns(Breakdowns)}. */
  BREAKDOWNS("breakdowns", anyStation((model, at) -> at.breakdowns().isPresent())),
  /** See {@link Station#vacations(Vacations)}. */
  VACATIONS("vacations", anyStation((model, at) -> at.vacations().isPresent())),
  /** See {@link Station#setup(org.queuecheck.core.distribution.Distribution)}. */
  SETUP("setup times", anyStation((model, at) -> at.setup().isPresent())),
  /** See {@link Discipline#SHORTEST_FIRST}. */
  SHORTEST_FIRST("shortest-first service", discipline(Discipline.SHORTEST_FIRST)),
  /** See {@link Discipline#SHORTEST_REMAINING}. */
  SHORTEST_REMAINING("shortest-remaining service", discipline(Discipline.SHORTEST_REMAINING)),
  /**
   * A customer can hold its server because the next station is full. See {@link Station#blocking}.
   */
  BLOCKING(
      "blocking after service", anyStation((model, at) -> new Traffic(model).canBeBlocked(at))),
  /** See {@link Route#shortestOf}. */
  SHORTEST_QUEUE("joining the shortest queue", anyJunction(false)),
  /** See {@link Route#allOf}. */
  FORK_JOIN("forks and joins", anyJunction(true)),
  /** Servers or arrivals follow a {@link Schedule}. */
  SCHEDULES("schedules", model -> Schedules.of(model).findAny().isPresent()),
  /** See {@link Station#startingWith}. */
  STARTING_CUSTOMERS("customers at the start", anyStation((model, at) -> at.presentAtStart() > 0));

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // The predicates hold no state.
  private final Predicate<Model> use;

  Feature(String description, Predicate<Model> use) {
    this.description = description;
    this.use = use;
  }

  /** The feature in words, such as "batch arrivals". */
  public String description() {
    return description;
  }

  boolean isUsedBy(Model model) {
    return use.test(model);
  }

  private static Predicate<Model> anyFlow(Predicate<Flow> test) {
    return model -> model.flows().stream().anyMatch(test);
  }

  private static Predicate<Model> anyStation(BiPredicate<Model, Station> test) {
    return model -> model.stations().stream().anyMatch(station -> test.test(model, station));
  }

  private static Predicate<Model> anyVisit(BiPredicate<Station, Flow> test) {
    return anyStation((model, at) -> visitors(model, at).anyMatch(flow -> test.test(at, flow)));
  }

  private static Predicate<Model> anyJunction(boolean fork) {
    return anyFlow(
        flow ->
            flow.route().stream()
                .flatMap(route -> route.junctions().stream())
                .anyMatch(junction -> junction.isFork() == fork));
  }

  private static Predicate<Model> discipline(Discipline order) {
    return anyStation((model, at) -> at.discipline() == order);
  }

  private static boolean hasPriorities(Model model, Station station) {
    return visitors(model, station).mapToInt(Flow::priority).distinct().count() > 1;
  }

  private static Stream<Flow> visitors(Model model, Station station) {
    return model.flows().stream().filter(flow -> model.visits(flow, station));
  }
}
