/** Numerical methods that know nothing of queues. */
@NullMarked
package org.queuecheck.analytic.internal.numerics;

import org.jspecify.annotations.NullMarked;
