/** Exponential servers whose customers have any distribution of patience. */
@NullMarked
package org.queuecheck.analytic.internal.patience;

import org.jspecify.annotations.NullMarked;
