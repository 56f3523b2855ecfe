/**
 * Solvers for exponential servers fed by Poisson batches, some of them behind a hysteretic gate.
 */
@NullMarked
package org.queuecheck.analytic.internal.batch;

import org.jspecify.annotations.NullMarked;
