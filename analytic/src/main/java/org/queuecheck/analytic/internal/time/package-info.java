/** The solvers for figures in time, and for the periodic steady state. */
@NullMarked
package org.queuecheck.analytic.internal.time;

import org.jspecify.annotations.NullMarked;
