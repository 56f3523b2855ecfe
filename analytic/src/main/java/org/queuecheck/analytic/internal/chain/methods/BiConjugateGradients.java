package org.queuecheck.analytic.internal.chain.methods;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.queuecheck.analytic.internal.chain.space.SparseMatrix;

/**
 * Solves (D - N) x = b for a diagonal D and a sparse N, by van der Vorst's stabilized biconjugate
 * gradients with symmetric Gauss-Seidel sweeps as the preconditioner. Entries of x that are not
 * among the unknowns stay 0.
 */
final class BiConjugateGradients {
  private final SparseMatrix offDiagonal;
  private final double[] diagonal;
  private final int[] unknowns;
  private final double[] right;
  private final double[] solution;

  BiConjugateGradients(
      SparseMatrix offDiagonal, double[] diagonal, int[] unknowns, double[] right) {
    this.offDiagonal = offDiagonal;
    this.diagonal = diagonal;
    this.unknowns = unknowns;
    this.right = right;
    solution = new double[right.length];
  }

  double[] solution() {
    return solution;
  }

  /** The size of each residual, with the relative rounding that computing it may hide. */
  double[] residualBounds(double rounding) {
    double[] bounds = residual();
    for (int row : unknowns) {
      bounds[row] = Math.abs(bounds[row]) + rounding * diagonal[row] * Math.abs(solution[row]);
    }
    return bounds;
  }

  /** Takes up to so many steps, starting afresh from the true residual. */
  void improve(int steps) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    double[] residual = residual();
    double scale = Arrays.stream(residual).map(Math::abs).max().orElse(0);
    Arrays.setAll(residual, i -> residual[i] / scale);
    // A residual with few entries would soon be orthogonal to all later ones.
    double[] shadow = new SplittableRandom(0).doubles(residual.length).toArray();
    double[] direction = residual.clone();
    double rho = dot(shadow, residual);
    for (int step = 0; step < steps; step++) {
      double[] first = precondition(direction);
      double[] change = multiply(first);
      double alpha = rho / dot(shadow, change);
      Matrices.addMultiple(-alpha, change, residual, 0);
      double[] second = precondition(residual);
      double[] smoothing = multiply(second);
      double omega = dot(smoothing, residual) / dot(smoothing, smoothing);
      if (!Double.isFinite(alpha) || !Double.isFinite(omega)) {
        return;
      }
      Matrices.addMultiple(alpha * scale, first, solution, 0);
      Matrices.addMultiple(omega * scale, second, solution, 0);
      Matrices.addMultiple(-omega, smoothing, residual, 0);
      double next = dot(shadow, residual);
      double beta = next / rho * alpha / omega;
      rho = next;
      for (int i = 0; i < direction.length; i++) {
        direction[i] = residual[i] + beta * (direction[i] - omega * change[i]);
      }
    }
  }

  private double[] residual() {
    double[] residual = multiply(solution);
    for (int row : unknowns) {
      residual[row] = right[row] - residual[row];
    }
    return residual;
  }

  private double[] multiply(double[] x) {
    double[] product = new double[x.length];
    for (int row : unknowns) {
      product[row] = diagonal[row] * x[row] - offDiagonalSum(row, x);
    }
    return product;
  }

  private double[] precondition(double[] b) {
    double[] x = new double[b.length];
    for (int i = 0; i < 2 * unknowns.length; i++) {
      int row = unknowns[Math.min(i, 2 * unknowns.length - 1 - i)];
      x[row] = (b[row] + offDiagonalSum(row, x)) / diagonal[row];
    }
    return x;
  }

  private double offDiagonalSum(int row, double[] x) {
    double sum = 0;
    for (int entry = offDiagonal.first(row); entry < offDiagonal.end(row); entry++) {
      sum += offDiagonal.value(entry) * x[offDiagonal.column(entry)];
    }
    return sum;
  }

  private static double dot(double[] first, double[] second) {
    return new ArrayRealVector(first, false).dotProduct(new ArrayRealVector(second, false));
  }
}
