package org.queuecheck.benchmarks;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.GammaAcceptanceRejectionGen;
import umontreal.ssj.randvar.GammaGen;
import umontreal.ssj.randvar.UniformGen;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.simevents.eventlist.EventList;
import umontreal.ssj.simevents.eventlist.Henriksen;

/** A model for all contenders: one FIFO station fed by exponential sources or a Poisson flow. */
@SuppressWarnings("ImmutableEnumChecker") // The fields are immutable, though not annotated so.
public enum Workload {
  /** M/M/1 at load 0.9. Exact: the mean wait is ρ/(μ - λ), and p(k) = (1 - ρ)ρ^k. */
  A(
      Model.of(Station.servers(1).service(Exponential.withRate(1)), Flow.poisson(0.9)),
      0.9,
      new Reference(9, 5, 0.059049, 0.015)),
  /** Exact: the chain on (customers, servers in phase 2), solved with numpy.linalg.solve. */
  B(
      Model.of(
          Station.servers(20).service(PhaseType.series(1, 2)),
          Flow.closed(50, Exponential.withRate(1))),
      13.3333308,
      new Reference(1.25000072, 37, 0.119693519, 0.005)),
  /** No formula is known: the reference is the mean of 50 runs of {@link SinglePurposeLoop}. */
  C(
      Model.of(
          Station.servers(3).service(Gamma.withMeanAndCv(0.5, 2)),
          Flow.closed(10, Exponential.withRate(1))),
      5.2769,
      new Reference(0.39505, 4, 0.11866, 0.004)),
  /** No formula is known: the reference is the mean of 50 runs of {@link SinglePurposeLoop}. */
  D(
      Model.of(
          Station.servers(12).service(Uniform.between(0, 2)),
          Flow.closed(10_000, Exponential.withRate(0.001))),
      9.9885,
      new Reference(0.15545, 10, 0.10477, 0.015));

  /** The mean number of customers in a full run. */
  static final int CUSTOMERS = 2_000_000;

  private static final double GAMMA_SHAPE = 0.25;
  private static final double GAMMA_RATE = 0.5;

  private final Model model;

  private final double throughput;
  private final Reference reference;

  Workload(Model model, double throughput, Reference reference) {
    this.model = model;
    this.throughput = throughput;
    this.reference = reference;
  }

  Model model() {
    return model;
  }

  Reference reference() {
    return reference;
  }

  int servers() {
    return model.stations().get(0).serverCount();
  }

  Flow flow() {
    return model.flows().get(0);
  }

  /** The rate of one idle source, or of the Poisson flow. */
  double rate() {
    return 1 / flow().gaps().mean();
  }

  /** A bound on the number present; the open model passes it with probability 0.9^1024. */
  int mostPresent() {
    return flow().isClosed() ? flow().sources() : 1023;
  }

  /** The time in which about so many customers are served. */
  double horizon(int customers) {
    return customers / throughput;
  }

  /** Service times from SSJ's standard generators, which all work by inversion. */
  DoubleSupplier tutorialService(RandomStream stream) {
    var first = new ExponentialGen(stream, 1);
    var second = new ExponentialGen(stream, 2);
    return switch (this) {
      case A -> first::nextDouble;
      case B -> () -> first.nextDouble() + second.nextDouble();
      case C -> new GammaGen(stream, GAMMA_SHAPE, GAMMA_RATE)::nextDouble;
      case D -> new UniformGen(stream, 0, 2)::nextDouble;
    };
  }

  /** Service times drawn in the quickest way that SSJ offers. */
  DoubleSupplier tunedService(RandomStream stream) {
    return switch (this) {
      case A -> () -> ExponentialGen.nextDouble(stream, 1);
      case B -> () -> ExponentialGen.nextDouble(stream, 1) + ExponentialGen.nextDouble(stream, 2);
      case C -> new GammaAcceptanceRejectionGen(stream, GAMMA_SHAPE, GAMMA_RATE)::nextDouble;
      case D -> () -> 2 * stream.nextDouble();
    };
  }

  /** The quickest of SSJ's event lists for this model. */
  EventList tunedEventList() {
    return this == D ? new Henriksen() : new DoublyLinked();
  }

  /** Service times from the JDK's ziggurats. */
  DoubleSupplier loopService(RandomGenerator random) {
    return switch (this) {
      case A -> random::nextExponential;
      case B -> () -> random.nextExponential() + 0.5 * random.nextExponential();
      case C -> () -> standardGamma(random) / GAMMA_RATE;
      case D -> () -> 2 * random.nextDouble();
    };
  }

  /**
   * Marsaglia and Tsang (2000) for shape 1.25, brought down to 0.25 by a uniform's fourth power.
   */
  private static double standardGamma(RandomGenerator random) {
    double offset = GAMMA_SHAPE + 2.0 / 3;
    while (true) {
      double normal = random.nextGaussian();
      double root = 1 + normal / Math.sqrt(9 * offset);
      double cube = root * root * root;
      double square = normal * normal;
      double uniform = random.nextDouble();
      if (root > 0
          && (uniform < 1 - 0.0331 * square * square
              || Math.log(uniform) < square / 2 + offset * (1 - cube + Math.log(cube)))) {
        double factor = random.nextDouble();
        return offset * cube * (factor * factor) * (factor * factor);
      }
    }
  }
}
