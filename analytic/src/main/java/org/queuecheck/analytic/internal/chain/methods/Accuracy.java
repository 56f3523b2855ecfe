package org.queuecheck.analytic.internal.chain.methods;

/**
 * How far computed probabilities may be from the truth.
 *
 * @param relative the relative error of each
 * @param absolute the sum of their further errors
 */
public record Accuracy(double relative, double absolute) {
  Accuracy plus(Accuracy other) {
    return new Accuracy(relative + other.relative, absolute + other.absolute);
  }
}
