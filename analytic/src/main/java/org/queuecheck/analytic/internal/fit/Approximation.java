package org.queuecheck.analytic.internal.fit;

/**
 * A system solved at one resolution, and how far its fits are from its distributions.
 *
 * @param shapeMisfit the largest {@link Misfit#ofShape}
 * @param meanMisfit the largest relative error in a second moment, which the mean of an unlimited
 *     queue follows; 0 if there is no such queue
 * @param varianceMisfit the same for the third moment and the queue's variance
 * @param squaredStep that of the {@link VolumeLattice}; 0 if there is none
 */
record Approximation(
    Resolution resolution,
    SolvedFit solved,
    double shapeMisfit,
    double meanMisfit,
    double varianceMisfit,
    double squaredStep) {

  Approximation onLattice(double squared) {
    return new Approximation(resolution, solved, shapeMisfit, meanMisfit, varianceMisfit, squared);
  }
}
