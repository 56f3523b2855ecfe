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
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.distribution.Distribution;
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
    Estimate local = simulation(service).run().get(Measure.meanQueue());
    Estimate remote = simulation(service).workers(workers).run().get(Measure.meanQueue());
    assertThat(remote.value()).isPositive().isEqualTo(local.value());
    assertThat(remote.halfWidth()).isEqualTo(local.halfWidth());
  }

  private static Simulation simulation(Distribution service) {
    return Simulation.of(Model.of(Station.servers(1).service(service), Flow.poisson(1)))
        .warmUp(50)
        .horizon(500);
  }
}
