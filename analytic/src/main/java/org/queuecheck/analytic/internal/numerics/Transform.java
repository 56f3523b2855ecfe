package org.queuecheck.analytic.internal.numerics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.internal.Require;

/** The Laplace-Stieltjes transform f(z) = E exp(-zX) of a law, to a given number of digits. */
public final class Transform {
  private static final int MOST_ATOMS = 2000;
  private static final int MOST_PHASES = 20;

  /** Past this exponent a decay counts as 0, since Apfloat's range ends not far beyond. */
  private static final double LARGEST_DECAY = 1e12;

  private final Distribution law;
  private final long digits;
  private final FixedPrecisionApcomplexHelper math;

  /** Takes a law that {@link #isKnown}. */
  public Transform(Distribution law, long digits) {
    Require.that(isKnown(law), "Transform: law (%s) has no closed form. Give its StandIn.", law);
    this.law = law;
    this.digits = digits;
    math = new FixedPrecisionApcomplexHelper(digits);
  }

  /**
   * Whether the transform is known in closed form: for exponential, gamma, uniform and geometric
   * laws, up to 20 phases, and up to 2,000 atoms.
   */
  public static boolean isKnown(Distribution law) {
    return law instanceof Exponential
        || law instanceof Gamma
        || law instanceof Uniform
        || law instanceof Geometric
        || (law instanceof Discrete atoms && atoms.size() <= MOST_ATOMS)
        || (law instanceof PhaseType type && type.phases() <= MOST_PHASES);
  }

  /** f(z), for a real part of 0 or more. */
  public Apcomplex at(Apcomplex z) {
    if (z.isZero()) {
      return number(1);
    }
    if (law instanceof Exponential exponential) {
      return math.divide(number(exponential.rate()), math.add(number(exponential.rate()), z));
    }
    if (law instanceof Gamma gamma) {
      Apcomplex base = math.add(number(1), math.multiply(number(gamma.scale()), z));
      long phases = (long) gamma.shape();
      return phases == gamma.shape()
          ? math.pow(base, -phases)
          : decay(Elementary.log(base, digits), gamma.shape());
    }
    if (law instanceof Uniform uniform) {
      Apcomplex width = math.subtract(number(uniform.high()), number(uniform.low()));
      return math.divide(
          math.subtract(decay(z, uniform.low()), decay(z, uniform.high())),
          math.multiply(z, width));
    }
    if (law instanceof Geometric geometric) {
      Apcomplex trial = decay(z, 1);
      Apcomplex success = math.multiply(number(geometric.probability()), trial);
      return math.divide(success, math.add(math.subtract(number(1), trial), success));
    }
    return law instanceof PhaseType type
        ? math.subtract(number(1), math.multiply(z, overPhases(type, z)))
        : along(z, 0, 1)[0];
  }

  /** f(first + k step) for each k below the count. */
  public Apcomplex[] along(Apcomplex first, double step, int count) {
    Apcomplex[] values = new Apcomplex[count];
    if (!(law instanceof Discrete atoms)) {
      Arrays.setAll(values, k -> at(math.add(first, math.multiply(number(k), number(step)))));
      return values;
    }
    Arrays.fill(values, Apcomplex.ZERO);
    Apcomplex total = overAtoms(atoms, i -> 1);
    for (int i = 0; i < atoms.size(); i++) {
      Apcomplex ratio = decay(number(step), atoms.value(i));
      Apcomplex term =
          math.multiply(
              math.divide(number(atoms.probability(i)), total), decay(first, atoms.value(i)));
      for (int k = 0; k < count; k++) {
        values[k] = math.add(values[k], term);
        term = math.multiply(term, ratio);
      }
    }
    return values;
  }

  /** The Laplace transform (1 - f(z)) / z of the survival function, given z and f(z). */
  public Apcomplex ofSurvival(Apcomplex z, Apcomplex value) {
    return z.isZero() ? mean() : math.divide(math.subtract(number(1), value), z);
  }

  private Apcomplex mean() {
    if (law instanceof Exponential exponential) {
      return math.divide(number(1), number(exponential.rate()));
    }
    if (law instanceof Gamma gamma) {
      return math.multiply(number(gamma.shape()), number(gamma.scale()));
    }
    if (law instanceof Uniform uniform) {
      return math.divide(math.add(number(uniform.low()), number(uniform.high())), number(2));
    }
    if (law instanceof Geometric geometric) {
      return math.divide(number(1), number(geometric.probability()));
    }
    if (law instanceof Discrete atoms) {
      return math.divide(overAtoms(atoms, atoms::value), overAtoms(atoms, i -> 1));
    }
    return overPhases((PhaseType) law, Apcomplex.ZERO);
  }

  /** A weighted sum. Its weights sum to 1 only as doubles do, so callers divide by their total. */
  private Apcomplex overAtoms(Discrete atoms, IntToDoubleFunction value) {
    return IntStream.range(0, atoms.size())
        .mapToObj(i -> math.multiply(number(atoms.probability(i)), number(value.applyAsDouble(i))))
        .reduce(Apcomplex.ZERO, math::add);
  }

  /** The survival function's transform, start (z - generator)^-1 1, by Gaussian elimination. */
  private Apcomplex overPhases(PhaseType type, Apcomplex z) {
    int size = type.phases();
    // Bordered by the ones and by minus the start weights, the matrix leaves the result in its
    // corner.
    Apcomplex[][] matrix = new Apcomplex[size + 1][size + 1];
    Apcomplex total = Apcomplex.ZERO;
    for (int from = 0; from < size; from++) {
      Apcomplex diagonal = math.add(z, number(type.exitRate(from)));
      for (int to = 0; to < size; to++) {
        matrix[from][to] = number(from == to ? 0 : -type.rate(from, to));
        diagonal = math.subtract(diagonal, matrix[from][to]);
      }
      matrix[from][from] = diagonal;
      matrix[from][size] = number(1);
      matrix[size][from] = number(-type.start(from));
      total = math.add(total, number(type.start(from)));
    }
    matrix[size][size] = Apcomplex.ZERO;
    for (int pivot = 0; pivot < size; pivot++) {
      for (int row = pivot + 1; row <= size; row++) {
        Apcomplex factor = math.divide(matrix[row][pivot], matrix[pivot][pivot]);
        for (int column = pivot + 1; column <= size && !factor.isZero(); column++) {
          matrix[row][column] =
              math.subtract(matrix[row][column], math.multiply(factor, matrix[pivot][column]));
        }
      }
    }
    return math.divide(matrix[size][size], total);
  }

  private Apcomplex decay(Apcomplex rate, double time) {
    return rate.real().doubleValue() * time > LARGEST_DECAY
        ? Apcomplex.ZERO
        : Elementary.exp(math.multiply(rate, number(-time)), digits);
  }

  private Apcomplex number(double value) {
    return WorkingPrecision.of(value, digits);
  }
}
