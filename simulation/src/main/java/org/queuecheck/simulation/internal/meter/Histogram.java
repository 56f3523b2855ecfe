package org.queuecheck.simulation.internal.meter;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Durations, in 128 bins to each doubling. Bin 0 holds those too short to tell from 0. */
public final class Histogram implements Recording {
  private static final int DROPPED_BITS = 45;

  /** The durations in one bin. It finds an atom among them by Boyer and Moore's majority vote. */
  public static final class Bin implements Serializable {
    private double count;
    private double least = Double.POSITIVE_INFINITY;
    private double most;
    private double candidate;
    private double votes;

    public double count() {
      return count;
    }

    public double least() {
      return least;
    }

    public double most() {
      return most;
    }

    /** The value that clearly more than half of the durations have, if there is one. */
    public OptionalDouble atom() {
      return votes > count / 8 ? OptionalDouble.of(candidate) : OptionalDouble.empty();
    }

    private void vote(double value, double weight, double instant) {
      if (Math.abs(value - candidate) <= instant) {
        votes += weight;
      } else {
        candidate = weight > votes ? value : candidate;
        votes = Math.abs(votes - weight);
      }
    }
  }

  private final double instant;
  private final long offset;
  private @Nullable Bin[] bins = new Bin[0];
  private double total;

  /** Takes the rounding error of a duration. */
  public Histogram(double instant) {
    this.instant = instant;
    offset = Double.doubleToRawLongBits(instant) >>> DROPPED_BITS;
  }

  public void add(double duration) {
    double value = duration > instant ? duration : 0;
    // The shift keeps a round number such as 120 from falling on both sides of a bin's edge.
    Bin bin = open((int) ((Double.doubleToRawLongBits(value + instant) >>> DROPPED_BITS) - offset));
    total++;
    bin.count++;
    bin.least = Math.min(bin.least, value);
    bin.most = Math.max(bin.most, value);
    bin.vote(value, 1, instant);
  }

  /** Adds all durations of another histogram of the same model. */
  public void addAll(Histogram other) {
    total += other.total;
    for (int i = 0; i < other.bins.length; i++) {
      Bin part = other.bins[i];
      if (part != null) {
        Bin bin = open(i);
        bin.count += part.count;
        bin.least = Math.min(bin.least, part.least);
        bin.most = Math.max(bin.most, part.most);
        bin.vote(part.candidate, part.votes, instant);
      }
    }
  }

  @Override
  public Histogram plus(Recording other) {
    var sum = new Histogram(instant);
    sum.addAll(this);
    sum.addAll((Histogram) other);
    return sum;
  }

  public double instant() {
    return instant;
  }

  public double total() {
    return total;
  }

  /** The number of bins, past which all are empty. */
  public int size() {
    return bins.length;
  }

  /** A bin, unless it is empty. */
  public Optional<Bin> bin(int index) {
    return index < 0 || index >= bins.length ? Optional.empty() : Optional.ofNullable(bins[index]);
  }

  public double count(int index) {
    return bin(index).map(Bin::count).orElse(0.0);
  }

  /** The number of durations in the bins from this one on. */
  public double countFrom(int index) {
    return IntStream.range(index, bins.length).mapToDouble(this::count).sum();
  }

  private Bin open(int index) {
    if (index >= bins.length) {
      bins = Arrays.copyOf(bins, index + 256);
    }
    Bin bin = bins[index];
    if (bin == null) {
      bin = new Bin();
      bins[index] = bin;
    }
    return bin;
  }
}
