/** Solvers for a station fed by closed sources. */
@NullMarked
package org.queuecheck.analytic.internal.closed;

import org.jspecify.annotations.NullMarked;
