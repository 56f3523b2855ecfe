/** Stations with limited memory whose steady state is a product form, and sums of volumes. */
@NullMarked
package org.queuecheck.analytic.internal.memory;

import org.jspecify.annotations.NullMarked;
