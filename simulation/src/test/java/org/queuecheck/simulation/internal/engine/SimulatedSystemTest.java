package org.queuecheck.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.simulation.Generator;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Streams;

class SimulatedSystemTest {
  private static final Streams STREAMS = new Streams(Generator.XOSHIRO, 1);

  /** Without chance, a run that makes a detour before each event must equal one that does not. */
  @ParameterizedTest
  @EnumSource(names = {"FIFO", "LIFO", "PREEMPTIVE_RESUME", "PROCESSOR_SHARING"})
  void restoredNetworkGoesOnAsIfNothingHadHappened(Discipline discipline) {
    assertDetoursChangeNothing(network(discipline, Deterministic::of));
  }

  @ParameterizedTest
  @EnumSource(names = {"FIFO", "LIFO", "PREEMPTIVE_RESUME", "SHORTEST_FIRST", "SHORTEST_REMAINING"})
  void restoredServersOrbitsAndForksGoOnLikewise(Discipline discipline) {
    assertDetoursChangeNothing(generalNetwork(discipline));
  }

  private static void assertDetoursChangeNothing(Model model) {
    var straight = new SimulatedSystem(model, STREAMS, List.of(), true);
    var restored = new SimulatedSystem(model, STREAMS, List.of(), true);
    var straightEngine = new Engine(model, straight);
    var restoredEngine = new Engine(model, restored);
    var state = new Snapshot();
    for (int event = 0; event < 500; event++) {
      restored.sync(state.saving());
      steps(restoredEngine, restored, 1 + event % 23);
      restored.sync(state.restoring());
      assertThat(steps(restoredEngine, restored, 1)).isEqualTo(steps(straightEngine, straight, 1));
    }
  }

  /** These disciplines never leave a server idle while a customer has none. */
  @ParameterizedTest
  @EnumSource
  void serversStayAtWorkThroughRedrawsAndRestores(Discipline discipline) {
    Model model = network(discipline, mean -> Uniform.between(0, 2 * mean));
    var system = new SimulatedSystem(model, STREAMS, List.of(), true);
    var engine = new Engine(model, system);
    var state = new Snapshot();
    for (int event = 0; event < 500; event++) {
      engine.step(Double.POSITIVE_INFINITY);
      system.sync(state.saving());
      system.redraw();
      steps(engine, system, 10);
      for (Node node : system.nodes) {
        assertThat(node.servers.busy()).isEqualTo(Math.min(2, node.number()));
      }
      system.sync(state.restoring());
    }
  }

  private static List<Double> steps(Engine engine, SimulatedSystem system, int count) {
    var trace = new ArrayList<Double>();
    for (int i = 0; i < count; i++) {
      trace.add(engine.step(Double.POSITIVE_INFINITY));
      for (Node node : system.nodes) {
        trace.add((double) node.number());
        trace.add((double) node.servers.busy());
      }
    }
    return trace;
  }

  /** A line with blocking that ends in a fork, with the features of servers spread over it. */
  private static Model generalNetwork(Discipline discipline) {
    Hysteresis control = Hysteresis.onAt(4).offAt(1);
    Station first =
        Station.serversWithSpeeds(1, 2)
            .named("a")
            .capacity(5)
            .service(Deterministic.of(1.5))
            .extraServers(control, 1)
            .breakdowns(Breakdowns.of(Deterministic.of(3.25), Deterministic.of(1)).whileBusy())
            .discipline(discipline);
    Station second =
        Station.servers(1)
            .named("b")
            .capacity(3)
            .service(Deterministic.of(1.75))
            .groupService(2, 3)
            .setup(Deterministic.of(0.5))
            .blocking();
    Station third =
        Station.servers(2)
            .named("c")
            .serviceByNumber(k -> Deterministic.of(1.0 / k))
            .vacations(Vacations.multiple(Deterministic.of(2)).workingAt(0.5));
    Station fourth =
        Station.servers(1)
            .named("d")
            .service(Deterministic.of(1))
            .speed(control, 2)
            .discipline(Discipline.PROCESSOR_SHARING);
    Route route = Route.startAt("a").link("a", "b", 1).allOf("both", "c", "d").link("b", "both", 1);
    Retrial retrial = Retrial.after(Deterministic.of(0.75));
    return Model.of(
        List.of(first, second, third, fourth),
        Flow.closed(9, Deterministic.of(2)).retrying(retrial.oneAtATime()).route(route),
        Flow.open(Deterministic.of(2.5))
            .priority(1)
            .joining(control, k -> 0)
            .retrying(retrial.persistence(1, 0))
            .route(route));
  }

  /** Two overloaded stations in a row, with every feature that the discipline allows. */
  private static Model network(Discipline discipline, DoubleFunction<Distribution> time) {
    Station first = Station.servers(2).named("a").service(time.apply(1.5)).memory(6).capacity(7);
    Station second = Station.servers(2).named("b").service(time.apply(2.25)).capacity(5);
    Route route = Route.startAt("a").link("a", "b", 1);
    Flow open =
        Flow.open(time.apply(0.5))
            .named("open")
            .volume(Deterministic.of(1))
            .blockedBy(Hysteresis.onAt(5).offAt(2))
            .route(route);
    Flow closed =
        Flow.closed(2, time.apply(3))
            .named("closed")
            .volume(Deterministic.of(1.5))
            .batches(0, 1)
            .route(route);
    if (discipline != Discipline.PROCESSOR_SHARING) {
      open = open.patience(time.apply(2));
      closed = closed.priority(1);
      if (discipline != Discipline.SHORTEST_FIRST && discipline != Discipline.SHORTEST_REMAINING) {
        second = second.overloadService(Hysteresis.onAt(4).offAt(2), time.apply(0.75));
      }
    }
    return Model.of(
        List.of(first.discipline(discipline), second.discipline(discipline)), open, closed);
  }
}
