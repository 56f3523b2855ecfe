package org.queuecheck.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Route;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.simulation.Estimate;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.Workers;
import umontreal.ssj.probdist.ErlangDist;
import umontreal.ssj.probdist.ExponentialDist;
import umontreal.ssj.probdist.TruncatedDist;

/** Runs on two executors, each in a process of its own on the loopback address. */
class SparkWorkersTest {
  private record Ramp(double top) implements Distribution {
    @Override
    public double cdf(double x) {
      return Math.min(1, x * x / (top * top));
    }

    @Override
    public double mean() {
      return 2 * top / 3;
    }

    @Override
    public double quantile(double p) {
      return top * Math.sqrt(p);
    }
  }

  /** Not serializable. */
  private record Queue(int length) {}

  private static JavaSparkContext context;
  private static Workers workers;

  @BeforeAll
  static void start() {
    context =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local-cluster[2,1,1024]")
                .setAppName("test")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set("spark.executor.extraClassPath", System.getProperty("java.class.path")));
    workers = new SparkWorkers(context);
  }

  @AfterAll
  static void stop() {
    context.stop();
  }

  @Test
  void aUsersOwnLawGivesTheLocalFigures() {
    assertSameFigures(new Ramp(1));
  }

  @Test
  void aStateModelOfPlainRecordsGivesTheLocalFigures() {
    Distribution service = new Ramp(1);
    StateModel<Queue> model =
        StateModel.of(
                new Queue(0),
                (state, events) -> {
                  events.atRate("arrive", 1).to(new Queue(state.length() + 1));
                  if (state.length() > 0) {
                    events.after("serve", service).to(new Queue(state.length() - 1));
                  }
                })
            .average("length", Queue::length)
            .meanTimeUntil("five", state -> state.length() == 5);
    Simulation plan = Simulation.of(model).precision(0.05);
    assertSameFigures(plan, Measure.custom("length"));
  }

  @Test
  void theNamedFeaturesGiveTheLocalFigures() {
    Distribution unit = Exponential.withRate(1);
    Station first =
        Station.serversWithSpeeds(2, 1)
            .named("a")
            .capacity(4)
            .serviceByNumber(k -> Exponential.withRate(k))
            .speed(k -> Math.sqrt(k))
            .breakdowns(Breakdowns.of(Exponential.withRate(0.2), unit))
            .vacations(Vacations.single(unit))
            .setup(new Ramp(1));
    Station second =
        Station.servers(1)
            .named("b")
            .capacity(3)
            .service(unit)
            .groupService(1, 2)
            .extraServers(Hysteresis.onAt(3).offAt(1), 1)
            .blocking();
    Flow flow =
        Flow.modulated(new double[] {1, 0.2}, new double[][] {{-1, 1}, {1, -1}})
            .joining(Steps.of(1).from(2, 0.5))
            .retrying(Retrial.after(unit).persistence(0.9, 0.5))
            .route(Route.startAt("either").shortestOf("either", "a", "b").link("a", "b", 0.5));
    assertSameFigures(
        Simulation.of(Model.of(List.of(first, second), flow)).precision(0.05), Measure.meanOrbit());
  }

  @Test
  void figuresInTimeAreTheLocalOnes() {
    Model day =
        Model.of(
            Station.servers(Schedule.of(1).from(2, 3)).service(new Ramp(1)).startingWith(2),
            Flow.poisson(Schedule.of(4).from(3, 1)));
    Measure quantile = Measure.waitQuantile(0.9).between(1, 4);
    assertSameFigures(
        Simulation.of(day).precision(0.05).measures(quantile, Measure.meanWait().atTime(1)),
        quantile);
  }

  @Test
  void anSsjLawGivesTheLocalFigures() {
    assertSameFigures(Distribution.fromSsj(new ErlangDist(2, 3)));
  }

  @Test
  void anSsjLawThatCannotBeRebuiltIsRefused() {
    Distribution law = Distribution.fromSsj(new TruncatedDist(new ExponentialDist(2), 0, 1));
    assertThatThrownBy(simulation(law).workers(workers)::run)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("TruncatedDist cannot be rebuilt");
  }

  @Test
  void tasksRunInOtherProcesses() {
    Workers.Task<Long> process = () -> ProcessHandle.current().pid();
    assertThat(workers.run(List.of(process, process))).hasSize(2).doesNotContain(process.run());
  }

  @Test
  void aTaskThatFailsOnceIsRetried() {
    Workers.Task<Integer> flaky =
        () -> {
          int attempt = TaskContext.get().attemptNumber();
          if (attempt == 0) {
            throw new IllegalStateException("The first attempt fails.");
          }
          return attempt;
        };
    Workers.Task<Integer> sound = () -> 7;
    assertThat(workers.run(List.of(flaky, sound))).containsExactly(1, 7);
  }

  @Test
  void aLastingFailureComesBackAsItWasThrown() {
    Workers.Task<Integer> failing =
        () -> {
          throw new UnstableModelException("The load is 2.");
        };
    assertThatThrownBy(() -> workers.run(List.of(failing)))
        .isInstanceOf(UnstableModelException.class)
        .hasMessage("The load is 2.");
  }

  private static void assertSameFigures(Distribution service) {
    assertSameFigures(simulation(service), Measure.meanQueue());
  }

  private static void assertSameFigures(Simulation plan, Measure measure) {
    Estimate local = plan.run().get(measure);
    Estimate remote = plan.workers(workers).run().get(measure);
    assertThat(remote.value()).isPositive().isEqualTo(local.value());
    assertThat(remote.halfWidth()).isEqualTo(local.halfWidth());
  }

  private static Simulation simulation(Distribution service) {
    return Simulation.of(Model.of(Station.servers(1).service(service), Flow.poisson(1)))
        .warmUp(50)
        .horizon(500);
  }
}
