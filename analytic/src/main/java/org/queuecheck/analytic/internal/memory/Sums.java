package org.queuecheck.analytic.internal.memory;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/** Gives the levels for 0, 1, 2 and more customers in turn, by convolving the demand. */
final class Sums implements Supplier<Level> {
  /** A flow's volume law and its demand, as atoms. */
  record Term(Atoms law, Atoms load) {}

  private record Probe(
      DoubleUnaryOperator admitted, DoubleUnaryOperator refused, DoubleUnaryOperator held) {}

  private final VolumeSum volumes;
  private final BinaryOperator<Atoms> convolution;
  private final Effort effort;
  private final Atoms load;
  private final List<Probe> probes;
  private Atoms sum = Atoms.ORIGIN;
  private int count = -1;

  Sums(VolumeSum volumes, List<Term> terms, BinaryOperator<Atoms> convolution, Effort effort) {
    this.volumes = volumes;
    this.convolution = convolution;
    this.effort = effort;
    load = terms.stream().map(Term::load).reduce(Atoms.NONE, Atoms::plus);
    probes =
        terms.stream()
            .map(
                term ->
                    new Probe(
                        volumes.fitsWith(term.law()),
                        volumes.fitsOnlyWithout(term.law()),
                        volumes.fitsWith(term.load())))
            .toList();
  }

  @Override
  public Level get() {
    effort.startLevel(++count, () -> new ChernoffBound(volumes, load));
    if (count > 0) {
      sum = convolution.apply(sum, load);
    }
    return new Level(
        integral(volumes::fits),
        integral(volumes::volume),
        probes.stream()
            .map(
                probe ->
                    new Level.Newcomer(
                        integral(probe.admitted()),
                        integral(probe.refused()),
                        integral(probe.held())))
            .toList());
  }

  private Bounds integral(DoubleUnaryOperator logFunction) {
    effort.spend(sum.size());
    double log = sum.logIntegral(logFunction);
    // Each convolution rounds a logarithm of up to this size.
    return Bounds.around(log, 2e-12 + 2e-16 * (count + 20) * (Math.abs(log) + 20));
  }
}
