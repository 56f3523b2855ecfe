package org.queuecheck.core.distribution;

import java.io.ObjectStreamException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.QuantileTable;
import umontreal.ssj.probdist.ContinuousDistribution;
import umontreal.ssj.probdist.TruncatedDist;
import umontreal.ssj.rng.RandomStream;

/**
 * An SSJ distribution seen as one of ours. Its cdf defines it. Several of SSJ's moments, barF and
 * inverseF are wrong or missing, so quantiles come from the cdf, and the others are checked by it.
 */
final class SsjAdapter implements Distribution {
  private final umontreal.ssj.probdist.Distribution law;
  private final SsjCdf checked;
  private final @Nullable PowerTail tail;
  private final Map<Integer, Double> moments = new ConcurrentHashMap<>();
  private final QuantileTable table = new QuantileTable();

  SsjAdapter(umontreal.ssj.probdist.Distribution law) {
    this.law = law;
    checked = new SsjCdf(law);
    tail =
        law instanceof ContinuousDistribution smooth && Double.isInfinite(smooth.getXsup())
            ? PowerTail.of(x -> SsjCdf.guarded(smooth::density, x), checked).orElse(null)
            : null;
  }

  @Override
  public double cdf(double x) {
    return x < checked.median() ? checked.cdf(x) : 1 - survival(x);
  }

  @Override
  public double survival(double x) {
    return tail != null && x > tail.from() ? tail.survival(x) : checked.survival(x);
  }

  @Override
  public double mean() {
    return moment(1);
  }

  @Override
  public double moment(int order) {
    return moments.computeIfAbsent(order, this::checkedMoment);
  }

  private double checkedMoment(int order) {
    double integral = integral(order);
    if (order > 2 || law instanceof TruncatedDist || Double.isInfinite(integral)) {
      return integral;
    }
    // A closed form that the cdf confirms has more digits. TruncatedDist has none.
    double stated =
        SsjCdf.guarded(
            k -> k == 1 ? law.getMean() : law.getVariance() + law.getMean() * law.getMean(), order);
    return Math.abs(stated - integral) <= 1e-8 * integral ? stated : integral;
  }

  private double integral(int order) {
    double[] cuts = Laws.cutsAround(this, checked.median());
    if (tail == null) {
      return order >= Laws.tailIndex(this)
          ? Double.POSITIVE_INFINITY
          : Laws.momentOver(this, order, cuts);
    }
    if (order >= tail.index()) {
      return Double.POSITIVE_INFINITY;
    }
    double far = tail.far();
    double[] near = Arrays.stream(cuts).map(x -> Math.min(x, far)).distinct().toArray();
    return Laws.momentOver(this, order, near) + tail.remainder(order);
  }

  @Override
  public double sample(RandomStream stream) {
    return table.at(this, stream.nextDouble());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SsjAdapter adapter && law.equals(adapter.law);
  }

  @Override
  public int hashCode() {
    return law.hashCode();
  }

  @Override
  public String toString() {
    return law.toString();
  }

  private Object writeReplace() throws ObjectStreamException {
    return SsjRecipe.of(law);
  }
}
