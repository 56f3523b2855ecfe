package org.queuecheck.analytic.internal.memory;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/** Gives the levels for 0, 1, 2 and more customers in turn, by convolving atoms on a ruler. */
final class Sums implements Supplier<Level> {
  /** A flow's volume law and its demand, as atoms. */
  record Term(Atoms law, Atoms load) {}

  private record Probe(
      DoubleUnaryOperator admitted, DoubleUnaryOperator refused, DoubleUnaryOperator held) {}

  private final Ruler ruler;
  private final BinaryOperator<Atoms> convolution;
  private final Effort effort;
  private final Atoms load;
  private final List<Probe> probes;
  private Atoms sum = Atoms.ORIGIN;
  private int count = -1;

  Sums(Ruler ruler, List<Term> terms, BinaryOperator<Atoms> convolution, Effort effort) {
    this.ruler = ruler;
    this.convolution = convolution;
    this.effort = effort;
    load = terms.stream().map(Term::load).reduce(Atoms.NONE, Atoms::plus);
    probes =
        terms.stream()
            .map(
                term ->
                    new Probe(
                        ruler.fitsWith(term.law()),
                        ruler.fitsOnlyWithout(term.law()),
                        ruler.fitsWith(term.load())))
            .toList();
  }

  @Override
  public Level get() {
    if (++count > 0) {
      sum = convolution.apply(sum, load);
    }
    return new Level(
        integral(ruler::fits),
        integral(ruler::volume),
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
