/** Laws of non-negative quantities: times, volumes and batch sizes. */
@NullMarked
package org.queuecheck.core.distribution;

import org.jspecify.annotations.NullMarked;
