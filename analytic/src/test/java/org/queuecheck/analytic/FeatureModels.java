package org.queuecheck.analytic;

import java.util.List;
import java.util.function.UnaryOperator;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Route;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Exponential;

/** Adds a feature to a model of one station. A new feature does not compile until it is here. */
final class FeatureModels {
  private static final Schedule SHIFTS = Schedule.of(2).from(1, 1).repeatingEvery(2);

  private FeatureModels() {}

  /** Two Poisson flows on one exponential server, with this feature. */
  static Model simplest(Feature feature) {
    Station server = Station.servers(1).service(Exponential.withRate(1));
    return with(feature, Model.of(server, Flow.poisson(0.1), Flow.poisson(0.2)));
  }

  static Model with(Feature feature, Model model) {
    return switch (feature) {
      case NETWORK ->
          last(
              model, flow -> flow.route(Route.startAt("station").link("station", "station", 0.25)));
      case CLOSED_SOURCES ->
          last(model, flow -> Flow.closed(4, Exponential.withRate(0.1)).route(model.routeOf(flow)));
      case BATCHES -> last(model, flow -> flow.batches(0.5, 0.5));
      case WHOLE_BATCHES -> last(with(Feature.BATCHES, model), Flow::wholeBatches);
      case ADMISSION_HYSTERESIS -> last(model, flow -> flow.blockedBy(Hysteresis.onAt(5).offAt(2)));
      case PATIENCE -> last(model, flow -> flow.patience(Exponential.withRate(1)));
      case PRIORITIES -> last(model, flow -> flow.priority(1));
      case CAPACITY -> station(model, at -> at.capacity(Math.min(at.capacity(), 4)));
      case MEMORY -> station(withVolumes(model), at -> at.memory(3));
      case VOLUME_DEPENDENT_SERVICE ->
          station(withVolumes(model), at -> at.service(proportionalToVolume()));
      case OVERLOAD_SERVICE ->
          station(
              model,
              at -> at.overloadService(Hysteresis.onAt(3).offAt(1), Exponential.withRate(3)));
      case LIFO -> station(model, at -> at.discipline(Discipline.LIFO));
      case RANDOM_ORDER -> station(model, at -> at.discipline(Discipline.RANDOM));
      case PREEMPTION ->
          station(
              with(Feature.PRIORITIES, model), at -> at.discipline(Discipline.PREEMPTIVE_RESUME));
      case PROCESSOR_SHARING -> station(model, at -> at.discipline(Discipline.PROCESSOR_SHARING));
      case JOINING -> last(model, flow -> flow.joining(Steps.of(1).from(2, 0.5)));
      case RETRIALS ->
          last(
              with(Feature.CAPACITY, model),
              flow -> flow.retrying(Retrial.after(Exponential.withRate(2))));
      case SEVERAL_SERVERS_AT_ONCE ->
          last(onServers(Station.servers(2), model), flow -> flow.serversNeeded(2));
      case MARKOVIAN_ARRIVALS ->
          last(
              model,
              flow ->
                  Flow.modulated(new double[] {0.1, 0.4}, new double[][] {{-1, 1}, {2, -2}})
                      .route(model.routeOf(flow)));
      case VARIABLE_SPEED -> station(model, at -> at.speed(Steps.of(1).from(2, 1.5)));
      case SERVICE_BY_NUMBER ->
          station(model, at -> at.serviceByNumber(k -> Exponential.withRate(Math.min(k, 2))));
      case EXTRA_SERVERS -> station(model, at -> at.extraServers(Hysteresis.onAt(3).offAt(1), 1));
      case SERVER_SPEEDS -> onServers(Station.serversWithSpeeds(2, 1), model);
      case GROUP_SERVICE -> station(model, at -> at.groupService(1, 2));
      case BREAKDOWNS ->
          station(
              model,
              at ->
                  at.breakdowns(Breakdowns.of(Exponential.withRate(0.2), Exponential.withRate(2))));
      case VACATIONS ->
          station(model, at -> at.vacations(Vacations.multiple(Exponential.withRate(2))));
      case SETUP -> station(model, at -> at.setup(Exponential.withRate(2)));
      case SHORTEST_FIRST -> station(model, at -> at.discipline(Discipline.SHORTEST_FIRST));
      case SHORTEST_REMAINING -> station(model, at -> at.discipline(Discipline.SHORTEST_REMAINING));
      case BLOCKING ->
          withSecondStation(
              model,
              at -> at.capacity(1).blocking(),
              Route.startAt("station").link("station", "second", 1));
      case SHORTEST_QUEUE ->
          withSecondStation(
              model, at -> at, Route.startAt("either").shortestOf("either", "station", "second"));
      case SCHEDULES -> onServers(Station.servers(SHIFTS), model);
      case STARTING_CUSTOMERS -> station(model, at -> at.startingWith(1));
      case FORK_JOIN ->
          withSecondStation(
              model, at -> at, Route.startAt("both").allOf("both", "station", "second"));
    };
  }

  /** Keeps the capacity and the first flow's service time. */
  private static Model onServers(Station servers, Model model) {
    return station(
        model,
        at ->
            servers
                .capacity(Math.max(2, at.capacity()))
                .service(at.serviceOf(model.flows().get(0).name()).orElseThrow()));
  }

  /** Adds a changed copy of the station, and sends all flows along a route. */
  private static Model withSecondStation(Model model, UnaryOperator<Station> change, Route route) {
    Station first = model.stations().get(0);
    return Model.of(
        List.of(first, change.apply(first.named("second"))),
        model.flows().stream().map(flow -> flow.route(route)).toArray(Flow[]::new));
  }

  private static ServiceTime proportionalToVolume() {
    return volume -> Exponential.withRate(2 / volume);
  }

  private static Model withVolumes(Model model) {
    return Model.of(
        model.stations(),
        model.flows().stream().map(flow -> flow.volume(Deterministic.of(1))).toArray(Flow[]::new));
  }

  private static Model station(Model model, UnaryOperator<Station> change) {
    return Model.of(change.apply(model.stations().get(0)), model.flows().toArray(Flow[]::new));
  }

  private static Model last(Model model, UnaryOperator<Flow> change) {
    Flow[] flows = model.flows().toArray(Flow[]::new);
    flows[flows.length - 1] = change.apply(flows[flows.length - 1]);
    return Model.of(model.stations(), flows);
  }
}
